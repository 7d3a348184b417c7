import { sql } from 'drizzle-orm'
import { afterAll, beforeAll, beforeEach, describe, expect, test } from 'vitest'
import { throttles } from '../../kernel/throttle/schema.ts'
import { pruneThrottles, throttle } from '../../kernel/throttle/throttle.ts'
import {
  outcome,
  outcomes,
  TEST_PASSWORD as password,
  testAccounts,
  tokenOf,
} from '../../testing/accounts.ts'
import { createTestPlatform, type TestPlatform } from '../../testing/index.ts'
import { invitations } from '../invitations/schema.ts'
import { createPasswordResetLink } from './links.ts'
import { pruneSessions } from './prune.ts'
import { accountTokens, sessions } from './schema.ts'

const HOUR = 3_600_000
const DAY = 24 * HOUR
const times = <Item>(count: number, make: (index: number) => Item) =>
  Array.from({ length: count }, (_, index) => make(index))

describe('two nodes', () => {
  let a: TestPlatform
  /** Open for sign-up, and with one connection, which shows up any call that needs two. */
  let b: TestPlatform
  let onA: ReturnType<typeof testAccounts>
  let onB: typeof onA
  let owner: Awaited<ReturnType<typeof onA.setUp>>

  beforeAll(async () => {
    a = await createTestPlatform()
    a.clock.set('2027-01-01T00:00:00Z')
    const settings = { openSignUp: true, databasePoolSize: 1 }
    b = await createTestPlatform({ databaseUrl: a.databaseUrl, clock: a.clock, settings })
    onA = testAccounts(a)
    onB = testAccounts(b)
    owner = await onB.setUp()
  })
  beforeEach(() => a.clock.advance(HOUR))
  afterAll(() => Promise.all([a.close(), b.close()]))

  const signIn = (email: string, secret = password, ip?: string, node = onB) =>
    node.anonymous(ip)('account.signIn', { email, password: secret })
  const works = (token: string) => outcome(onA.withSession(token)('account.get'))

  test('a session holds on both until its user signs out', async () => {
    const { session } = await signIn(' Owner@Example.COM ')
    expect(await works(session.token)).toBe('OK')
    await onB.withSession(session.token)('account.signOut')
    expect(await works(session.token)).toBe('UNAUTHENTICATED')
    expect(await works(owner.token)).toBe('OK')
  })

  test("a session cannot choose someone else's team", async () => {
    for (const teamId of [(await a.createTeam()).teamId, 'no uuid\0']) {
      expect(await outcome(onA.withSession(owner.token, teamId)('team.get'))).toBe('NOT_FOUND')
    }
  })

  test('sign-up works only where it is open, and gives a team of its own', async () => {
    const form = { name: 'New', email: 'new@example.com', password }
    expect(await outcome(onA.anonymous()('account.signUp', form))).toBe('FORBIDDEN')
    const { session } = await onB.anonymous()('account.signUp', form)
    expect((await onA.withSession(session.token)('account.get')).teams).toMatchObject([
      { name: 'My team', role: 'owner' },
    ])
    expect(await outcome(onB.anonymous()('account.signUp', { ...form, email: 'NEW@example.com' }))).toBe(
      'CONFLICT',
    )
  })

  test.each([
    ['password', 'too short'],
    ['password', 'x'.repeat(257)],
    ['email', 'nobody'],
    ['email', 'a\0@example.com'],
    ['name', ' '],
  ])('a bad %s is refused by name', async (field, value) => {
    const form = { name: 'Bad', email: 'bad@example.com', password, [field]: value }
    await expect(onB.anonymous()('account.signUp', form)).rejects.toThrow(new RegExp(`^${field}: `))
  })

  test('wrong guesses get the same answers, five and then a wait, with or without an account', async () => {
    const guess = async (email: string) => {
      const calls = times(7, (index) => signIn(email, 'wrong', `2001:db8::${index}`, index % 2 ? onA : onB))
      return (
        await Promise.all(calls.map((call) => call.catch((error) => `${error.code} ${error.message}`)))
      ).sort()
    }
    const answers = await guess(owner.email)
    expect(answers).toEqual([
      ...times(2, () => 'THROTTLED Too many attempts. Try again in 15 minutes.'),
      ...times(5, () => 'UNAUTHENTICATED Wrong email or password.'),
    ])
    expect(await guess('nobody@example.com')).toEqual(answers)
    expect(await outcome(signIn(owner.email, password, '2001:db8::99'))).toBe('THROTTLED')
    expect(await outcome(signIn(owner.email, password, '192.0.2.1'))).toBe('OK')
    a.clock.advance(HOUR / 4)
    expect(await outcome(signIn(owner.email, password, '2001:db8::99'))).toBe('OK')
  })

  test('an address that has used up its allowance is refused for every email', async () => {
    const limit = { name: 'sign-in by address', subject: '192.0.2.2', max: 50, perMs: HOUR }
    await Promise.all(times(49, () => throttle(a.platform, limit)))
    expect(await outcome(signIn(owner.email, password, '192.0.2.2'))).toBe('OK')
    expect(await outcome(signIn('one@example.com', 'wrong', '192.0.2.2'))).toBe('UNAUTHENTICATED')
    expect(await outcome(signIn('two@example.com', 'wrong', '::ffff:192.0.2.2'))).toBe('THROTTLED')
  })

  test('guesses from many addresses shut out neither a known address nor a reset link', async () => {
    const { email } = await onB.invite(owner.run)
    await signIn(email, password, '192.0.2.3')
    const limit = { name: 'sign-in by email', subject: email, max: 15, perMs: HOUR }
    await Promise.all(times(13, () => throttle(a.platform, limit)))
    const guesses = await outcomes(times(3, (index) => signIn(email, 'wrong', `198.51.100.${index}`)))
    expect(guesses.filter((code) => code === 'THROTTLED')).toHaveLength(1)
    expect(await outcome(signIn(email, password, '192.0.2.3'))).toBe('OK')
    expect(await outcome(signIn(email, password, '192.0.2.4'))).toBe('THROTTLED')

    const token = tokenOf(await createPasswordResetLink(a.platform, email))
    await onB.anonymous('192.0.2.4')('account.resetPassword', { token, password })
    expect(await outcome(signIn(email, password, '192.0.2.4'))).toBe('OK')
  })

  test('changing the password ends the other sessions and the reset links', async () => {
    const user = await onB.invite(owner.run)
    const other = (await signIn(user.email)).session.token
    const token = tokenOf(await createPasswordResetLink(a.platform, user.email))
    const newPassword = 'another long password'
    await expect(user.run('account.changePassword', { currentPassword: 'no', newPassword })).rejects.toThrow(
      'currentPassword: is wrong',
    )
    await user.run('account.changePassword', { currentPassword: password, newPassword })

    expect([await works(user.token), await works(other)]).toEqual(['OK', 'UNAUTHENTICATED'])
    expect(await outcome(onB.anonymous()('account.resetPassword', { token, password }))).toBe('NOT_FOUND')
    expect(await outcome(signIn(user.email))).toBe('UNAUTHENTICATED')
    expect(await outcome(signIn(user.email, newPassword))).toBe('OK')
  })

  test('a sign-in under way fails when the password changes before it finishes', async () => {
    const user = await onB.invite(owner.run)
    const { attempt } = await a.platform.db.transaction(async (tx) => {
      await tx.execute(sql`update users set password_hash = 'another:hash' where id = ${user.id}`)
      const attempt = outcome(signIn(user.email))
      const waiting = () =>
        a.platform
          .pool`select 1 from pg_stat_activity where datname = current_database() and wait_event_type = 'Lock'`
      await expect.poll(async () => (await waiting()).length, { timeout: 30_000 }).toBe(1)
      return { attempt }
    })
    expect(await attempt).toBe('UNAUTHENTICATED')
  })

  test('a reset link works once, within its hour, and ends every earlier session', async () => {
    const user = await onB.invite(owner.run)
    const reset = (link: string, node = onB) =>
      node.anonymous()('account.resetPassword', { token: tokenOf(link), password: 'a fresh long password' })
    const stale = await createPasswordResetLink(a.platform, user.email)
    a.clock.advance(HOUR)
    expect(await outcome(reset(stale))).toBe('NOT_FOUND')

    const link = await createPasswordResetLink(a.platform, user.email.toUpperCase())
    expect(link).toContain('/reset-password#')
    expect(await outcomes([reset(link), reset(link, onA)])).toEqual(['NOT_FOUND', 'OK'])
    expect(await works(user.token)).toBe('UNAUTHENTICATED')
    expect(await outcome(signIn(user.email, 'a fresh long password'))).toBe('OK')
    expect(
      (await owner.run('audit.list', { actor: user.id, action: 'account.resetPassword' })).data,
    ).toHaveLength(1)
    expect((await owner.run('audit.list', { action: 'account.resetLink' })).data[0]).toMatchObject({
      target: user.email,
    })
    await expect(createPasswordResetLink(a.platform, 'nobody@example.com')).rejects.toThrow('No such account')
  })

  test('after a reset, a locked-out address signs in, wherever the link was opened', async () => {
    const { email } = await onB.invite(owner.run)
    const ip = '198.51.100.77'
    await outcomes(times(5, () => signIn(email, 'a forgotten password', ip)))
    expect(await outcome(signIn(email, password, ip))).toBe('THROTTLED')
    const token = tokenOf(await createPasswordResetLink(a.platform, email))
    await onA.anonymous('198.51.100.78')('account.resetPassword', { token, password: 'a brand new password' })
    expect(await outcome(signIn(email, 'a brand new password', ip))).toBe('OK')
  })

  test('a new name needs no password and a new email does', async () => {
    const user = await onB.invite(owner.run)
    const email = 'moved@example.com'
    expect(await user.run('account.update', { name: 'Renamed', email: user.email })).toMatchObject({
      name: 'Renamed',
    })
    expect(await outcome(user.run('account.update', { email }))).toBe('INVALID_INPUT')
    expect(await outcome(user.run('account.update', { email, currentPassword: 'no' }))).toBe('INVALID_INPUT')
    expect(await outcome(user.run('account.update', { email: owner.email, currentPassword: password }))).toBe(
      'CONFLICT',
    )
    expect(await user.run('account.update', { email, currentPassword: password })).toMatchObject({
      name: 'Renamed',
      email,
    })
  })

  test('no table or log holds a password, a token, a server key or a throttled subject', async () => {
    const secrets = [
      password,
      owner.token,
      (await owner.run('credential.create')).rawKey,
      tokenOf((await owner.run('invitation.create', { email: 'later@example.com' })).link),
      tokenOf(await createPasswordResetLink(a.platform, owner.email)),
      'stranger@example.com',
      '203.0.113.9',
    ]
    await outcome(signIn('stranger@example.com', password, '203.0.113.9'))
    await signIn(owner.email, password, '203.0.113.10')
    const { pool } = a.platform
    let stored = [...a.logLines, ...b.logLines].join()
    for (const { tablename } of await pool`select tablename from pg_tables where schemaname = 'public'`) {
      stored += JSON.stringify(await pool`select t::text from ${pool(tablename)} t`)
    }
    expect(stored).toContain(owner.email)
    const spellings = secrets.flatMap((secret) => [secret, Buffer.from(secret).toString('hex')])
    expect(spellings.filter((secret) => stored.includes(secret))).toEqual([])
  })

  test('sessions end after 30 days, and the jobs remove only what has expired', async () => {
    const old = (await signIn(owner.email)).session.token
    await createPasswordResetLink(a.platform, owner.email)
    await owner.run('invitation.create', { email: 'never@example.com' })
    a.clock.advance(29 * DAY)
    const recent = (await signIn(owner.email)).session.token
    a.clock.advance(DAY)
    expect(await works(old)).toBe('UNAUTHENTICATED')

    await pruneSessions.run(a.platform)
    await pruneThrottles.run(a.platform)
    const left = [sessions, accountTokens, invitations, throttles].map((table) => a.platform.db.$count(table))
    expect(await Promise.all(left)).toEqual([1, 0, 0, 0])
    expect(await works(recent)).toBe('OK')
  })
})
