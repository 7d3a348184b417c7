import { authenticateSession, execute, operations, registry } from '@apikee/core'
import { afterAll, expect, onTestFinished, test, vi } from 'vitest'
import { addPerson } from '../../core/src/testing/people.ts'
import { enrol, vouchFor } from '../../core/src/testing/second-factor.ts'
import { startTestServer } from './testing/index.ts'
import { outcome, TRANSPORTS } from './testing/transports.ts'

const server = await startTestServer()
afterAll(server.close)
const { platform } = server
const team = await server.createTeam('Strict')
const owner = await addPerson(server, team.teamId, { role: 'owner' })
const other = await addPerson(server, team.teamId, { role: 'owner' })
const bearer = ({ token }) => ({ authorization: `Bearer ${token}` })
let recoveryCodes: string[]

test('only an owner who has a second factor can require one, and cannot then turn theirs off', async () => {
  const requirement = { requireSecondFactor: true }
  await expect(owner.run('team.update', requirement)).rejects.toThrow('your own second factor first')
  expect((await team.rest('PUT', '/team', requirement)).status).toBe(403)
  recoveryCodes = (await enrol(platform, owner.run)).recoveryCodes
  expect(await owner.run('team.update', requirement)).toMatchObject({ name: 'Strict', ...requirement })
  expect(await owner.run('team.update', { name: 'Strict' })).toMatchObject(requirement)
  await expect(owner.run('secondFactor.disable', { code: recoveryCodes[0] })).rejects.toThrow('in "Strict"')
})

test('a member without one is refused every operation of the team', async () => {
  const actor = await authenticateSession(platform, other.token)
  const ofTeam = operations.filter(({ permission }) => permission !== 'public' && permission !== 'account')
  const codes = await Promise.all(ofTeam.map((each) => outcome(execute({ platform, actor }, each, {}))))
  expect(new Set(codes)).toEqual(new Set(['SECOND_FACTOR_REQUIRED']))
  expect(await other.run('account.get')).toMatchObject({
    team: { requireSecondFactor: true },
    permissions: [],
  })
  const download = await fetch(`${server.url}/api/v1/export/clients.csv`, { headers: bearer(other) })
  expect([download.status, (await download.json()).code]).toEqual([403, 'SECOND_FACTOR_REQUIRED'])
})

test.each(Object.entries(TRANSPORTS))('%s names what is missing, and takes a code', async (_, connect) => {
  expect(await outcome(connect(server, bearer(other))('member.list'))).toBe('SECOND_FACTOR_REQUIRED')
  const { data } = await connect(server, { 'x-api-key': team.serverKey })('member.list')
  expect(data.map(({ hasSecondFactor }) => hasSecondFactor)).toEqual([true, false])

  const browser = connect(server, { 'user-agent': 'A browser' })
  const token = (await vouchFor(platform, owner.email)).challenge
  expect(await outcome(browser('account.completeSignIn', { token, code: '' }))).toBe('CODE_REQUIRED')
  const { session } = await browser('account.completeSignIn', { token, code: recoveryCodes.shift() })
  expect((await connect(server, bearer(session))('session.list')).data[0]).toMatchObject({
    isCurrent: true,
    secondFactor: 'recovery_code',
    userAgent: 'A browser',
  })
})

test('a download that is under way breaks off when its user is shut out', async () => {
  const { teamId, run } = await server.createTeam()
  const member = await addPerson(server, teamId)
  const pages = vi.spyOn(registry['client.export'], 'handler').mockImplementation(async () => {
    await run('team.update', { requireSecondFactor: true })
    return { data: [], nextCursor: pages.mock.calls.length < 3 ? 'more' : null }
  })
  onTestFinished(() => pages.mockRestore())
  const download = fetch(`${server.url}/api/v1/export/clients.json`, { headers: bearer(member) })
  await outcome(download.then((answer) => answer.text()))
  expect(pages).toHaveBeenCalledTimes(1)
})

test('their other teams stay open, and enrolling lets them back in', async () => {
  const { id } = await other.run('team.create', { name: 'Lax' })
  const elsewhere = server.restWith({ ...bearer(other), 'x-apikee-team': id })
  expect((await elsewhere('GET', '/member')).status).toBe(200)
  await enrol(platform, other.run)
  expect(await outcome(other.run('member.list'))).toBe('OK')
})
