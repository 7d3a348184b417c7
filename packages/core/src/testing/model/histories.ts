import { DAY_MS, HOUR_MS } from '@apikee/protocol/duration'
import { WINDOWS } from '@apikee/protocol/messages'
import fc from 'fast-check'
import type { Item } from './limits.ts'

// Random plans, and random things that befall their clients. A name keeps its shape, and changes its size.

export const ROUTES = ['GET /orders', 'POST /reports', 'GET /reports', 'GET /search/deep'] as const

const SHAPES: [shape: Omit<Item, 'limit'>, most: number][] = [
  [{ name: 'spike', per: 'second' }, 12],
  [{ name: 'brief', per: 'minute' }, 40],
  [{ name: 'calls', per: 'hour', counts: 'requests' }, 8],
  [{ name: 'reports', per: 'day', routes: ['POST /reports', '/search/*'], counts: 'requests' }, 5],
  [{ name: 'searches', per: 'week', routes: ['/search/*'] }, 12],
  [{ name: 'included', per: 'month' }, 120],
  [{ name: 'trial', per: 'total' }, 100],
  [{ name: 'pace', per: 'minute', burst: 9 }, 50],
  [{ name: 'drip', per: 'second', burst: 6 }, 7],
]
const RELEASED: typeof SHAPES = WINDOWS.map((name, index) => [{ name }, 40 + 30 * index])

const rarely = <Value>(value: fc.Arbitrary<Value>, odds = 3) =>
  fc.oneof({ arbitrary: fc.constant(undefined), weight: odds }, value)
const byName = { selector: (item: Item) => item.name }

const sized = (shapes: typeof SHAPES, times = 1): fc.Arbitrary<Item> =>
  fc
    .constantFrom(...shapes)
    .chain(([shape, most]) =>
      fc.integer({ min: shape.burst ? 1 : 0, max: most * times }).map((limit) => ({ ...shape, limit })),
    )

const item = (shapes: typeof SHAPES): fc.Arbitrary<Item> =>
  fc
    .tuple(sized(shapes), rarely(fc.constant(true), 2), rarely(fc.constantFrom([], [50], [25, 100, 150])))
    .map(([each, soft, alertAt]) => ({ ...each, soft, alertAt: each.burst ? undefined : alertAt }))

const released = (times: number, minLength = 0) =>
  fc.uniqueArray(sized(RELEASED, times), { ...byName, minLength, maxLength: 3 })
const named = fc.uniqueArray(item(SHAPES), { ...byName, minLength: 2, maxLength: 4 })
const own = fc.uniqueArray(item([...SHAPES, ...RELEASED]), { ...byName, maxLength: 2 })

const who = fc.nat(3)
const cost = fc.constantFrom(1, 1, 1, 0, 2, 5)
/** Counted back from the last request. */
const earlier = fc.oneof(fc.nat(6), fc.nat(6), fc.nat(60))

const batch = fc.record({
  kind: fc.constant('batch' as const),
  checks: fc.array(
    fc.record({
      who,
      cost,
      route: fc.constantFrom(...ROUTES),
      key: fc.nat(3),
      servedAgo: rarely(fc.constantFrom(0, 1500, 90_000, 2 * HOUR_MS), 12),
    }),
    { maxLength: 10 },
  ),
  settlements: fc.array(fc.record({ earlier, units: fc.constantFrom(0, 1, 3, 8, 30) }), { maxLength: 2 }),
  refund: rarely(earlier),
  repeat: rarely(fc.record({ earlier, wasServed: fc.boolean() })),
})

const lasts = rarely(fc.constantFrom(30_000, HOUR_MS, 2 * DAY_MS), 1)
const change = fc.oneof(
  fc.record({ kind: fc.constant('override' as const), who, items: own, lift: rarely(fc.nat(), 1), lasts }),
  fc.record({ kind: fc.constant('key limits' as const), who, items: own }),
  fc.record({ kind: fc.constant('rotation' as const), who }),
  fc.record({ kind: fc.constant('plan change' as const), who, plan: fc.nat(3) }),
  fc.record({ kind: fc.constant('prepaid' as const), who }),
  {
    weight: 3,
    arbitrary: fc.record({
      kind: fc.constant('grant' as const),
      who,
      amount: fc.constantFrom(-15, 10, 40, 90),
      lasts,
      payment: fc.nat(5),
    }),
  },
  { weight: 3, arbitrary: fc.record({ kind: fc.constant('read' as const), who }) },
)

const PAUSES = [0, 0, 0, 0, 0, 0, 137, 400, 1000, 7000, 20_000, 61_000, HOUR_MS]
const pause = fc.oneof(
  { weight: 20, arbitrary: fc.constantFrom(...PAUSES) },
  fc.constantFrom(DAY_MS / 2, DAY_MS, 9 * DAY_MS),
)

const history = fc.record({
  shared: fc.oneof(fc.constant([]), fc.constant([]), released(2, 1)),
  /** The first has only the released limits, for which the database has a shortcut. */
  plans: fc.tuple(
    fc.record({ items: released(1, 1) }),
    fc.record({ items: fc.tuple(named, released(2)).map((lists) => lists.flat()) }),
    fc.record({ items: named, monthlyCredits: fc.integer({ min: 20, max: 150 }) }),
    fc.record({ items: released(3), monthlyCredits: fc.integer({ min: 0, max: 60 }) }),
  ),
  cycleStarts: fc.array(rarely(fc.constantFrom('2026-12-31T01:00:00Z', '2030-01-02T00:00:00Z'), 1), {
    minLength: 4,
    maxLength: 4,
  }),
  steps: fc.array(fc.tuple(pause, fc.oneof({ weight: 2, arbitrary: batch }, change)), {
    minLength: 100,
    maxLength: 100,
  }),
})

type ValueOf<Each> = Each extends fc.Arbitrary<infer Value> ? Value : never
export type History = ValueOf<typeof history>

/** Adds two that chance rarely makes: billing cycles that run out, and the shortcut's plans up to their limits. */
export function sampleHistories(seed: number, numRuns: number): History[] {
  const histories = fc.sample(history, { seed, numRuns, unbiased: true })
  const { steps, plans } = histories[0] as History
  const plain = plans.map((_, index) => ({ items: [{ name: WINDOWS[index + 1] as string, limit: 25 }] }))
  const batches = steps.filter(([, { kind }]) => kind === 'batch')
  const onCycle = { ...plans[3], items: [{ name: 'month', limit: 20 }] }
  return [
    ...histories,
    {
      shared: [],
      plans: [plans[0], plans[1], onCycle, onCycle],
      cycleStarts: Array(4).fill('2026-12-31T01:00:00Z'),
      steps: steps.slice(0, 40),
    },
    {
      shared: [],
      plans: plain as History['plans'],
      cycleStarts: [],
      steps: batches.map(([pause, step]) => [pause % HOUR_MS, step]),
    },
  ]
}
