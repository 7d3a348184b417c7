import { randomUUID } from 'node:crypto'
import { DAY_MS, HOUR_MS, MINUTE_MS } from '@apikee/protocol/duration'
import fc from 'fast-check'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { lock } from '../../kernel/database/locks.ts'
import { maintainLogs } from '../../metering/logs/retention.ts'
import { fillUnits } from '../../metering/usage/fill-units.ts'
import { sealDays } from '../../metering/usage/seal-days.ts'
import { calendarLock, readSpans } from '../../metering/usage/spans.ts'
import { createTestPlatform, type TestPlatform } from '../../testing/index.ts'
import { createShop } from '../../testing/shop.ts'

/** On the 4th, Lord Howe's clocks go back half an hour, and Santiago's an hour at midnight. */
const START = Date.parse('2027-04-01T00:00:00Z')
const ZONES = ['Australia/Lord_Howe', 'America/Santiago', 'Asia/Kolkata', 'Asia/Kathmandu', 'UTC']

let node: TestPlatform
beforeAll(async () => {
  node = await createTestPlatform()
})
afterAll(() => node.close())

async function openShop(timeZone) {
  const { platform, clock } = node
  const { pool, db } = platform
  clock.set(START)
  const shop = await createShop(node, { limits: [{ name: 'included', limit: 9, per: 'day', soft: true }] })
  const { envId } = shop
  await shop.configure({ timeZone })
  const clients = [await shop.addClient({ keys: [{ name: 'A' }, { name: 'B' }] }), await shop.addClient()]
  const keys = [...clients.flatMap((client) => client.keys), 'unknown-key']
  return {
    ...shop,
    clients,
    /** One request of each key. Those of the past are replayed, as after an outage. */
    async use(cost, at = clock.now()) {
      const refs = keys.map(() => ({ id: randomUUID(), at }))
      const deferred = at < clock.now()
      await shop.batch({
        checks: refs.map((ref, n) => ({
          ...ref,
          key: keys[n],
          cost: cost + n,
          methodPath: `GET:::/${n % 2}`,
          deferred,
        })),
      })
      await shop.batch({
        outcomes: refs.map((ref, n) => ({ ...ref, status: n ? 200 : 500, durationMs: cost * 9 ** n })),
      })
      return refs
    },
    async seal() {
      await platform.rollUp({})
      await sealDays.run(platform)
    },
    /** Leaves its data as the migrations find that of 0.3.0, in a database or a backup. */
    async forgetDays() {
      await pool`delete from traffic_usage where env_id = ${envId} and grain = 'day'`
      for (const table of ['client_days', 'sealed_days', 'unsealed_hours']) {
        await pool`delete from ${pool(table)} where env_id = ${envId}`
      }
    },
    async sealedSpans() {
      const all = { from: new Date(START - 2 * DAY_MS), to: new Date(clock.now()) }
      return (await db.transaction((tx) => readSpans(tx, envId, all))).filter((span) => span.isSealed)
    },
    /** While the calendar is locked, reads use no daily row. */
    byHours: (read) =>
      db.transaction(async (tx) => {
        await lock(tx, calendarLock(envId))
        return read()
      }),
  }
}

async function openWeek(timeZone) {
  const shop = await openShop(timeZone)
  for (let day = 0; day < 6; day++) {
    await shop.use(1)
    node.clock.advance(DAY_MS)
  }
  await shop.seal()
  const totals = async () => {
    const period = { from: new Date(START - DAY_MS).toISOString(), interval: 'day' }
    const all = await shop.run('usage.series', period)
    const one = await shop.run('usage.series', { ...period, clientId: shop.clients[1].clientId })
    return [all.totals.total, one.totals.total]
  }
  return { ...shop, totals }
}

const minutes = (maxHours) => fc.integer({ min: 0, max: maxHours * 4 }).map((n) => n * 15 * MINUTE_MS)
const pick = (...values) => fc.constantFrom(...values)
const step = fc.record(
  {
    wait: minutes(30),
    cost: fc.integer({ min: 1, max: 9 }),
    lateBy: minutes(72),
    event: pick('replay', 'refund', 'settle', 'move', 'forgetUnits', 'fill', 'upgrade', 'retain'),
    zone: pick(...ZONES),
    seals: pick(true, true, false),
    from: minutes(48),
    toEnd: minutes(30),
    interval: pick('day', 'hour'),
    by: pick('client', 'key', 'endpoint', 'reason'),
    rankBy: pick('requests', 'units'),
    exported: pick('hour', 'day', 'month', 'all'),
  },
  { noNullPrototype: true },
)

const history = fc.array(step, { minLength: 9, maxLength: 9 })
const histories = fc.sample(history, { seed: 16, numRuns: ZONES.length, unbiased: true })

test.each(ZONES)(
  'from %s on, every figure is what the hourly rows give, whatever happens',
  async (timeZone) => {
    const { platform, clock } = node
    let readsOfDays = 0
    const shop = await openShop(timeZone)
    const { envId, projectEnv } = shop
    let latest = await shop.use(1)
    clock.advance(DAY_MS)
    const events = {
      replay: ({ cost, lateBy }) => shop.use(cost, Math.max(START, clock.now() - lateBy)),
      refund: () => shop.batch({ refunds: latest.slice(0, 2) }),
      settle: ({ cost }) => shop.batch({ settlements: [{ ...latest[2], units: cost * 7 }] }),
      move: ({ zone }) => shop.configure({ timeZone: zone }),
      forgetUnits: () => platform.pool`update key_usage set units = 0, costed = 0 where env_id = ${envId}`,
      async fill() {
        await platform.pool`update traffic_usage set units = 0, costed = 0 where env_id = ${envId} and grain = 'hour'`
        await shop.seal()
        await platform.pool`insert into unit_fills values (${envId}) on conflict do nothing`
        await fillUnits.run(platform)
      },
      upgrade: shop.forgetDays,
      retain: () => maintainLogs.run(platform),
    }
    for (const each of histories[ZONES.indexOf(timeZone)]) {
      const { interval, by, rankBy } = each
      clock.advance(each.wait)
      await shop.seal()
      await events[each.event](each)
      latest = await shop.use(each.cost)
      if (each.seals) await shop.seal()

      const [from, to] = [START - 2 * DAY_MS + each.from, clock.now() + 1 - each.toEnd + 12 * HOUR_MS]
      const period = { projectEnv, from: new Date(from).toISOString(), to: new Date(to).toISOString() }
      const read = async () => [
        await shop.run('usage.overview', { ...period, interval }),
        await shop.run('usage.breakdown', { ...period, by, rankBy }),
        await shop.run('usage.series', {
          ...period,
          interval,
          clientId: shop.clients[0].clientId,
          by: 'key',
        }),
        await shop.run('usage.export', { ...period, interval: each.exported }),
      ]
      expect(await read(), JSON.stringify(each)).toEqual(await shop.byHours(read))
      if ((await shop.sealedSpans()).length > 0) readsOfDays++
    }
    expect(readsOfDays).toBeGreaterThan(3)
  },
)

test('a sealed day is read from its daily rows alone', async () => {
  const shop = await openWeek('UTC')
  const { pool } = node.platform
  await pool`update client_days set total = total * 10 where env_id = ${shop.envId}`
  await pool`update traffic_usage set total = total * 10 where env_id = ${shop.envId} and grain = 'day'`
  // The sixth day ended just now, and waits for its last outcomes.
  expect(await shop.totals()).toEqual([5 * 40 + 4, 5 * 10 + 1])
  expect(await shop.byHours(shop.totals)).toEqual([24, 6])
})

test('an upgrade, and each change of time zone, has every day sealed in the new calendar', async () => {
  const shop = await openWeek('Asia/Kolkata')
  const hoursOfDays = async () => (await shop.sealedSpans()).map(({ from, to }) => (+to - +from) / HOUR_MS)
  await shop.forgetDays()
  expect(await shop.totals()).toEqual([24, 6])
  await shop.seal()
  expect(await hoursOfDays()).toEqual([24, 24, 24, 24, 24, 24])

  for (const [timeZone, hours] of [
    ['Australia/Lord_Howe', [24, 24, 24, 24.5, 24, 24]],
    ['America/Santiago', [24, 24, 24, 25, 24, 24]],
  ]) {
    await shop.configure({ timeZone })
    expect(await shop.totals()).toEqual([24, 6])
    await shop.seal()
    expect(await hoursOfDays()).toEqual(hours)
    expect(await shop.totals()).toEqual([24, 6])
  }
  expect(await node.platform.pool`select from client_days where env_id = ${shop.envId}`).toHaveLength(6 * 2)
})

test('a late request counts at once, also while its day is being sealed, which happens once an hour', async () => {
  const shop = await openWeek('Asia/Kolkata')
  const { platform, clock } = node
  const late = () => shop.use(1, START + 5 * DAY_MS)
  await late()
  await shop.seal()
  expect(await shop.totals()).toEqual([28, 7])
  expect(await shop.sealedSpans()).toHaveLength(5)

  clock.advance(HOUR_MS)
  let sealing: Promise<void> | undefined
  await platform.pool.begin(async (tx) => {
    // It then waits with the day's traffic already added up.
    await tx`select from client_days where env_id = ${shop.envId} for update`
    sealing = sealDays.run(platform)
    const waiting = () => platform.pool`
      select from pg_stat_activity where datname = current_database() and wait_event = 'transactionid'`
    await expect.poll(waiting, { timeout: 30_000 }).toHaveLength(1)
    await late()
    await platform.rollUp({})
  })
  await sealing
  expect(await shop.totals()).toEqual([32, 8])

  clock.advance(HOUR_MS)
  await shop.seal()
  expect(await shop.sealedSpans()).toHaveLength(6)
  expect(await shop.totals()).toEqual([32, 8])
})

test('after an upgrade, days are sealed only once their units are in', async () => {
  const shop = await openShop('UTC')
  await shop.use(1)
  node.clock.advance(2 * DAY_MS)
  await node.platform.pool`insert into unit_fills values (${shop.envId})`
  await shop.seal()
  expect(await shop.sealedSpans()).toEqual([])
  await fillUnits.run(node.platform)
  await shop.seal()
  expect(await shop.sealedSpans()).not.toEqual([])
})
