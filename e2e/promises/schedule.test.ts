import { expect, test } from 'vitest'
import { CLIENTS, lastingKeyOf } from './cast.ts'
import { makeSchedule } from './schedule.ts'

test('a seed fixes the schedule, and another seed gives another', () => {
  expect(makeSchedule(1, 60)).toEqual(makeSchedule(1, 60))
  expect(makeSchedule(1, 60)).not.toEqual(makeSchedule(2, 60))
})

test.each([1, 2, 3, 4, 5])('thirty seconds of seed %i hold every kind of act', (seed) => {
  const steps = makeSchedule(seed, 30)
  expect(new Set(steps.map((step) => step.kind))).toEqual(
    new Set([
      ...['flood', 'floodStaging', 'pauseApp', 'pauseNode', 'killApp', 'killNode', 'shiftClock'],
      ...['refuse', 'stall', 'dropAnswers', 'rename', 'revoke', 'suspend', 'moveLimit'],
    ]),
  )
  const shifts = steps.filter((step) => step.kind === 'shiftClock').map((step) => Math.sign(step.minutes))
  expect(shifts.sort()).toEqual([-1, 1])
})

test('however long it runs, each client keeps a key', () => {
  const revoked = makeSchedule(1, 1800).flatMap((step) => (step.kind === 'revoke' ? [step.key] : []))
  expect(revoked.length).toBeGreaterThan(30)
  for (const client of CLIENTS) expect(revoked).not.toContain(lastingKeyOf(client))
})
