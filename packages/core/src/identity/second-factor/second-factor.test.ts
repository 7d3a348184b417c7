import { afterAll, describe, expect, test } from 'vitest'
import {
  outcome,
  outcomes,
  TEST_PASSWORD as password,
  testAccounts,
  tokenOf,
} from '../../testing/accounts.ts'
import { createTestPlatform } from '../../testing/index.ts'
import { addPerson } from '../../testing/people.ts'
import { appCode, enrol, vouchFor } from '../../testing/second-factor.ts'
import { createPasswordResetLink } from '../accounts/links.ts'
import { resetSecondFactor } from './reset.ts'

const STEP = 30_000
const MINUTE = 60_000
const NO_SUCH_CODE = '0000-0000-0000-0000'

const a = await createTestPlatform()
const { clock, platform } = a
clock.set('2027-01-01T00:00:00Z')
/** With one connection, which shows up any call that needs two. */
const b = await createTestPlatform({ databaseUrl: a.databaseUrl, clock, settings: { databasePoolSize: 1 } })
afterAll(() => Promise.all([a.close(), b.close()]))
const [onA, onB] = [testAccounts(a), testAccounts(b)]

async function enrolled(options = {}) {
  const team = await a.createTeam()
  const person = await addPerson(b, team.teamId, options)
  const { secret, recoveryCodes } = await enrol(platform, person.run)
  clock.advance(3 * STEP)
  const code = (steps = 0) => appCode(secret, clock.now() + steps * STEP)
  const challenge = async () => (await vouchFor(platform, person.email)).challenge
  return {
    ...person,
    secret,
    recoveryCodes,
    code,
    challenge,
    wrong: () =>
      ['000000', '000001', '000002', '000003'].find((each) => ![-1, 0, 1].map(code).includes(each)),
    signIn: async (code: string, node = onB, ip?: string) =>
      node.anonymous(ip)('account.completeSignIn', { token: await challenge(), code }),
    audit: async (action: string) => (await team.run('audit.list', { action })).data,
  }
}

const works = (token: string) => outcome(onA.withSession(token)('account.get'))

test("the tests' authenticator gives the codes of RFC 6238, appendix B", () => {
  const secret = 'GEZDGNBVGY3TQOJQGEZDGNBVGY3TQOJQ'
  expect([59, 1111111109, 20000000000].map((at) => appCode(secret, at * 1000))).toEqual([
    '287082',
    '081804',
    '353130',
  ])
})

describe('enrolling', () => {
  test('takes the password and then a code from the same session, and ends the others', async () => {
    const { run, email, token } = await addPerson(b, (await a.createTeam()).teamId, { hasPassword: true })
    for (const currentPassword of [undefined, 'not the password']) {
      await expect(run('secondFactor.enrol', { currentPassword })).rejects.toThrow(/^currentPassword/)
    }
    const { secret, uri } = await run('secondFactor.enrol', { currentPassword: password })
    expect(new URL(uri).searchParams.get('secret')).toBe(secret)
    const code = appCode(secret, clock.now())
    const other = (await vouchFor(platform, email)).session.token
    expect(await outcome(onA.withSession(other)('secondFactor.confirm', { code }))).toBe('CONFLICT')
    await expect(run('secondFactor.confirm', { code: '12345' })).rejects.toThrow('code: is wrong')
    expect(await run('account.get')).toMatchObject({ hasSecondFactor: false, recoveryCodesLeft: 0 })

    await run('secondFactor.confirm', { code })
    expect(await run('account.get')).toMatchObject({ hasSecondFactor: true, recoveryCodesLeft: 10 })
    expect([await works(token), await works(other)]).toEqual(['OK', 'UNAUTHENTICATED'])
    expect(await outcome(run('secondFactor.confirm', { code }))).toBe('CONFLICT')
    const again = { token: (await vouchFor(platform, email)).challenge, code }
    await expect(onA.anonymous()('account.completeSignIn', again)).rejects.toThrow('already used')
  })

  test('lapses, and without a password needs a recent sign-in', async () => {
    const { run } = await addPerson(b, (await a.createTeam()).teamId)
    const { secret } = await run('secondFactor.enrol')
    clock.advance(15 * MINUTE)
    expect(await outcome(run('secondFactor.confirm', { code: appCode(secret, clock.now()) }))).toBe(
      'CONFLICT',
    )
    expect(await outcome(run('secondFactor.enrol'))).toBe('RECENT_SIGN_IN_REQUIRED')
  })

  test('another device takes a code of the first, which works until the new one is confirmed', async () => {
    const user = await enrolled()
    expect(await outcome(user.run('secondFactor.enrol'))).toBe('CODE_REQUIRED')
    const { secret } = await user.run('secondFactor.enrol', { code: user.code(-1) })
    await user.signIn(user.code())
    await user.run('secondFactor.confirm', { code: appCode(secret, clock.now()) })
    expect(await outcome(user.signIn(user.recoveryCodes[0]))).toBe('INVALID_INPUT')
    await user.signIn(appCode(secret, clock.now() + STEP))
  })

  test('leaves no secret or recovery code in a table or a log', async () => {
    const user = await enrolled()
    const pending = await user.run('secondFactor.enrol', { code: user.recoveryCodes[0] })
    const secrets = [user.secret, pending.secret, await user.challenge()]
    secrets.push(...user.recoveryCodes.flatMap((code) => [code, code.replaceAll('-', '')]))
    let stored = [...a.logLines, ...b.logLines].join()
    for (const table of [
      'users',
      'sessions',
      'account_tokens',
      'recovery_codes',
      'audit_entries',
      'throttles',
    ]) {
      stored += JSON.stringify(await platform.pool`select t::text from ${platform.pool(table)} t`)
    }
    expect(stored).toContain(user.email)
    const spellings = secrets.flatMap((secret) => [secret, Buffer.from(secret).toString('hex')])
    expect(spellings.filter((secret) => stored.includes(secret))).toEqual([])
  })
})

describe('a code', () => {
  test('may be one step off, and never older than the last one used', async () => {
    const { signIn, code } = await enrolled()
    const answers = []
    for (const steps of [-2, 2, -1, 1, 0]) answers.push(await outcome(signIn(code(steps))))
    expect(answers).toEqual(['INVALID_INPUT', 'INVALID_INPUT', 'OK', 'OK', 'INVALID_INPUT'])
  })

  test('works once, also on two nodes at once', async () => {
    const user = await enrolled()
    for (const code of [user.code(), user.recoveryCodes[0]]) {
      const answers = await outcomes([onA, onB, onA, onB].map((node) => user.signIn(code, node)))
      expect(answers).toEqual(['INVALID_INPUT', 'INVALID_INPUT', 'INVALID_INPUT', 'OK'])
    }
    expect((await user.run('account.get')).recoveryCodesLeft).toBe(9)
  })

  test('is read however it was typed or pasted', async () => {
    const { signIn, code, recoveryCodes: codes } = await enrolled()
    for (const typed of [
      ` ${code(-1).replace(/.../, '$& ')}\n`,
      `\u200e${code().replace(/.../, '$&-')}`,
      code(1).replace(/\d/g, (digit) => '０１２３４５６７８９'[digit]),
      codes[0].toUpperCase(),
      codes[1].replaceAll('-', ''),
      codes[2].replaceAll('-', '\u00a0\u2013 '),
      ...codes.slice(3).map((each) => each.replaceAll('0', 'O').replaceAll('1', 'l')),
    ]) {
      expect(await outcome(signIn(typed)), typed).toBe('OK')
    }
    await expect(signIn('12345')).rejects.toThrow("must be the app's 6 digits")
    expect(await outcome(signIn(' '))).toBe('CODE_REQUIRED')
  })

  test("of another user's is wrong", async () => {
    const [one, other] = [await enrolled(), await enrolled()]
    expect(await outcome(one.signIn(other.recoveryCodes[0]))).toBe('INVALID_INPUT')
  })

  test('can be guessed 5 times in 15 minutes and 20 in a day, from anywhere, and 10 are audited', async () => {
    const user = await enrolled({ hasPassword: true })
    for (let round = 0; round < 4; round++) {
      clock.advance(15 * MINUTE)
      const guesses = [1, 2, 3, 4, 5, 6].map((n) =>
        user.signIn(user.wrong(), n % 2 ? onA : onB, `192.0.2.${n}`),
      )
      expect(await outcomes(guesses)).toEqual([...Array(5).fill('INVALID_INPUT'), 'THROTTLED'])
    }
    clock.advance(15 * MINUTE)
    const right = { email: user.email, password, code: user.code() }
    expect(await outcome(onA.anonymous()('account.signIn', right))).toBe('THROTTLED')
    expect(await outcome(user.signIn(user.recoveryCodes[0]))).toBe('OK')
    expect(await outcome(user.signIn(user.code()))).toBe('THROTTLED')
    expect(await user.audit('account.wrongCode')).toHaveLength(10)
    clock.advance(24 * 60 * MINUTE)
    expect(await outcome(user.signIn(user.code()))).toBe('OK')
  })

  test('for recovery is throttled by address', async () => {
    const { signIn, recoveryCodes } = await enrolled()
    for (let count = 0; count < 5; count++) await outcome(signIn(NO_SUCH_CODE, onA, '192.0.2.1'))
    expect(await outcome(signIn(recoveryCodes[0], onB, '192.0.2.1'))).toBe('THROTTLED')
    expect(await outcome(signIn(recoveryCodes[0], onB, '192.0.2.2'))).toBe('OK')
  })
})

describe('no way in skips it', () => {
  test('a password: a wrong one reveals nothing and spends no code, and each try is audited', async () => {
    const user = await enrolled({ hasPassword: true })
    const signIn = (more) =>
      outcome(onB.anonymous('192.0.2.7')('account.signIn', { email: user.email, password, ...more }))
    expect(await signIn({ password: 'not the password', code: user.code() })).toBe('UNAUTHENTICATED')
    expect(await signIn({})).toBe('CODE_REQUIRED')
    expect(await signIn({ code: user.wrong() })).toBe('INVALID_INPUT')
    expect(await signIn({ code: user.code() })).toBe('OK')
    const details = { method: 'password', secondFactor: 'app', ip: '192.0.2.7' }
    expect((await user.audit('account')).slice(0, 2)).toMatchObject([
      { action: 'account.signIn', target: user.email, details },
      { action: 'account.wrongCode', target: user.email, details },
    ])
  })

  test('a reset link: without the code it changes nothing, and stays good', async () => {
    const user = await enrolled()
    const token = tokenOf(await createPasswordResetLink(platform, user.email))
    const reset = (code?: string) =>
      outcome(onB.anonymous()('account.resetPassword', { token, password, code }))
    expect([await reset(), await reset(user.wrong())]).toEqual(['CODE_REQUIRED', 'INVALID_INPUT'])
    expect((await user.run('account.get')).hasPassword).toBe(false)
    const waiting = await user.challenge()
    expect(await reset(user.code())).toBe('OK')
    const late = { token: waiting, code: user.code(1) }
    expect(await outcome(onA.anonymous()('account.completeSignIn', late))).toBe('NOT_FOUND')
    expect(await vouchFor(platform, user.email)).not.toHaveProperty('session')
  })

  test('an invitation to its address', async () => {
    const { email } = await enrolled()
    const { link } = await (await a.createTeam()).run('invitation.create', { email })
    const input = { token: tokenOf(link), name: 'Other', password }
    expect(await outcome(onA.anonymous()('invitation.accept', input))).toBe('CONFLICT')
  })

  test('a challenge: it is no session and no reset link, and works once, for 10 minutes', async () => {
    const user = await enrolled()
    const [token, late] = [await user.challenge(), await user.challenge()]
    expect(await works(token)).toBe('UNAUTHENTICATED')
    const asLink = { token, password, code: user.code() }
    expect(await outcome(onA.anonymous()('account.resetPassword', asLink))).toBe('NOT_FOUND')
    const complete = (token: string, index: number) =>
      onA.anonymous()('account.completeSignIn', { token, code: user.recoveryCodes[index] })
    expect(await outcomes([complete(token, 0), complete(token, 1)])).toEqual(['NOT_FOUND', 'OK'])
    clock.advance(10 * MINUTE)
    expect(await outcome(complete(late, 2))).toBe('NOT_FOUND')
  })

  test('a node of an older release, which can still sign in everyone else', async () => {
    const asOlderNode = ({ id }) => platform.pool`
      insert into sessions (user_id, hash, created_at, expires_at) values (${id}, ${Buffer.from(id)}, now(), now())`
    await expect(asOlderNode(await enrolled())).rejects.toThrow('too old')
    expect((await asOlderNode(await addPerson(a, (await a.createTeam()).teamId))).count).toBe(1)
  })
})

test.each([
  ['secondFactor.disable', {}],
  ['secondFactor.renewRecoveryCodes', {}],
  ['account.changePassword', { newPassword: password }],
  ['account.update', { email: 'moved@example.com' }],
  ['account.delete', {}],
])('%s takes a code', async (name, input) => {
  const user = await enrolled()
  expect(await outcome(user.run(name, input))).toBe('CODE_REQUIRED')
  expect(await outcome(user.run(name, { ...input, code: user.wrong() }))).toBe('INVALID_INPUT')
  expect(await outcome(user.run(name, { ...input, code: user.code() }))).toBe('OK')
  expect(await user.audit(name)).toHaveLength(1)
})

test('new recovery codes void the old ones, and turning it off voids all', async () => {
  const user = await enrolled()
  const { recoveryCodes } = await user.run('secondFactor.renewRecoveryCodes', { code: user.code() })
  expect(await outcome(user.signIn(user.recoveryCodes[0]))).toBe('INVALID_INPUT')
  const { session } = await user.signIn(recoveryCodes[0])
  await user.run('secondFactor.disable', { code: recoveryCodes[1] })
  expect(await user.run('account.get')).toMatchObject({ hasSecondFactor: false, recoveryCodesLeft: 0 })
  expect(await works(session.token)).toBe('UNAUTHENTICATED')
})

test("the operator removes a lost one, which ends the user's sessions and is audited", async () => {
  const user = await enrolled()
  await resetSecondFactor(b.platform, ` ${user.email.toUpperCase()}`)
  expect(await works(user.token)).toBe('UNAUTHENTICATED')
  expect(await vouchFor(platform, user.email)).toHaveProperty('session')
  expect(await user.audit('secondFactor.reset')).toMatchObject([{ target: user.email }])
  await expect(resetSecondFactor(platform, user.email)).rejects.toThrow('has no second factor')
  await expect(resetSecondFactor(platform, 'nobody@example.com')).rejects.toThrow('No such account')
})
