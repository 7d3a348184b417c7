import { UNMATCHED_METHOD_PATH } from '@apikee/protocol/method-path'
import { eq, type SQL, sql } from 'drizzle-orm'
import type { Database } from '../../kernel/database/connect.ts'
import { lock } from '../../kernel/database/locks.ts'
import { routines } from '../../kernel/database/routines.ts'
import type { Job } from '../../kernel/jobs/scheduler.ts'
import { usageLock } from './roll-up.ts'
import { unitFills } from './schema.ts'

/** Well within a job's lease. */
const RUN_MS = 20_000

/**
 * Gives the rollups from before 0.3.0 their units, from the log: an hour at a time, newest first. In the
 * migration, reading a large log would keep every node's requests waiting.
 */
export const fillUnits: Job = {
  name: 'fill-units',
  everyMs: 5000,
  async run(platform, stopping) {
    const { db } = platform
    let pending = await db.select({ envId: unitFills.envId }).from(unitFills)
    if (pending.length === 0) return
    await platform.rollUp({ stopping })

    const endsAt = performance.now() + RUN_MS
    while (pending.length > 0) {
      const unfinished: typeof pending = []
      for (const fill of pending) {
        if (stopping?.aborted || performance.now() > endsAt) return
        if (await db.transaction((tx) => fillNextHour(tx, fill.envId))) unfinished.push(fill)
      }
      pending = unfinished
    }
  },
}

/** Answers whether to go on. */
async function fillNextHour(tx: Database, envId: string): Promise<boolean> {
  const ofEnvironment = eq(unitFills.envId, envId)
  await lock(tx, `fill units ${envId}`)
  const [fill] = await tx.select().from(unitFills).where(ofEnvironment)
  if (!fill) return false
  const [next] = await tx.execute<{ hour: number | null; must_wait: boolean }>(sql`
    select ${routines}.to_ms(max(starts_at))::float8 as hour,
      exists (select from usage_journal where env_id = ${envId} and units is null) as must_wait
    from traffic_usage
    where env_id = ${envId} and grain = 'hour' and costed <> total - refused
      and starts_at < coalesce(${fill.reached}::timestamptz, 'infinity')
      and starts_at > (select min(at) from request_logs where env_id = ${envId}) - interval '1 hour'`)
  // Journal rows from before the upgrade go into the rollups first.
  if (!next || next.must_wait) return false
  if (next.hour === null) {
    await tx.delete(unitFills).where(ofEnvironment)
    return false
  }
  const hour = new Date(next.hour)
  // A planner that took the hour for a quiet one would read its log again for every key.
  await tx.execute(sql`
    select set_config('enable_nestloop', 'off', true), set_config('jit', 'off', true), set_config('work_mem', '64MB', true)`)
  await tx.execute(fillStatement(envId, hour))
  await tx.update(unitFills).set({ reached: hour }).where(ofEnvironment)
  return true
}

/**
 * A row is filled only if the log still holds every request that it admitted. One statement sees the log, the
 * journal and the rollups at one moment, and what it finds missing is added, so traffic can go on meanwhile.
 */
function fillStatement(envId: string, hour: Date): SQL {
  const inHour = (time: SQL): SQL =>
    sql`${time} >= ${hour}::timestamptz and ${time} < ${hour}::timestamptz + interval '1 hour'`
  return sql`
    -- What the rollups should hold: the log, less what is still on its way to them.
    with due as not materialized (
      select at, client_id, key_id, method_path, 1 as admitted, cost as units
      from request_logs where env_id = ${envId} and ${inHour(sql`at`)} and reason is null
      union all
      select at, client_id, key_id, method_path, -weight, -coalesce(units, 0)
      from (
        select weight, ${routines}.to_time(unnest(ats)) as at, unnest(client_ids) as client_id, unnest(key_ids) as key_id,
          unnest(method_paths) as method_path, unnest(reasons) as reason, unnest(units) as units
        from usage_journal where env_id = ${envId}) as item
      where ${inHour(sql`at`)} and reason is null
    ),

    key_gaps as materialized (
      select client_id, key_id,
        coalesce(logged.units, 0) - stored.units as units, stored.total - stored.refused - stored.costed as costed
      from key_usage as stored
      left join (
        select client_id, key_id, sum(admitted) as admitted, sum(units) as units from due group by client_id, key_id
      ) as logged using (client_id, key_id)
      where env_id = ${envId} and starts_at = ${hour}::timestamptz
        and stored.total - stored.refused = coalesce(logged.admitted, 0)
    ),

    by_route as materialized (
      select grain, starts_at, method_path, sum(admitted) as admitted, sum(units) as units
      from (
        select date_bin('1 minute', at, timestamptz 'epoch') as minute, method_path,
          sum(admitted) as admitted, sum(units) as units
        from due group by minute, method_path
      ) as by_minute, lateral (values ('minute', minute), ('hour', ${hour}::timestamptz)) as span (grain, starts_at)
      group by grain, starts_at, method_path
    ),
    by_span as (
      select grain, starts_at, sum(admitted) as admitted, sum(units) as units from by_route group by grain, starts_at
    ),
    -- A route that was registered in mid-hour has only part of its requests, and gets that part of their units.
    shares as (
      select grain, starts_at, method_path, stored.units, stored.costed, total - refused as admitted,
        case when method_path = ${UNMATCHED_METHOD_PATH} then 0
          else coalesce(div(by_route.units * (total - refused), nullif(by_route.admitted, 0)), 0) end as share
      from traffic_usage as stored left join by_route using (grain, starts_at, method_path)
      where env_id = ${envId} and reason = '' and (
        (grain = 'hour' and starts_at = ${hour}::timestamptz) or (grain = 'minute' and ${inHour(sql`starts_at`)}))
    ),
    -- The unmatched entry gets the rest.
    traffic_gaps as materialized (
      select grain, starts_at, method_path, units, costed from (
        select grain, starts_at, method_path, shares.admitted - shares.costed as costed,
          case when method_path = ${UNMATCHED_METHOD_PATH} then coalesce(by_span.units, 0) - sum(share) over span
            else share end - shares.units as units,
          sum(shares.admitted) over span = coalesce(by_span.admitted, 0) as is_whole
        from shares left join by_span using (grain, starts_at)
        window span as (partition by grain, starts_at)) as gap
      where is_whole
    ),

    -- The rollup's lock is taken once the reading is done, and before any row is changed.
    locked as materialized (
      select pg_advisory_xact_lock(hashtextextended(${usageLock(envId)}, 0))
      from (select count(*) from key_gaps) as keys_read, (select count(*) from traffic_gaps) as traffic_read
      where keys_read.count + traffic_read.count > 0
    ),
    into_key_usage as (
      update key_usage as stored set units = stored.units + gap.units, costed = stored.costed + gap.costed
      from key_gaps as gap, locked
      where (stored.env_id, stored.starts_at, stored.client_id, stored.key_id)
        = (${envId}::uuid, ${hour}::timestamptz, gap.client_id, gap.key_id)
    ),
    into_key_totals as (
      update key_totals as stored set units = stored.units + gap.units, costed = stored.costed + gap.costed
      from key_gaps as gap, locked
      where (stored.env_id, stored.client_id, stored.key_id) = (${envId}::uuid, gap.client_id, gap.key_id)
    ),
    into_traffic_usage as (
      update traffic_usage as stored set units = stored.units + gap.units, costed = stored.costed + gap.costed
      from traffic_gaps as gap, locked
      where (stored.env_id, stored.grain, stored.starts_at, stored.method_path, stored.reason)
        = (${envId}::uuid, gap.grain, gap.starts_at, gap.method_path, '')
    )
    update endpoint_totals as stored set units = stored.units + gap.units, costed = stored.costed + gap.costed
    from traffic_gaps as gap, locked
    where (stored.env_id, stored.method_path) = (${envId}::uuid, gap.method_path) and gap.grain = 'hour'`
}
