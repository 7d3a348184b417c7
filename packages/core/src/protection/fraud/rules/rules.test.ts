import { describe, expect, test } from 'vitest'
import { judgeKey, type KeyState } from './key.ts'
import { judgeReputation } from './reputation.ts'
import { applyChanges, DEFAULT_RULES } from './settings.ts'

const MINUTE = 60_000
const DAY = 1440

/** Sends one key's requests, and answers with the evidence that they gave. */
function watchKey(changes = {}) {
  let state: KeyState | undefined
  return (minute, count, ip = '203.0.113.1') => {
    const rules = applyChanges(DEFAULT_RULES, changes)
    const [next, findings] = judgeKey(state, [{ ip, minute, count }], rules, minute * MINUTE)
    state = JSON.parse(JSON.stringify(next))
    return findings.map((finding) => finding.evidence)
  }
}

describe('velocity', () => {
  test('a key that is still being learnt is held to the fixed rate alone', () => {
    const send = watchKey()
    send(0, 1)
    expect(send(60, 10_000)).toEqual([])
    expect(send(60, 1)).toEqual(['This key made 10,001 requests in one minute. The rule allows 10,000.'])
  })

  test('a burst does not become the baseline, not even its first and last part-minute', () => {
    const send = watchKey()
    send(DAY, 200)
    send(3 * DAY, 900)
    for (let minute = 1; minute <= 30; minute++) expect(send(3 * DAY + minute, 2000)).toHaveLength(1)
    send(3 * DAY + 31, 900)
    expect(send(3 * DAY + 60, 2000)[0]).toMatch(
      /2,000 requests in one minute, 11 times its usual peak of 181/,
    )
  })

  test("last night's batch makes tonight's ordinary", () => {
    const send = watchKey()
    for (let night = 0; night < 5; night++) expect(send(night * DAY, 3000)).toEqual([])
  })
})

describe('spread', () => {
  test('addresses count by /24 and /64, and private ones not at all', () => {
    const send = watchKey({ spread: { maxNetworks: 2 } })
    for (let host = 1; host < 50; host++) {
      for (const ip of [`203.0.113.${host}`, `2001:db8::${host}`, `10.0.${host}.1`])
        expect(send(0, 1, ip)).toEqual([])
    }
    expect(send(0, 1, '2001:db8:0:1::1')[0]).toMatch(/at least 3 networks/)
  })

  test('networks leave the window', () => {
    const send = watchKey({ spread: { maxNetworks: 3, windowMinutes: 2 } })
    for (let minute = 0; minute < 50; minute++) expect(send(minute, 1, `203.0.${minute}.1`)).toEqual([])
  })
})

test('a score rises only with a new bad key, and halves in its half-life', () => {
  const judge = (state, keys, minute) =>
    judgeReputation(state, keys, DEFAULT_RULES.reputation, minute * MINUTE)
  const [first] = judge(undefined, ['a', 'b', 'c', 'c', 'd'], 0)
  expect(first.score).toBe(4)
  expect(judge(first, ['a', 'b', 'e'], 10)[0].score).toBe(3)
})
