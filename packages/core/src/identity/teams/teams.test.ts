import { expect, test } from 'vitest'
import { purgeDeleted } from '../../catalog/environments/purge.ts'
import { outcome, outcomes } from '../../testing/accounts.ts'
import { createEnvironment, founder, node, owner, serverKey } from '../../testing/team.ts'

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
