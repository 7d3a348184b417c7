import { UNMATCHED_METHOD_PATH } from '@apikee/protocol/method-path'
import { type SQL, sql } from 'drizzle-orm'
import { toTime } from '../../kernel/database/time.ts'
import { LATENCY_BOUNDS_MS } from './latency.ts'

/** They bound the time and the memory of one pass, however large the backlog. */
const ROWS_PER_PASS = 10_000
const ITEMS_PER_PASS = 200_000

const MEASURES = ['total', 'refused', 'failed', 'timed', 'duration_sum']
const BUCKETS = LATENCY_BOUNDS_MS.map((_, index) => index + 1)

const measures = sql.raw(MEASURES.join(', '))
const summed = sql.raw(MEASURES.map((each) => `sum(${each})`).join(', '))
const added = sql.raw(MEASURES.map((each) => `${each} = old.${each} + excluded.${each}`).join(', '))
const latencies = sql.raw(
  `array[${BUCKETS.map((bucket) => `coalesce(sum(timed) filter (where bucket = ${bucket}), 0)`).join(', ')}]`,
)
const addedLatencies = sql.raw(
  `latencies = array[${BUCKETS.map((bucket) => `old.latencies[${bucket}] + excluded.latencies[${bucket}]`).join(', ')}]`,
)
const magnitudeOf = (total: string): SQL => sql.raw(`floor(ln(greatest(${total}, 1)::float8))`)
const fromMs = (column: string): SQL => sql.raw(toTime(column))

/**
 * Moves the oldest journal rows of one environment into the outcomes and the rollups, and answers with
 * what the fraud rules need. `hourOffset` aligns the hours with the environment's time zone.
 */
export function rollUpStatement(envId: string, hourOffset: number): SQL {
  const hourOf = sql`date_bin('1 hour', minute, timestamptz 'epoch' + ${hourOffset}::int * interval '1 ms')`
  return sql`
    with taken as (
      delete from usage_journal
      where env_id = ${envId} and id = any (array(
        select id from (
          select id, sum(size) over (order by id) - size as before
          from usage_journal where env_id = ${envId} order by id limit ${ROWS_PER_PASS}) oldest
        where before < ${ITEMS_PER_PASS}))
      returning *
    ),
    checks as (
      select c.at - c.at % 60000 as minute, c.client_id, c.key_id collate "C" as key_id,
             c.method_path collate "C" as method_path, c.reason collate "C" as reason, c.ip,
             sum(weight) as total, max(c.at) as last_at
      from (
        select weight, unnest(ats), unnest(client_ids), unnest(key_ids), unnest(method_paths), unnest(reasons), unnest(ips)
        from taken) as c (weight, at, client_id, key_id, method_path, reason, ip)
      where c.at is not null
      group by 1, 2, 3, 4, 5, 6
    ),
    reported as materialized (
      select distinct on (at, id) * from (
        select ${fromMs('unnest(outcome_ats)')} as at, unnest(outcome_ids) as id,
               unnest(outcome_durations) as duration_ms, unnest(outcome_statuses) as status
        from taken) r
    ),
    -- Under load many checks share a millisecond, so the tables are searched once for each of those.
    moments as materialized (select distinct at as moment from reported),
    -- An outcome counts once, and only for an admitted check that is in the log.
    handled as (
      select * from reported
      join (
        select log.* from moments, lateral (
          select at, id, client_id, key_id, method_path from request_logs
          where env_id = ${envId} and at = moment and reason is null offset 0) log
        offset 0) admitted using (at, id)
      where not exists (
        select from (
          select earlier.* from moments, lateral (
            select at, id from request_outcomes where env_id = ${envId} and at = moment offset 0) earlier
          offset 0) known
        where known.at = reported.at and known.id = reported.id)
    ),
    into_outcomes as (
      insert into request_outcomes (env_id, at, id, duration_ms, status)
      select ${envId}::uuid, at, id, duration_ms, status from handled
    ),
    facts as (
      select ${fromMs('minute')} as minute, client_id, key_id, method_path, reason, total,
             case when reason is null then 0 else total end as refused,
             0 as failed, 0 as timed, 0 as duration_sum, 0 as bucket, last_at
      from checks
      union all
      select date_bin('1 minute', at, timestamptz 'epoch'), client_id, key_id, method_path, null, 0, 0,
             count(*) filter (where status >= 400), count(*), sum(duration_ms),
             width_bucket(duration_ms, ${sql.raw(`array[${LATENCY_BOUNDS_MS.join(', ')}]`)}), null
      from handled
      group by 1, 2, 3, 4, 11
    ),
    endpoint_facts as (
      select f.minute, f.reason, f.bucket, ${measures}, coalesce(
        (select e.method_path from endpoints e where e.env_id = ${envId} and e.method_path = f.method_path),
        ${UNMATCHED_METHOD_PATH}) as method_path
      from (
        select minute, method_path, coalesce(reason, ''), bucket, ${summed} from facts group by 1, 2, 3, 4
      ) as f (minute, method_path, reason, bucket, ${measures})
    ),
    into_traffic_usage as (
      insert into traffic_usage as old (env_id, grain, starts_at, method_path, reason, ${measures}, latencies)
      select ${envId}::uuid, grain, starts_at, method_path, reason, ${summed}, ${latencies}
      from endpoint_facts, lateral (values ('minute', minute), ('hour', ${hourOf})) as g (grain, starts_at)
      group by grain, starts_at, method_path, reason
      on conflict on constraint traffic_usage_pk do update set ${added}, ${addedLatencies}
    ),
    into_endpoint_totals as (
      insert into endpoint_totals as old (env_id, method_path, ${measures})
      select ${envId}::uuid, method_path, ${summed} from endpoint_facts group by method_path
      on conflict (env_id, method_path) do update set ${added}
    ),
    into_key_usage as (
      insert into key_usage as old (env_id, client_id, key_id, starts_at, ${measures}, latencies, magnitude)
      select ${envId}::uuid, client_id, key_id, ${hourOf}, ${summed}, ${latencies}, ${magnitudeOf('sum(total)')}
      from facts where key_id is not null group by 2, 3, 4
      on conflict on constraint key_usage_pk do update
      set ${added}, ${addedLatencies}, magnitude = ${magnitudeOf('old.total + excluded.total')}
    ),
    into_key_totals as (
      insert into key_totals as old (env_id, client_id, key_id, ${measures}, last_used_at)
      select ${envId}::uuid, client_id, key_id, ${summed}, ${fromMs('max(last_at)')}
      from facts where key_id is not null group by 2, 3
      on conflict (client_id, key_id, env_id) do update
      set ${added}, last_used_at = greatest(old.last_used_at, excluded.last_used_at)
    )
    select
      (select count(*) = ${ROWS_PER_PASS} or sum(size) >= ${ITEMS_PER_PASS} from taken) as more,
      (select json_agg(json_build_object('at', at, 'id', id)) from handled where status >= 400) as failures,
      (select json_agg(s) from (
        select key_id as "keyId", client_id as "clientId", host(ip) as ip, minute, sum(total) as count
        from checks where key_id is not null group by key_id, client_id, checks.ip, minute
        having sum(total) > 0) s) as sightings,
      (select json_agg(b) from (
        select distinct host(ip) as ip, fingerprint
        from taken, unnest(bad_key_ips, bad_key_fingerprints) as b (ip, fingerprint)) b) as "badKeys"`
}

/** The planner is not shown the environment: if it took it for a small one, it would read its whole log. */
export function markFailedStatement(envId: string, failures: { at: string; id: string }[]): SQL {
  const list = (field: 'at' | 'id'): string => `{${failures.map((failure) => failure[field])}}`
  return sql`
    update request_logs log set failed = true
    from (
      select array[${envId}::uuid], * from unnest(${list('at')}::text::timestamptz[], ${list('id')}::text::uuid[]) offset 0
    ) as failure (env_ids, at, id)
    where log.env_id = any (failure.env_ids) and log.at = failure.at and log.id = failure.id`
}
