import { randomUUID } from 'node:crypto'
import { readServerKey } from '@apikee/protocol/server-key'
import { afterAll, beforeAll, beforeEach, describe, expect, test } from 'vitest'
import { purgeDeleted } from '../../catalog/environments/purge.ts'
import { environments } from '../../catalog/environments/schema.ts'
import { projects } from '../../catalog/projects/schema.ts'
import type { Role } from '../../kernel/access/permissions.ts'
import type { InputOf } from '../../registry.ts'
import {
  outcome,
  outcomes,
  TEST_PASSWORD as password,
  testAccounts,
  tokenOf,
} from '../../testing/accounts.ts'
import { createTestPlatform, type Run, type TestPlatform } from '../../testing/index.ts'
import { authenticateSession } from '../accounts/authenticate.ts'

type Accounts = ReturnType<typeof testAccounts>
type User = Awaited<ReturnType<Accounts['setUp']>>

let node: TestPlatform
let accounts: Accounts
let founder: User
let others: [User, User]
let teamId: string
/** The founder, in a team that is new for each test. */
let owner: Run

const inviteToken = async (by: Run, email: string, role: Role = 'member') =>
  tokenOf((await by('invitation.create', { email, role })).link)
const preview = (token: string) => accounts.anonymous()('invitation.preview', { token })

async function join(role: Role, user = others[0]) {
  await user.run('invitation.accept', { token: await inviteToken(owner, user.email, role) })
  return { ...user, run: accounts.withSession(user.token, teamId) }
}

async function serverKey(input: InputOf<'credential.create'> = {}) {
  const credential = await owner('credential.create', input)
  return { ...credential, run: accounts.withServerKey(credential.rawKey) }
}

async function createEnvironment(inTeam = teamId) {
  const [projectId, id, now] = [randomUUID(), randomUUID(), new Date()]
  const common = { teamId: inTeam, createdAt: now, updatedAt: now }
  const { db } = node.platform
  await db.insert(projects).values({ ...common, id: projectId, slug: 'shop', name: 'Shop' })
  await db
    .insert(environments)
    .values({ ...common, id, projectId, type: 'production', projectEnv: 'shop-production' })
  return id
}

beforeAll(async () => {
  node = await createTestPlatform()
  node.clock.set('2027-01-01T00:00:00Z')
  accounts = testAccounts(node)
  founder = await accounts.setUp('Home')
  others = [await accounts.invite(founder.run), await accounts.invite(founder.run)]
})
beforeEach(async () => {
  teamId = (await founder.run('team.create', { name: 'Team' })).id
  owner = accounts.withSession(founder.token, teamId)
})
afterAll(() => node.close())

describe('members', () => {
  test('a change of role and a removal hold from the next request', async () => {
    const user = await join('viewer')
    expect(await user.run('account.get')).toMatchObject({ team: { role: 'viewer' }, permissions: ['read'] })
    expect(await outcome(user.run('credential.list'))).toBe('FORBIDDEN')
    await owner('member.update', { memberId: user.id, role: 'admin' })
    expect(await outcome(user.run('credential.list'))).toBe('OK')
    await owner('member.remove', { memberId: user.id })
    expect(await outcome(user.run('team.get'))).toBe('NOT_FOUND')
    expect((await owner('member.list')).data).toMatchObject([{ id: founder.id, role: 'owner' }])
  })

  test('an admin neither grants nor touches the owner role', async () => {
    const admin = await join('admin')
    const pending = await owner('invitation.create', { email: 'next@example.com', role: 'owner' })
    const codes = await outcomes([
      admin.run('member.update', { memberId: admin.id, role: 'owner' }),
      admin.run('member.update', { memberId: founder.id, role: 'viewer' }),
      admin.run('member.remove', { memberId: founder.id }),
      admin.run('invitation.create', { email: 'other@example.com', role: 'owner' }),
      admin.run('invitation.create', { email: pending.email, role: 'viewer' }),
      admin.run('invitation.revoke', { invitationId: pending.id }),
      admin.run('team.delete', { confirmName: 'Team' }),
    ])
    expect(codes).toEqual(Array(7).fill('FORBIDDEN'))
    await admin.run('invitation.create', { email: 'peer@example.com', role: 'admin' })
  })

  test('a server key manages members and viewers, and no admin', async () => {
    const [admin, viewer, key] = [await join('admin'), await join('viewer', others[1]), await serverKey()]
    const codes = await outcomes([
      key.run('invitation.create', { email: 'other@example.com', role: 'admin' }),
      key.run('member.update', { memberId: viewer.id, role: 'admin' }),
      key.run('member.remove', { memberId: admin.id }),
    ])
    expect(codes).toEqual(Array(3).fill('FORBIDDEN'))
    expect(await key.run('member.update', { memberId: viewer.id, role: 'member' })).toMatchObject({
      role: 'member',
    })
  })

  test('the last owner stays', async () => {
    const codes = await outcomes([
      owner('member.leave'),
      owner('member.remove', { memberId: founder.id }),
      owner('member.update', { memberId: founder.id, role: 'admin' }),
    ])
    expect(codes).toEqual(Array(3).fill('CONFLICT'))
  })

  test('of three owners who leave at once, one stays', async () => {
    const owners = [owner, (await join('owner')).run, (await join('owner', others[1])).run]
    expect(await outcomes(owners.map((run) => run('member.leave')))).toEqual(['CONFLICT', 'OK', 'OK'])
  })

  test('a request that was authenticated before its sender was removed grants nothing', async () => {
    const admin = await join('admin')
    const underWay = node.runAs(await authenticateSession(node.platform, admin.token, { teamId }))
    await owner('member.remove', { memberId: admin.id })
    expect(await outcome(underWay('credential.create'))).toBe('FORBIDDEN')
    expect(await outcome(underWay('invitation.create', { email: admin.email }))).toBe('FORBIDDEN')
  })

  test('someone who left their only team keeps their account and can start another', async () => {
    const user = await accounts.invite(owner)
    await user.run('member.leave')
    expect(await user.run('account.get')).toMatchObject({ teams: [], team: null, permissions: [] })
    await user.run('account.update', { name: 'Alone' })
    await user.run('team.create', { name: 'Own' })
    expect(await user.run('team.get')).toMatchObject({ name: 'Own' })
  })

  test("another team's ids are not found", async () => {
    const [key, invitation] = [
      await serverKey(),
      await owner('invitation.create', { email: 'x@example.com' }),
    ]
    await createEnvironment()
    const { run } = await node.createTeam()
    const codes = await outcomes([
      run('member.update', { memberId: founder.id, role: 'viewer' }),
      run('member.remove', { memberId: founder.id }),
      run('invitation.revoke', { invitationId: invitation.id }),
      run('credential.revoke', { credentialId: key.id }),
      run('credential.create', { projectEnv: 'shop-production' }),
    ])
    expect(codes).toEqual(Array(5).fill('NOT_FOUND'))
    for (const list of ['member.list', 'invitation.list', 'credential.list', 'audit.list'] as const) {
      expect((await run(list)).data).toEqual([])
    }
  })
})

describe('an invitation', () => {
  test('makes one account, however often it is used at once', async () => {
    const token = await inviteToken(owner, 'Guest@example.com', 'viewer')
    expect(await preview(token)).toMatchObject({
      teamName: 'Team',
      email: 'guest@example.com',
      invitedBy: founder.email,
    })
    const accept = () => accounts.anonymous()('invitation.accept', { token, name: 'Guest', password })
    expect((await outcomes([accept(), accept()])).filter((code) => code === 'OK')).toHaveLength(1)
    expect(await outcome(accept())).toBe('NOT_FOUND')
    expect((await owner('member.list')).data).toMatchObject([{}, { name: 'Guest', role: 'viewer' }])
    expect(await outcome(inviteToken(owner, 'guest@example.com'))).toBe('CONFLICT')
  })

  test("for an existing account needs that account's session", async () => {
    const [invited, stranger] = others
    const token = await inviteToken(owner, invited.email)
    const withPassword = { token, name: 'Other', password: 'a different password' }
    expect(await outcome(accounts.anonymous()('invitation.accept', withPassword))).toBe('CONFLICT')
    await expect(stranger.run('invitation.accept', { token })).rejects.toThrow(`sign in as ${invited.email}`)
    const accepted = await invited.run('invitation.accept', { token })
    expect([accepted.team.id, accepted.session]).toEqual([teamId, undefined])
  })

  test('ends when replaced, revoked or seven days old', async () => {
    const replaced = await inviteToken(owner, 'a@example.com')
    const current = await inviteToken(owner, 'a@example.com')
    const revoked = await owner('invitation.create', { email: 'b@example.com' })
    await owner('invitation.revoke', { invitationId: revoked.id })
    expect(await outcomes([preview(replaced), preview(tokenOf(revoked.link))])).toEqual([
      'NOT_FOUND',
      'NOT_FOUND',
    ])
    expect((await owner('invitation.list')).data).toMatchObject([{ email: 'a@example.com' }])
    node.clock.advance(7 * 86_400_000)
    expect(await outcome(preview(current))).toBe('NOT_FOUND')
    expect((await owner('invitation.list')).data).toEqual([])
  })

  test('is void once its sender could not send it again', async () => {
    const [sender, key] = [await join('owner'), await serverKey()]
    const tokens = [
      await inviteToken(sender.run, 'a@example.com', 'owner'),
      await inviteToken(sender.run, 'b@example.com', 'viewer'),
      await inviteToken(key.run, 'c@example.com'),
    ]
    const states = () => Promise.all(tokens.map((token) => outcome(preview(token))))
    await owner('member.update', { memberId: sender.id, role: 'admin' })
    expect(await states()).toEqual(['NOT_FOUND', 'OK', 'OK'])
    await sender.run('member.leave')
    expect(await states()).toEqual(['NOT_FOUND', 'NOT_FOUND', 'OK'])
    await owner('credential.revoke', { credentialId: key.id })
    expect(await states()).toEqual(['NOT_FOUND', 'NOT_FOUND', 'NOT_FOUND'])
  })
})

describe('a server key', () => {
  test('names its platform and environment, and stops when revoked', async () => {
    await createEnvironment()
    const key = await serverKey({
      name: 'App',
      scopes: ['read', 'sdk', 'read'],
      projectEnv: 'shop-production',
    })
    const { publicUrl: url, channel } = node.platform
    const shown = { id: key.id, teamId, scopes: ['read', 'sdk'], projectEnv: 'shop-production' }
    expect(readServerKey(key.rawKey)).toEqual({ ...shown, url, publicKey: channel.publicKey })
    expect(await outcome(key.run('team.get'))).toBe('OK')

    const { revokedAt } = await owner('credential.revoke', { credentialId: key.id })
    expect(await outcome(key.run('team.get'))).toBe('UNAUTHENTICATED')
    node.clock.advance(1000)
    await owner('credential.revoke', { credentialId: key.id })
    expect((await owner('credential.list')).data).toMatchObject([
      { ...shown, revokedAt, createdBy: founder.email },
    ])
    expect((await owner('credential.list', { includeRevoked: false })).pagination.total).toBe(0)
  })

  test('that is narrow or confined makes no other, and sees less of the team', async () => {
    await createEnvironment()
    const [full, writer] = [await serverKey(), await serverKey({ scopes: ['write', 'sdk'] })]
    const confined = await serverKey({ projectEnv: 'shop-production' })
    expect(await outcomes([writer.run('credential.create'), confined.run('credential.create')])).toEqual([
      'FORBIDDEN',
      'FORBIDDEN',
    ])

    expect((await full.run('team.get')).credentials.list).toHaveLength(3)
    const team = { id: teamId, name: 'Team', credentials: { count: 3 } }
    expect(await writer.run('team.get')).toEqual({
      ...team,
      members: { count: 1, list: [expect.anything()] },
    })
    expect(await confined.run('team.get')).toEqual({ ...team, members: { count: 1 } })
  })

  test.each([{ scopes: [] }, { scopes: ['admin'] }, { scope: 'read' }, { project_env: 'shop-production' }])(
    'is not made from %j',
    async (input) => {
      expect(await outcome(owner('credential.create', input as never))).toBe('INVALID_INPUT')
    },
  )
})

test("deleting a team takes its keys and usage, and no other team's", async () => {
  const { pool } = node.platform
  const neighbour = await node.createTeam()
  const key = await serverKey()
  const [doomed, kept] = [await createEnvironment(), await createEnvironment(neighbour.teamId)]
  for (const id of [doomed, kept])
    await pool`insert into counters values (${id}, ${id}, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1)`
  expect(await outcome(owner('team.delete', { confirmName: 'Another' }))).toBe('INVALID_INPUT')
  await owner('team.delete', { confirmName: 'Team' })
  expect(await outcomes([owner('team.get'), key.run('team.get')])).toEqual(['NOT_FOUND', 'UNAUTHENTICATED'])
  await purgeDeleted.run(node.platform)
  expect([...(await pool`select env_id from counters`)]).toEqual([{ env_id: kept }])
})

test('the audit log pages and filters by action, actor and time', async () => {
  const key = await serverKey({ name: 'Deploy' })
  node.clock.advance(1000)
  const at = new Date(node.clock.now()).toISOString()
  await key.run('invitation.create', { email: 'a@example.com' })
  await owner('team.update', { name: 'Renamed' })
  const actions = async (filter: object) =>
    (await owner('audit.list', filter)).data.map((entry) => entry.action)

  const first = await owner('audit.list', { limit: 2 })
  expect(first.data).toMatchObject([
    { action: 'team.update', target: 'Renamed', at, actor: { kind: 'user', label: founder.email } },
    { action: 'invitation.create', details: { role: 'member' }, actor: { kind: 'credential', id: key.id } },
  ])
  await owner('member.update', { memberId: founder.id, role: 'owner' })
  expect(await owner('audit.list', { limit: 2, cursor: first.nextCursor ?? '' })).toMatchObject({
    data: [{ action: 'credential.create' }, { action: 'team.create' }],
    nextCursor: null,
  })
  expect(await actions({ action: 'team' })).toEqual(['team.update', 'team.create'])
  expect(await actions({ action: '%' })).toEqual([])
  expect(await actions({ actor: 'deploy' })).toEqual(['invitation.create'])
  expect(await actions({ to: at })).toEqual(['credential.create', 'team.create'])
  expect(await actions({ from: at, actor: founder.id })).toEqual(['member.update', 'team.update'])
  expect(await outcome(actions({ cursor: '9'.repeat(30) }))).toBe('INVALID_INPUT')
})
