import { afterAll, expect, test } from 'vitest'
import { createTeamCredential } from '../../catalog/credentials/create-for-team.ts'
import {
  outcome,
  outcomes,
  TEST_PASSWORD as password,
  testAccounts,
  tokenOf,
} from '../../testing/accounts.ts'
import { createTestPlatform } from '../../testing/index.ts'
import { addPerson } from '../../testing/people.ts'
import { createSetupLink } from './links.ts'

const node = await createTestPlatform()
afterAll(node.close)
node.clock.set('2027-01-01T00:00:00Z')
const { anonymous, setUp, withServerKey, withSession } = testAccounts(node)
const founder = await setUp('First')
node.clock.advance(1000)

async function ownersOfOperatorTeam(team: string): Promise<string[]> {
  const { rawKey } = await createTeamCredential(node.platform, { team })
  return (await withServerKey(rawKey)('member.list')).data.map(({ email }) => email)
}

test('the only account stays, even without a team, so that no set-up link comes back', async () => {
  await founder.run('team.delete', { confirmName: 'First' })
  await expect(founder.run('account.delete', { currentPassword: password })).rejects.toThrow(
    'nobody could take its place',
  )
  expect(await createSetupLink(node.platform)).toBeUndefined()
})

test("the first account's place passes to an owner of the operator's team, not to the next oldest account", async () => {
  const elsewhere = await node.createTeam('Elsewhere')
  const stranger = await addPerson(node, elsewhere.teamId)
  await stranger.run('member.leave')
  node.clock.advance(1000)
  expect(await ownersOfOperatorTeam('Second')).toEqual([founder.email])
  const heir = await addPerson(node, (await founder.run('account.get')).team.id, { role: 'owner' })
  await founder.run('account.delete', { currentPassword: password })
  await heir.run('team.delete', { confirmName: 'Second' })
  expect(await ownersOfOperatorTeam('Third')).toEqual([heir.email])
})

test("a team that a deleted user made does not pass for the operator's", async () => {
  const user = await addPerson(node, (await node.createTeam()).teamId)
  const { id } = await user.run('team.create', { name: 'Production' })
  await addPerson(node, id, { role: 'owner' })
  await user.run('account.delete')
  await expect(ownersOfOperatorTeam('Production')).rejects.toThrow('made by another user')
})

test("a team's only owner is refused, with the names of those teams", async () => {
  const user = await addPerson(node, (await node.createTeam('Joined')).teamId)
  for (const name of ['Maps', 'Shop']) await user.run('team.create', { name })
  await expect(user.run('account.delete')).rejects.toThrow('only owner of "Maps" and "Shop".')
})

test('of two owners who go at once, one stays', async () => {
  const { teamId } = await node.createTeam()
  const owners = [
    await addPerson(node, teamId, { role: 'owner' }),
    await addPerson(node, teamId, { role: 'owner' }),
  ]
  expect(await outcomes(owners.map(({ run }) => run('account.delete')))).toEqual(['CONFLICT', 'OK'])
})

test('its sessions and invitations go, and its audit entries and server keys stay', async () => {
  const team = await node.createTeam()
  const admin = await addPerson(node, team.teamId, { role: 'admin', hasPassword: true })
  const { link } = await admin.run('invitation.create', { email: 'guest@example.com' })
  const { rawKey } = await admin.run('credential.create')
  await expect(admin.run('account.delete')).rejects.toThrow('currentPassword: is required')
  await admin.run('account.delete', { currentPassword: password })

  expect(await outcome(withSession(admin.token)('account.get'))).toBe('UNAUTHENTICATED')
  expect(await outcome(anonymous()('invitation.preview', { token: tokenOf(link) }))).toBe('NOT_FOUND')
  expect((await withServerKey(rawKey)('member.list')).data).toEqual([])
  const { data } = await team.run('audit.list', { actor: admin.email })
  expect(data.map(({ action }) => action)).toEqual([
    'account.delete',
    'credential.create',
    'invitation.create',
    'account.signIn',
  ])
})
