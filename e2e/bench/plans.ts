import { CURRENT } from '../support/release.ts'
import type { Options } from './main.ts'
import { type Ours, ROOMY, type Setting, startOurs } from './ours.ts'
import { alternate, type Comparison, progress } from './report.ts'
import { perSecond, RUN_UP_SECONDS } from './server-mode.ts'
import type { Load } from './wrk.ts'

const CONNECTIONS = 64
/** What every request really costs. Its estimate is 1. */
const UNITS = 7

const FULL_PLAN = {
  monthlyCredits: ROOMY,
  limits: [
    { name: 'orders', limit: ROOMY, per: 'day', routes: ['GET /orders/:id'] },
    { name: 'pace', limit: 10_000, per: 'second', burst: 100_000 },
    { name: 'included', limit: ROOMY, per: 'month' },
  ],
}

/** Gives the load, once it has found the books right. */
type Run = (seconds: number) => Promise<Load>

function expectBetween(what: string, found: unknown, least: number, most = least): void {
  if (Number(found) >= least && Number(found) <= most) return
  throw new Error(`${what}: ${found}, but it should be ${least === most ? least : `${least} to ${most}`}.`)
}

function plain({ load, sql }: Ours): Run {
  return async (seconds) => {
    const result = await load(CONNECTIONS, seconds)
    const [books] = await sql`select
      (select count(*) from request_logs) as logged, (select sum(total) from key_totals) as counted`
    expectBetween('Requests in the usage', books?.counted, Number(books?.logged))
    return result
  }
}

function settling({ load, sql }: Ours): Run {
  return async (seconds) => {
    const result = await load(CONNECTIONS, seconds)
    const [books] = await sql`select log.*,
        (select sum((named -> 'included' ->> 0)::numeric) from counters) as included,
        (select sum(${ROOMY}::bigint - credit_balance) from counters) as paid
      from (
        select count(*) as logged, count(*) filter (where cost = ${UNITS} and estimate = 1) as settled,
          count(*) filter (where cardinality(charged_to) = ${FULL_PLAN.limits.length + 1}) as charged
        from request_logs) as log`
    const logged = Number(books?.logged)
    expectBetween('Settled requests', books?.settled, logged)
    expectBetween('Requests charged to every limit and to the credits', books?.charged, logged)
    expectBetween('Units in the monthly limit', books?.included, logged * UNITS)
    expectBetween('Credits spent', books?.paid, logged * UNITS)
    return result
  }
}

/** Every second client has one request for life, which the warm-up spends. */
async function halfSpent({ load, sql, shop, customers }: Ours): Promise<Run> {
  const spent = customers.filter((_, index) => index % 2 === 1).map(({ clientId }) => clientId)
  const limits = [{ name: 'trial', limit: 1, per: 'total' }]
  for (const id of spent) await shop.rest('PUT', `/client/${id}?project_env=${shop.projectEnv}`, { limits })
  let refusedBefore = 0

  return async (seconds) => {
    const result = await load(CONNECTIONS, seconds)
    const [books] = await sql`select sum(refused) as refused,
        coalesce(sum(refused) filter (where client_id <> all (${spent}::uuid[])), 0) as wronged,
        max(total - refused) filter (where client_id = any (${spent}::uuid[])) as most
      from key_totals`
    // wrk does not wait for the answers that are under way when it stops.
    const refused = Number(books?.refused) - refusedBefore
    expectBetween('Refusals in the usage', refused, result.refused, result.refused + CONNECTIONS)
    expectBetween('Refusals of clients that have room', books?.wronged, 0)
    expectBetween('The most requests admitted under a limit of 1', books?.most, 1)
    refusedBefore += refused
    return result
  }
}

/** What named limits, credits, settling and refusals cost. */
export async function benchPlans({ rounds, seconds, warmUp }: Options): Promise<Comparison[]> {
  const started: Ours[] = []
  async function contender(setting: Setting, toRun: (ours: Ours) => Run | Promise<Run>) {
    const ours = await startOurs({ build: CURRENT, ...setting })
    started.push(ours)
    const run = await toRun(ours)
    await run(warmUp)
    return async () => {
      await run(Math.min(RUN_UP_SECONDS, warmUp))
      return run(seconds)
    }
  }
  const settled = (when: string): Setting => ({
    template: FULL_PLAN,
    appEnv: { SETTLE: when, UNITS: `${UNITS}` },
  })

  try {
    progress('Plans: warming up')
    const contenders = {
      plain: await contender({}, plain),
      streamed: await contender(settled('after'), settling),
      awaited: await contender(settled('before'), settling),
      halfSpent: await contender({ mayBeRefused: true }, halfSpent),
    }
    progress(`Plans: ${CONNECTIONS} connections`)
    const loads = await alternate(rounds, contenders)
    for (const [name, each] of Object.entries(loads)) {
      progress(`  ${name}: ${each.map((load) => Math.round(perSecond([load]))).join(', ')} requests/s`)
    }

    const row = (work: string, ours: Load[]) => ({
      work,
      unit: 'requests/s',
      ours: perSecond(ours),
      against: 'one hourly limit',
      theirs: perSecond(loads.plain),
    })
    return [
      { ...row('Three named limits, credits and settling', loads.streamed), atLeast: 0.6 },
      row('The same, with the response held until it is settled', loads.awaited),
      { ...row('Half the clients at their limit', loads.halfSpent), atLeast: 0.6 },
    ]
  } finally {
    for (const ours of started.reverse()) await ours.close()
  }
}
