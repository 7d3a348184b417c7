import { WINDOWS } from '@apikee/protocol/messages'
import { eq } from 'drizzle-orm'
import fc from 'fast-check'
import { expect, onTestFinished, test } from 'vitest'
import { events } from '../../kernel/events/schema.ts'
import { windowsAt } from '../../metering/limits/windows.ts'
import { createTestPlatform } from '../../testing/index.ts'
import { createShop } from '../../testing/shop.ts'

const FIELDS = ['rateLimitMinute', 'rateLimitHour', 'rateLimitDay', 'rateLimitWeek', 'rateLimitMonth']
const asFields = (limits) => Object.fromEntries(FIELDS.map((field, index) => [field, limits[index]]))

const limits = (max) => fc.array(fc.option(fc.nat(max), { freq: 2 }), { minLength: 5, maxLength: 5 })
const batch = fc.record({
  pause: fc.constantFrom(0, 0, 0, 20_000, 61_000, 3_600_000, 86_400_000),
  checks: fc.array(fc.record({ who: fc.nat(3), cost: fc.constantFrom(1, 1, 1, 0, 2, 5) }), { maxLength: 8 }),
})

/** The rules, with no thought for speed: a subject is its limits and every charge it ever had. */
function windowsOf(subject, now) {
  const { starts, ends } = windowsAt(now, 'UTC')
  return WINDOWS.map((window, index) => {
    const charges = subject.charges.filter(({ at }) => at >= starts[index])
    const used = charges.reduce((sum, { cost }) => sum + cost, 0)
    return { window, limit: subject.limits[index], used, resetAt: ends[index] }
  })
}

const limitedWindows = (subjects, now) =>
  subjects.flatMap((subject) => windowsOf(subject, now)).filter(({ limit }) => limit !== null)

test('verdicts, quotas, counters and events agree with a plain model of the limits', async () => {
  const node = await createTestPlatform()
  onTestFinished(() => node.close())
  const seen = { admitted: 0, limited: 0, events: 0 }

  const history = fc.array(batch, { minLength: 20, maxLength: 20 })
  const agrees = fc.asyncProperty(limits(80), limits(300), history, async (own, shared, batches) => {
    node.clock.set('2027-02-27T22:58:30Z')
    const shop = await createShop(node, asFields(own))
    await shop.configure(asFields(shared))
    const environment = { clientId: shop.envId, limits: shared, charges: [] }
    const clients = []
    while (clients.length < 3) clients.push({ ...(await shop.addClient()), limits: own, charges: [] })
    let crossings = 0

    for (const { pause, checks } of batches) {
      node.clock.advance(pause)
      const now = node.clock.now()
      const verdicts = await shop.batch({
        checks: checks.map(({ who, cost }) => ({ key: clients[who]?.key ?? 'a stranger', cost })),
      })
      const known = checks.map((check, place) => ({ ...check, place })).filter(({ who }) => clients[who])

      // A batch's checks are simultaneous. The database takes them client by client.
      const byClient = (x, y) => clients[x.who].clientId.localeCompare(clients[y.who].clientId)
      for (const { who, cost, place } of known.toSorted(byClient)) {
        const windows = limitedWindows([clients[who], environment], now)
        const spent = windows.filter(({ limit, used }) => limit === 0 || used + cost > limit)
        expect(verdicts[place].reason).toBe(spent.length > 0 ? 'RATE_LIMITED' : undefined)
        seen[spent.length > 0 ? 'limited' : 'admitted']++
        if (spent.length > 0) {
          expect(verdicts[place].quota.resetAt).toBe(Math.max(...spent.map(({ resetAt }) => resetAt)))
          continue
        }
        for (const subject of [clients[who], environment]) subject.charges.push({ at: now, cost })
        const tightest = limitedWindows([clients[who], environment], now)
          .map(({ used, ...rest }) => ({
            ...rest,
            remaining: rest.limit - used,
            name: rest.window,
            owner: expect.any(String),
          }))
          .reverse()
          .sort((x, y) => x.remaining - y.remaining)[0]
        expect(verdicts[place].quota).toEqual(tightest)
        for (const { limit, used } of windows.filter(({ window }) => window !== 'minute')) {
          const crosses = (fifths) => used * 5 < limit * fifths && (used + cost) * 5 >= limit * fifths
          crossings += [4, 5].filter(crosses).length
        }
      }
    }

    for (const subject of [...clients, environment]) {
      const used = windowsOf(subject, node.clock.now()).map(({ window, used }) => [window, used])
      expect(await shop.used(subject.clientId)).toEqual(Object.fromEntries(used))
    }
    const raised = await node.platform.db.select().from(events).where(eq(events.envId, shop.envId))
    expect(raised.filter(({ type }) => type.startsWith('quota'))).toHaveLength(crossings)
    seen.events += crossings
  })

  await fc.assert(agrees, { seed: 7, numRuns: 25, endOnFailure: true })
  expect(Math.min(...Object.values(seen))).toBeGreaterThan(20)
})
