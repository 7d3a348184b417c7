import { describe, expect, test } from 'vitest'
import { afterSettling, brokenRules, call, change, cut, degraded, limit } from './testing.ts'

// Each test gives the oracle a run that keeps a rule, and the nearest run that breaks it.

describe('outages', () => {
  const FAILED_OPEN = ['failed open outside an outage']

  test.each([
    [0, [{ kind: 'refuse', app: 0 }], []],
    [0, [{ kind: 'stall', app: 0 }], []],
    [0, [{ kind: 'dropAnswers', app: 0 }], []],
    [0, [{ kind: 'killNode', node: 0 }], []],
    [0, [{ kind: 'pauseNode', node: 0 }], []],
    [2, [{ kind: 'pauseNode', node: 1 }], []],
    [2, [0, 1].map((node) => ({ kind: 'killNode', node })), []],
    [0, [], FAILED_OPEN],
    [0, [{ kind: 'pauseApp', app: 0 }], FAILED_OPEN],
    [0, [{ kind: 'refuse', app: 1 }], FAILED_OPEN],
    [0, [{ kind: 'killNode', node: 1 }], FAILED_OPEN],
    [2, [{ kind: 'killNode', node: 1 }], FAILED_OPEN],
  ])('app %i failing open under %j breaks %j', (app, troubles, rules) => {
    const faults = troubles.map((trouble) => ({ ...trouble, from: 1000, to: 2000 }))
    expect(brokenRules({ lives: [{ app }], faults, calls: [degraded(1500)] })).toEqual(rules)
  })

  test('an outage ends when the app is served again, or has had time to be', () => {
    const faults = [cut(1000, 2000)]
    expect(brokenRules({ faults, calls: [degraded(3000)] })).toEqual([])
    expect(brokenRules({ faults, calls: [degraded(500)] })).toEqual(FAILED_OPEN)
    expect(brokenRules({ faults, calls: [call(2500, 200), degraded(3000)] })).toEqual(FAILED_OPEN)
    expect(brokenRules({ faults, calls: [degraded(11_000)] })).toEqual(FAILED_OPEN)
    const paused = [...faults, { kind: 'pauseApp', app: 0, from: 1500, to: 9000 }]
    expect(brokenRules({ faults: paused, calls: [degraded(11_000)] })).toEqual([])
  })

  test('a process that starts after the repair has no outage to recover from', () => {
    const run = { lives: [{ from: 2500 }], faults: [cut(1000, 2000)], calls: [degraded(3000)] }
    expect(brokenRules(run)).toEqual(FAILED_OPEN)
  })
})

describe('limits', () => {
  const two = [call(1000, 200), call(1100, 200)]

  test('a limit of 2 admits neither 3 nor 1', () => {
    const changes = [limit(0, 2)]
    expect(brokenRules({ changes, calls: [...two, call(1200, 429)] })).toEqual([])
    expect(brokenRules({ changes, calls: [...two, call(1200, 200)] })).toEqual(['admitted past the limit'])
    expect(brokenRules({ changes, calls: [call(1000, 200), call(1200, 429)] })).toEqual([
      'refused below the limit',
    ])
  })

  test('the processes share one limit', () => {
    const calls = [...two, call(1100, 200, { life: 1 })]
    expect(brokenRules({ changes: [limit(0, 2)], lives: [{}, { app: 1 }], calls })).toEqual([
      'admitted past the limit',
    ])
  })

  test('a new limit holds once its call has returned, and either holds meanwhile', () => {
    const lowered = [limit(0, 5), limit(2000, 2)]
    expect(brokenRules({ changes: lowered, calls: [...two, call(2050, 200)] })).toEqual([])
    expect(brokenRules({ changes: lowered, calls: [...two, call(2101, 200)] })).toEqual([
      'admitted past the limit',
    ])
    const raised = [limit(0, 2), limit(2000, 5)]
    expect(brokenRules({ changes: raised, calls: [...two, call(2050, 429)] })).toEqual([])
    expect(brokenRules({ changes: raised, calls: [...two, call(2101, 429)] })).toEqual([
      'refused below the limit',
    ])
    expect(brokenRules({ changes: raised, calls: [...two, call(1900, 200)] })).toEqual([
      'admitted past the limit',
    ])
  })

  test('a check without a verdict may hold a unit for a while, but not once the books have settled', () => {
    expect(brokenRules({ changes: [limit(0, 1)], calls: [call(1000, 503), call(1100, 429)] })).toEqual([])
    const run = (...last) =>
      brokenRules({ lastLimit: 1, calls: [call(1000, 503), ...last.map(afterSettling)] })
    expect(run(200, 429)).toEqual([])
    expect(run(429)).toEqual(['the count differs from the books'])
  })

  test('usage from an outage that the count misses is found at the end', () => {
    const run = (status) =>
      brokenRules({ lastLimit: 1, faults: [cut(900, 2000)], calls: [degraded(1000), afterSettling(status)] })
    expect(run(429)).toEqual([])
    expect(run(200)).toEqual(['the count differs from the books'])
  })

  test('in an outage a process admits what it was last told was left', () => {
    const calls = [call(1000, 200, { quota: { limit: 2, remaining: 1 } }), degraded(3000)]
    const run = { changes: [limit(0, 2)], faults: [cut(2000, 4000)] }
    const TOO_MANY = ['admitted more than was left in an outage']
    expect(brokenRules({ ...run, calls })).toEqual([])
    calls.push(degraded(3100))
    expect(brokenRules({ ...run, calls })).toEqual(TOO_MANY)
    expect(brokenRules({ ...run, calls, changes: [limit(0, 2), limit(1500, 3)] })).toEqual([])
    expect(brokenRules({ ...run, calls, changes: [limit(0, 2), limit(2500, 3)] })).toEqual(TOO_MANY)
  })
})

describe('revocation', () => {
  const revoked = [change('revoke', 1000, { key: 'small1.1' })]
  const suspended = [
    change('suspend', 1000, { client: 'small1' }),
    change('reactivate', 20_000, { client: 'small1' }),
  ]

  test.each([
    [revoked, 401],
    [suspended, 403],
  ])('a call that starts after %j has returned is refused', (changes, status) => {
    expect(brokenRules({ changes, calls: [call(1099, 200), call(1101, status)] })).toEqual([])
    expect(brokenRules({ changes, calls: [call(1101, 200)] })).toEqual(['admitted a banned key'])
  })

  test('no other call is refused', () => {
    const GOOD_KEY = ['refused a good key']
    expect(brokenRules({ changes: revoked, calls: [call(900, 401)] })).toEqual(GOOD_KEY)
    expect(brokenRules({ changes: revoked, calls: [call(2000, 401, { key: 'small1.2' })] })).toEqual(GOOD_KEY)
    expect(brokenRules({ changes: revoked, calls: [call(2000, 500)] })).toEqual(GOOD_KEY)
    expect(brokenRules({ changes: suspended, calls: [call(20_101, 403)] })).toEqual(GOOD_KEY)
    expect(brokenRules({ changes: suspended, calls: [call(20_101, 200)] })).toEqual([])
  })

  test('in an outage an app knows what it had five seconds of contact to learn', () => {
    const run = (...faults) => brokenRules({ changes: revoked, faults, calls: [degraded(9000)] })
    expect(run(cut(6000, 10_000))).toEqual([])
    expect(run(cut(6200, 10_000))).toEqual(['forgot a ban in an outage'])
    expect(run(cut(6200, 10_000), { kind: 'pauseApp', app: 0, from: 2000, to: 4000 })).toEqual([])
  })

  test('and that goes for the end of a suspension too', () => {
    const run = (from) =>
      brokenRules({ changes: suspended, faults: [cut(from, 30_000)], calls: [call(29_000, 403)] })
    expect(run(25_000)).toEqual([])
    expect(run(25_200)).toEqual(['refused a good key'])
  })

  test('with a state folder, the next process knows it too', () => {
    const lives = [{ to: 8000, killed: true }, { from: 8500 }]
    const run = { changes: revoked, lives, faults: [cut(7000, 10_000)], calls: [degraded(9000, { life: 1 })] }
    expect(brokenRules(run)).toEqual([])
    expect(brokenRules({ ...run, hasStateDir: true })).toEqual(['forgot a ban in an outage'])
  })
})

describe('the books', () => {
  const NOT_SERVED = ['booked what was not served']
  const entry = { mark: '/0', client: 'small1', degraded: false }
  const killedAt = (to) => [{ to, killed: true }]

  test.each([
    [[entry], []],
    [[], ['lost usage']],
    [[entry, entry], ['booked twice']],
    [[entry, { ...entry, mark: '/other' }], NOT_SERVED],
    [[{ ...entry, client: 'small2' }], NOT_SERVED],
    [[{ ...entry, degraded: true }], ['booked with the wrong degraded flag']],
  ])('a served call with the log %j breaks %j', (log, rules) => {
    expect(brokenRules({ calls: [call(1000, 200)], tamper: () => log })).toEqual(rules)
  })

  test('a call that got 503 is not charged, but one in flight at a kill may be', () => {
    const tamper = () => [entry]
    expect(brokenRules({ tamper, calls: [call(1000, 503)] })).toEqual(NOT_SERVED)
    const killed = { tamper, lives: killedAt(1500) }
    expect(brokenRules({ ...killed, calls: [call(1000, undefined)], hasStateDir: true })).toEqual([])
    expect(brokenRules({ ...killed, calls: [call(1000, 503)] })).toEqual([])
    expect(brokenRules({ ...killed, calls: [call(1000, 503)], hasStateDir: true })).toEqual(NOT_SERVED)
  })

  test('a kill may lose unsent outage usage and nothing else; with a state folder, not even that', () => {
    const LOST = ['lost usage']
    const run = { faults: [cut(900, 2000)], calls: [degraded(1000)], lives: killedAt(1500), tamper: () => [] }
    expect(brokenRules(run)).toEqual([])
    expect(brokenRules({ ...run, hasStateDir: true })).toEqual(LOST)
    expect(brokenRules({ ...run, lives: [{}] })).toEqual(LOST)
    expect(brokenRules({ ...run, lives: killedAt(30_000) })).toEqual(LOST)
    expect(brokenRules({ ...run, calls: [call(500, 200)] })).toEqual(LOST)
  })

  test("usage may miss a refusal at the limit that follows an outage's admissions", () => {
    const run = { changes: [limit(0, 1)], faults: [cut(900, 2000)], usage: { refused: 0 } }
    expect(brokenRules({ ...run, calls: [degraded(1000), call(20_000, 429)] })).toEqual([])
    expect(brokenRules({ ...run, calls: [call(500, 200), call(20_000, 429)] })).toEqual([
      'usage miscounts the refusals',
    ])
  })

  test('usage counts what the log admits, and each refusal once', () => {
    const run = (usage) =>
      brokenRules({ changes: [limit(0, 1)], calls: [call(1000, 200), call(1100, 429)], usage })
    expect(run({ admitted: 1, refused: 1 })).toEqual([])
    expect(run({ admitted: 2 })).toEqual(['usage differs from the log'])
    expect(run({ refused: 0 })).toEqual(['usage miscounts the refusals'])
    expect(run({ refused: 2 })).toEqual(['usage miscounts the refusals'])
  })
})

test('an app goes by the limit that it knew until it has sent the usage from an outage', () => {
  const run = (...calls) =>
    brokenRules({
      faults: [cut(1000, 2000)],
      changes: [limit(0, 1), limit(1200, 9)],
      calls: [degraded(1500), ...calls],
    })
  const back = call(2500, 200, { key: 'large1.1' })
  expect(run(back, call(3000, 429))).toEqual([])
  expect(run(back, call(20_000, 429))).toEqual(['refused below the limit'])
  expect(run(back, call(2600, 200), call(3000, 429))).toEqual(['refused below the limit'])
})

describe('leases', () => {
  const grant = (lapsesAt, to) => ({ client: 'small1', session: 'a', unused: 2, from: 0, lapsesAt, to })
  const killed = [{ killed: true, to: 9000 }]

  test('only the units of an app that is out of reach excuse a refusal', () => {
    const run = (held) =>
      brokenRules({ changes: [limit(0, 3)], calls: [call(200, 200), call(3000, 429)], grants: [held] })
    expect(run(grant(2500, 4000))).toEqual([])
    for (const held of [grant(5000, 4000), grant(2000, 2500), { ...grant(2500, 4000), unused: 1 }]) {
      expect(run(held)).toEqual(['refused below the limit'])
    }
  })

  test('only a killed app without stateDir keeps units', () => {
    const grants = [grant(2000, Infinity)]
    expect(brokenRules({ grants, lives: killed })).toEqual([])
    expect(brokenRules({ grants })).toEqual(['stranded units'])
    expect(brokenRules({ grants, lives: killed, hasStateDir: true })).toEqual(['stranded units'])
  })

  test('only a killed app without stateDir loses rows, and only its last', () => {
    const calls = [1000, 4000, 4100].map((from) => call(from, 200, { leased: true }))
    const run = (kept, more = {}) =>
      brokenRules({ calls, lives: killed, tamper: (log) => kept.map((place) => log[place]), ...more })
    expect(run([0])).toEqual([])
    for (const rules of [
      run([]),
      run([0, 2]),
      run([0, 1], { hasStateDir: true }),
      run([0, 1], { lives: [{}] }),
    ]) {
      expect(rules).toEqual(['lost usage'])
    }
  })
})
