import { randomUUID } from 'node:crypto'
import { setTimeout as sleep } from 'node:timers/promises'
import { DAY_MS } from '@apikee/protocol/duration'
import postgres from 'postgres'
import { expect, onTestFinished, test } from 'vitest'
import { startPgBouncer } from '../support/pgbouncer.ts'
import { createTestDatabase, startPlatform } from '../support/platform.ts'
import { createShop } from '../support/shop.ts'
import { connect, LOG_EVERYTHING } from '../support/traffic.ts'

const CALLERS = 8
/** Each node is killed in a wave of its own. */
const ROUNDS_PER_WAVE = 48
const ROUNDS = 3 * ROUNDS_PER_WAVE
const [ESTIMATE, REAL_COST, TOP_UP, FIRST_GRANT] = [5, 2, 7, 10_000]

/** What admits how many, at the estimate. Each runs out at another moment. */
const LIMITED = {
  lifetime: [70, { limits: [{ name: 'trial', limit: 70 * ESTIMATE, per: 'total' }] }],
  route: [
    115,
    {
      limits: [{ name: 'reports', limit: 115, per: 'month', routes: ['POST /reports'], counts: 'requests' }],
    },
  ],
  bucket: [20, { limits: [{ name: 'pace', limit: 1, per: 'month', burst: 20 * ESTIMATE }] }],
  rotated: [65, { keys: [{ limits: [{ name: 'own', limit: 65 * ESTIMATE, per: 'month' }] }] }],
  prepaid: [110, {}],
} as const

test.each(['directly', 'through PgBouncer'])(
  'three nodes that reach their database %s keep exact books through kill -9',
  { timeout: 300_000 },
  async (route) => {
    const databaseUrl = await createTestDatabase()
    const pooler = route === 'directly' ? undefined : await startPgBouncer(databaseUrl)
    onTestFinished(() => pooler?.close())
    const nodes = await Promise.all(
      [1, 2, 3].map(() => startPlatform({ databaseUrl: pooler?.url ?? databaseUrl, env: LOG_EVERYTHING })),
    )
    for (const node of nodes) onTestFinished(() => node.close())
    const shop = await createShop(nodes[0])
    const { projectEnv, templateId } = shop

    let retries = 0
    /** Tries the nodes in turn until one answers. */
    async function insist(first: number, path: string, bodyOf: (isRetry: boolean) => object) {
      for (let attempt = 0; ; attempt++) {
        try {
          const answer = await shop.rest('POST', path, bodyOf(attempt > 0), nodes[(first + attempt) % 3].url)
          if (answer.verdicts?.some(({ reason }) => reason === 'OVERLOADED')) throw new Error('It was shed.')
          return answer
        } catch (error) {
          if (attempt === 50) throw error
          retries++
          await sleep(10 * attempt)
        }
      }
    }
    const grant = (node, { clientId }, amount, idempotencyKey) =>
      insist(node, `/client/${clientId}/credits`, () => ({ amount, idempotencyKey }))

    // No cycle ends while the test runs.
    const cycleStart = new Date(Date.now() - 10 * DAY_MS).toISOString()
    async function addClient(name, fields = {}) {
      const item = { name, type: 'company', templateId, cycleStart, keys: [{}], ...fields }
      const [{ id, keys }] = await shop.rest('POST', `/client?project_env=${projectEnv}`, [item])
      return { clientId: id, keyId: keys[0].id, keys: [keys[0].rawKey], admitted: 0 }
    }
    const customers = {}
    for (const [name, [, fields]] of Object.entries(LIMITED)) customers[name] = await addClient(name, fields)
    const included = { limits: [{ name: 'included', limit: 100, per: 'month', soft: true }] }
    customers.settled = await addClient('settled', included)
    const streamed = await addClient('streamed', included)
    const { rotated, prepaid, settled } = customers
    rotated.keys.push((await shop.rest('POST', `/key/${rotated.keyId}/rotate`, {})).rawKey)
    await grant(0, prepaid, LIMITED.prepaid[0] * ESTIMATE + 1, 'first')
    for (const customer of [settled, streamed]) await grant(0, customer, FIRST_GRANT, 'first')

    // An app knows one node, so it has to keep its settlements while that is away.
    const sdks = nodes.map(({ url }) => connect(shop, url, { onError: () => {} }))
    onTestFinished(async () => void (await Promise.all(sdks.map((sdk) => sdk.close()))))
    async function stream(round: number) {
      const verdict = await sdks[round % 3].validate(streamed.keys[0], { cost: ESTIMATE })
      if (!verdict.ok) return
      streamed.admitted++
      await verdict.claims.settle(REAL_COST)
    }

    async function ask(round: number, customer) {
      const ref = { id: randomUUID(), at: Date.now() }
      const check = {
        ...ref,
        key: customer.keys[round % customer.keys.length],
        cost: ESTIMATE,
        methodPath: 'POST:::/reports',
      }
      const { verdicts } = await insist(round, '/validate', (retry) => ({
        projectEnv,
        checks: [{ ...check, retry }],
      }))
      if (verdicts[0].success) customer.admitted++
      if (customer !== settled) return
      const settlements = [{ ...ref, units: REAL_COST }]
      await Promise.all(
        [0, 1].map((step) => insist(round + step, '/validate', () => ({ projectEnv, settlements }))),
      )
    }

    for (const [wave, victim] of nodes.entries()) {
      let round = wave * ROUNDS_PER_WAVE
      let restarted: Promise<void> | undefined
      const caller = async () => {
        while (round < (wave + 1) * ROUNDS_PER_WAVE) {
          const own = round++
          if (own % ROUNDS_PER_WAVE === 20) restarted = victim.kill().then(() => victim.restart())
          await Promise.all([
            ...Object.values(customers).map((customer) => ask(own, customer)),
            ...(own % 4 === 0 ? [0, 1, 2].map((node) => grant(node, settled, TOP_UP, `payment ${own}`)) : []),
            stream(own),
          ])
        }
      }
      await Promise.all(Array.from({ length: CALLERS }, caller))
      await restarted
    }

    expect(retries).toBeGreaterThan(30)
    for (const [name, [admitted]] of Object.entries(LIMITED))
      expect(customers[name].admitted, name).toBe(admitted)
    expect(settled.admitted).toBe(ROUNDS)
    expect(streamed.admitted).toBeGreaterThan(20)

    const sql = postgres(databaseUrl, { max: 1 })
    onTestFinished(() => sql.end())
    const readLog = async ({ clientId }) => {
      const [sums] = await sql`
        select count(*)::int as requests, count(*) filter (where reason is null)::int as admitted,
          sum(cost) filter (where reason is null)::int as units
        from request_logs where client_id = ${clientId}`
      return sums
    }
    await expect
      .poll(() => readLog(streamed), { timeout: 60_000, interval: 200 })
      .toMatchObject({ admitted: streamed.admitted, units: streamed.admitted * REAL_COST })

    const { data: usage } = await shop.rest('GET', `/export/usage?project_env=${projectEnv}`)
    for (const customer of [...Object.values(customers), streamed]) {
      const isSettled = customer === settled || customer === streamed
      const units = customer.admitted * (isSettled ? REAL_COST : ESTIMATE)
      const log = await readLog(customer)
      expect(log).toEqual({
        requests: customer === streamed ? log.requests : ROUNDS,
        admitted: customer.admitted,
        units,
      })
      const sum = (field) =>
        usage.reduce((total, row) => total + (row.clientId === customer.clientId ? row[field] : 0), 0)
      expect({ requests: sum('requests'), admitted: sum('admitted'), units: sum('units') }).toEqual(log)
      expect(sum('overage')).toBe(isSettled ? Math.max(0, units - 100) : 0)
    }

    for (const [customer, expected] of [
      [prepaid, 1],
      [settled, FIRST_GRANT + (ROUNDS / 4) * TOP_UP - ROUNDS * REAL_COST],
      [streamed, FIRST_GRANT - streamed.admitted * REAL_COST],
    ]) {
      const { balance, ledger } = await shop.rest('GET', `/client/${customer.clientId}/credits?limit=100`)
      expect([balance, ledger.reduce((sum, { amount }) => sum + amount, 0)]).toEqual([expected, expected])
    }
    const [{ deadlocks }] =
      await sql`select deadlocks::int from pg_stat_database where datname = current_database()`
    expect(deadlocks).toBe(0)
  },
)
