import { randomUUID } from 'node:crypto'
import { afterAll, beforeAll, expect, test, vi } from 'vitest'
import { lock } from '../../kernel/database/locks.ts'
import { execute } from '../../kernel/operations/execute.ts'
import { countersLock } from '../../metering/limits/schema.ts'
import { registry } from '../../registry.ts'
import { createTestPlatform, type TestPlatform } from '../../testing/index.ts'
import { createShop, tally } from '../../testing/shop.ts'
import { Lane } from './lane.ts'

const SHED = { success: false, reason: 'OVERLOADED', retryAfter: 1 }
let home: TestPlatform

beforeAll(async () => {
  home = await createTestPlatform({ settings: { maxQueuedChecks: 200 } })
  home.clock.set('2027-02-10T10:00:00Z')
})
afterAll(() => home.close())

const flood = (count, key) => ({ checks: Array.from({ length: count }, () => ({ key })) })
const queued = (count) =>
  vi.waitFor(() => expect(home.platform.metrics.queuedChecks).toBe(count), { timeout: 20_000 })

/** Runs `work` while the environment's checks cannot be decided. */
const whileLocked = (shop, work) =>
  home.platform.db.transaction(async (tx) => {
    await lock(tx, countersLock(shop.envId))
    return work()
  })

function join(lane, client, count, { waitedMs = 0, deferred = false } = {}) {
  const submission = {
    checks: Array(count).fill({ hash: client, deferred }),
    outcomes: [],
    refunds: [],
    settlements: [],
  }
  const caller = { submission, answer: { verdicts: [] }, left: count, since: performance.now() - waitedMs }
  lane.add(caller, ({ hash }) => hash, 10_000)
  return caller
}

test('a batch takes clients in turn, and sheds only what one has left over after its turn', () => {
  const lane = new Lane(() => {})
  const waited = { waitedMs: 3000 }
  const [loud, served] = [
    join(lane, 'loud', 900, waited),
    join(lane, 'loud', 50, { ...waited, deferred: true }),
  ]
  const [patient, quiet] = [join(lane, 'patient', 10, waited), join(lane, 'quiet', 1)]
  const sizes = () => lane.takeBatch().map(({ caller, places }) => [caller, places.length])
  expect(sizes()).toEqual([
    [loud, 32],
    [patient, 10],
    [quiet, 1],
  ])
  expect(loud.answer.verdicts.slice(32)).toEqual(Array(868).fill(SHED))
  expect([...sizes(), ...sizes()]).toEqual([
    [served, 32],
    [served, 18],
  ])
})

test('unknown keys wait by address, and gain only a few turns by having many', () => {
  const lane = new Lane(() => {})
  const strangers = (ips) => {
    const submission = { checks: ips.map((ip) => ({ ip, flags: 0 })), outcomes: [] }
    lane.add(
      { submission, answer: { verdicts: [] }, left: ips.length, since: performance.now() },
      () => undefined,
      10_000,
    )
  }
  strangers(Array(500).fill('192.0.2.1'))
  strangers(['192.0.2.2'])
  strangers(Array.from({ length: 900 }, (_, index) => `2001:db8::${index}`))
  expect(lane.takeBatch().map(({ places }) => places.length)).toEqual([32, 1, 6 + 32])
})

test("a full queue sheds the flooding client's checks, and neither another client's nor another environment's", async () => {
  const shop = await createShop(home)
  const [loud, quiet] = [await shop.addClient(), await shop.addClient()]
  await shop.run('environment.create', { projectEnv: 'shop', type: 'staging' })
  const elsewhere = await shop.addClient({ projectEnv: 'shop-staging', templateId: null })
  await shop.batch({ checks: [{ key: loud.key }, { key: quiet.key }] })

  const sent = await whileLocked(shop, async () => {
    const batches = []
    for (const [input, total] of [
      [flood(300, loud.key), 300],
      [flood(100, loud.key), 400],
      [flood(2, quiet.key), 402],
    ]) {
      batches.push(shop.batch(input))
      await queued(total)
    }
    expect(tally(await shop.batch({ projectEnv: 'shop-staging', ...flood(3, elsewhere.key) }))).toEqual({
      ADMITTED: 3,
    })
    return batches
  })
  const [first, second, calm] = await Promise.all(sent)
  expect([second, tally(calm)]).toEqual([Array(100).fill(SHED), { ADMITTED: 2 }])
  // What is shed is neither charged nor logged.
  expect((await shop.used(loud.clientId)).hour).toBe(1 + tally(first).ADMITTED)
  expect((await shop.logs({ clientId: loud.clientId })).pagination.total).toBe(1 + tally(first).ADMITTED)
})

test('however many batches come at once, what is shed gets a verdict, and another team is served', async () => {
  const [shop, other] = [await createShop(home), await createShop(home)]
  const [loud, quiet] = [await shop.addClient(), await other.addClient()]
  await shop.check({ key: loud.key })
  const floods = Promise.all(Array.from({ length: 12 }, () => shop.batch(flood(1000, loud.key))))
  expect(await other.check({ key: quiet.key })).toMatchObject({ success: true })
  const { ADMITTED, OVERLOADED } = tally((await floods).flat())
  expect([ADMITTED <= 1000, ADMITTED + OVERLOADED]).toEqual([true, 12_000])
})

test('a lock that is held for long sheds checks, and is no outage', async () => {
  const shop = await createShop(home)
  const { key, clientId } = await shop.addClient()
  const check = { key, id: randomUUID(), at: home.clock.now() }
  await shop.check(check)
  const outcomes = [{ ...check, status: 204, durationMs: 1 }]
  const answers = await whileLocked(shop, () =>
    Promise.all([
      shop.batch({ checks: [{ key }], outcomes }),
      shop.batch({}),
      shop.batch({ refunds: [check] }).catch((error) => error),
    ]),
  )
  expect(answers).toMatchObject([[SHED], [], { code: 'UNAVAILABLE', retryAfter: 1 }])
  expect((await shop.used(clientId)).hour).toBe(1)
  expect((await shop.logs()).data).toMatchObject([{ httpStatus: 204 }])
})

test('a request that is decided in parts is decided once, though its environment changes between them', async () => {
  const shop = await createShop(home, { rateLimitDay: 50 })
  await shop.configure({ rateLimitMonth: 1000 })
  const { key, clientId } = await shop.addClient()
  await shop.check({ key })
  const stamp = { nonce: randomUUID(), sentAt: home.clock.now(), keepUntil: home.clock.now() + 1 }
  const input = { projectEnv: shop.projectEnv, ...flood(100, key) }
  const send = () =>
    execute({ platform: home.platform, actor: shop.actor, stamp }, registry['validation.batch'], input)
  await home.platform.db.execute(`
    create function touch() returns trigger language plpgsql as $$ begin
      update environments set revision = revision + 1 where id = new.env_id; return null; end $$;
    create trigger touching after insert on usage_journal for each row
    when (new.env_id = '${shop.envId}') execute function touch()`)

  const { verdicts, sharedQuota } = await send()
  expect(tally(verdicts)).toEqual({ ADMITTED: 49, RATE_LIMITED: 51 })
  expect(sharedQuota).toMatchObject({ window: 'month', remaining: 950 })
  await expect(send()).rejects.toMatchObject({ code: 'REPLAYED_ENVELOPE' })
  expect([(await shop.used(clientId)).day, (await shop.logs()).pagination.total]).toEqual([50, 101])
})
