import type { Pool } from '../../../packages/core/src/kernel/database/connect.ts'
import type { Run } from '../../../packages/core/src/testing/index.ts'
import type { Cast } from './cast.ts'
import type { Books } from './history.ts'

/** Reads the log, the usage, and every counter whose window holds the whole run. */
export async function readBooks(pool: Pool, run: Run, { envId, customers, limits }: Cast): Promise<Books> {
  const rows = await pool<Books['rows']>`select id, reason, cost from request_logs order by id`
  const stored = await pool`select subject_id, day_used::int, named::text from counters`
  const dayOf = (id: string): number => stored.find((each) => each.subject_id === id)?.day_used ?? 0
  const named = Object.assign({}, ...stored.map((each) => JSON.parse(each.named)))
  const clients = new Map(customers.map(({ client, clientId }) => [client, clientId]))
  const counters: Books['counters'] = [
    { label: 'the day', of: {}, counts: 'units', used: dayOf(envId) },
    ...[...clients].map(([client, id]) => ({
      label: `the day of ${client}`,
      of: { client },
      counts: 'units' as const,
      used: dayOf(id),
    })),
    ...limits.flatMap(({ limit: { label, of, counts, per } }) =>
      per === 'day' || per === 'total' ? { label, of, counts, used: named[label]?.[0] ?? 0 } : [],
    ),
  ]
  const { total, units } = (await run('usage.overview', { projectEnv: 'shop-production' })).totals
  return { rows: [...rows], counters, usage: { total, units } }
}
