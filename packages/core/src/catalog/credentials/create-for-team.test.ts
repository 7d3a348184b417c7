import { afterAll, describe, expect, test } from 'vitest'
import { outcome, testAccounts } from '../../testing/accounts.ts'
import { createTestPlatform } from '../../testing/index.ts'
import { createTeamCredential } from './create-for-team.ts'

const node = await createTestPlatform()
const accounts = testAccounts(node)
const founder = await accounts.setUp()
const colleague = await accounts.invite(founder.run)
afterAll(node.close)

describe('the command line', () => {
  const create = (team: string, more = {}) => createTeamCredential(node.platform, { team, ...more })
  const teamsOf = async (user: typeof founder) =>
    (await user.run('account.get')).teams.map((team) => team.name)

  test('makes a team once, even when run several times at once, and the operator owns it', async () => {
    const keys = await Promise.all(['CI', 'CI', 'ci', 'CI'].map((name) => create(name)))
    expect(new Set(keys.map((key) => key.teamId)).size).toBe(1)
    const { data } = await accounts.withSession(founder.token, keys[0]?.teamId)('audit.list')
    expect(data.map((entry) => entry.action)).toEqual([...Array(4).fill('credential.create'), 'team.create'])
    expect(data[0]?.actor).toEqual({ kind: 'system', id: null, label: 'command line' })
  })

  test('leaves no team behind when the key is refused', async () => {
    expect(await outcome(create('Stray', { scopes: ['root'] }))).toBe('INVALID_INPUT')
    expect(await outcome(create('Stray', { projectEnv: 'none-production' }))).toBe('NOT_FOUND')
    expect(await teamsOf(founder)).not.toContain('Stray')
  })

  test("asks for the id when the name is another user's or is shared", async () => {
    const { id } = await colleague.run('team.create', { name: 'Production' })
    await expect(create('Production')).rejects.toThrow(id)
    expect((await create(id)).teamName).toBe('Production')
    const twin = await founder.run('team.create', { name: 'Twin' })
    expect((await create('Twin')).teamId).toBe(twin.id)
    await founder.run('team.create', { name: 'Twin' })
    await expect(create('Twin')).rejects.toThrow('Several teams')
  })

  test("gives a new team to the founder's successor", async () => {
    await founder.run('member.update', { memberId: colleague.id, role: 'owner' })
    await founder.run('member.update', { memberId: founder.id, role: 'viewer' })
    await create('Later')
    expect(await teamsOf(colleague)).toContain('Later')
    expect(await teamsOf(founder)).not.toContain('Later')
  })
})
