import { afterAll, expect, test } from 'vitest'
import { anonymousActor } from '../../kernel/access/actor.ts'
import { outcome, TEST_PASSWORD as password, testAccounts, tokenOf } from '../../testing/accounts.ts'
import { createTestPlatform } from '../../testing/index.ts'
import { addPerson } from '../../testing/people.ts'
import { enrol, vouchFor } from '../../testing/second-factor.ts'
import { createPasswordResetLink } from '../accounts/links.ts'

const MINUTE = 60_000

const node = await createTestPlatform()
afterAll(node.close)
const { clock, platform } = node
clock.set('2027-01-01T00:00:00Z')
const { teamId } = await node.createTeam()
const { anonymous, withSession } = testAccounts(node)
const works = (token: string) => outcome(withSession(token)('account.get'))

test('the list tells where each live sign-in began, and when it was last seen, to 5 minutes', async () => {
  const { email, run } = await addPerson(node, teamId, { hasPassword: true })
  const browser = node.runAs(anonymousActor('192.0.2.1', 'Firefox '.repeat(1000)))
  const { session } = await browser('account.signIn', { email, password })
  const seen = []
  for (const minutes of [4, 1, 4]) {
    clock.advance(minutes * MINUTE)
    await works(session.token)
    seen.push((await run('session.list')).data[1].lastSeenAt.slice(11, 16))
  }
  expect(seen).toEqual(['00:00', '00:05', '00:05'])
  expect((await run('session.list')).data).toMatchObject([
    { isCurrent: true, method: 'sso' },
    {
      isCurrent: false,
      method: 'password',
      secondFactor: null,
      ip: '192.0.2.1',
      userAgent: 'Firefox '.repeat(50),
    },
  ])

  clock.advance(29 * 24 * 60 * MINUTE)
  expect((await withSession(session.token)('session.list')).pagination.total).toBe(1)
})

test("a user ends one sign-in, or all the others, and nobody else's", async () => {
  const [user, colleague] = [await addPerson(node, teamId), await addPerson(node, teamId)]
  const [first, second] = [await vouchFor(platform, user.email), await vouchFor(platform, user.email)]
  const tokens = [user.token, first.session.token, second.session.token, colleague.token]
  const live = async () => (await Promise.all(tokens.map(works))).map((each) => each === 'OK')
  const sessionId = (await withSession(tokens[1])('session.list')).data[0].id

  expect(await outcome(colleague.run('session.end', { sessionId }))).toBe('NOT_FOUND')
  await user.run('session.end', { sessionId })
  expect(await live()).toEqual([true, false, true, true])
  await user.run('session.endOthers')
  expect(await live()).toEqual([true, false, false, true])
})

test("ending the others stops a sign-in that waits for its code, but cannot void the operator's link", async () => {
  const { email, run, token } = await addPerson(node, teamId)
  const [code] = (await enrol(platform, run)).recoveryCodes
  const { challenge } = await vouchFor(platform, email)
  const link = await createPasswordResetLink(platform, email)
  await run('session.endOthers')
  expect(await outcome(anonymous()('account.completeSignIn', { token: challenge, code }))).toBe('NOT_FOUND')
  await anonymous()('account.resetPassword', { token: tokenOf(link), password, code })
  expect(await works(token)).toBe('UNAUTHENTICATED')
})
