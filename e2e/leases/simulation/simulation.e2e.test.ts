import { expect, test } from 'vitest'
import { patchApp, patchRoutine, skipWaitForRecalls } from './faults.ts'
import { type Options, simulate } from './run.ts'

test('no promise is broken, in runs that lease, recall, lapse and reach their limits', async () => {
  const totals: Record<string, number> = {}
  for (const seed of [1, 2, 3]) {
    const { breaches, counts } = await simulate({ seed })
    expect(breaches.slice(0, 5), `npm run simulate -- --seeds ${seed}`).toEqual([])
    for (const [what, count] of Object.entries(counts)) totals[what] = (totals[what] ?? 0) + count
  }
  const kindsOf = (group: string) => Object.keys(totals).filter((what) => what.startsWith(group)).length
  expect(totals['requests admitted under a lease'] / totals['requests admitted']).toBeGreaterThan(0.3)
  expect(totals['grants recalled']).toBeGreaterThan(100)
  for (const what of ['sessions lapsed with grants', 'messages lost', 'messages doubled'])
    expect(totals[what], what).toBeGreaterThan(2)
  for (const group of ['limits reached', 'changes', 'troubles'])
    expect(kindsOf(group), group).toBeGreaterThan(4)
  expect(kindsOf('corrections')).toBe(3)
}, 600_000)

test('a seed gives the same history each time', async () => {
  const play = async () => (await simulate({ seed: 5, seconds: 6 })).digest
  expect(await play()).toBe(await play())
}, 300_000)

// Any change to the product gives other histories, so no fault is tied to one seed.
test.each<[string, string, () => Promise<Partial<Options>>]>([
  ['a recall that is not awaited', 'forbidden', async () => ({ tamper: skipWaitForRecalls })],
  [
    'a lease that is timed from its receipt',
    'forbidden',
    async () => ({
      StateMachine: await patchApp('session.ts', 'sentAt + HOLD_MS', 'now + HOLD_MS'),
      trouble: 'renewals slow, then lost',
    }),
  ],
  [
    'a refusal that recalls no units',
    'refused',
    async () => ({ tamper: patchRoutine('recall_units', "continue when held = '{}'", 'continue') }),
  ],
  [
    'an app that gives back what it has used',
    'exceeded',
    async () => ({ StateMachine: await patchApp('holdings.ts', 'terms.units - held.units', '0') }),
  ],
  [
    'a batch that is dropped when its call fails',
    'log',
    async () => ({
      StateMachine: await patchApp('log.ts', 'catch (failure) {', 'catch (failure) { batch.entries = []'),
      trouble: 'app cut off',
    }),
  ],
])(
  'it catches %s',
  async (_, rule, fault) => {
    const options = await fault()
    let rules: string[] = []
    for (let seed = 1; seed <= 40 && !rules.includes(rule); seed++)
      rules = (await simulate({ seed, seconds: 8, ...options })).breaches.map((each) => each.rule)
    expect(rules).toContain(rule)
  },
  600_000,
)
