import { UNMATCHED_METHOD_PATH } from '@apikee/protocol/method-path'
import { type SQL, sql } from 'drizzle-orm'
import { routines } from '../../kernel/database/routines.ts'
import { type HourGrid, hourOfMinute } from './hours.ts'
import { LATENCY_BOUNDS_MS } from './latency.ts'
import { addMeasures, measures, perBucket, sumMeasures } from './measures.ts'

/** They bound the time and the memory of one pass, however large the backlog. */
const ROWS_PER_PASS = 10_000
const ITEMS_PER_PASS = 200_000

const sumLatencies = perBucket((bucket) => `coalesce(sum(timed) filter (where bucket = ${bucket}), 0)`)
const addLatencies = perBucket((bucket) => `old.latencies[${bucket}] + excluded.latencies[${bucket}]`)
const latencyBounds = sql.raw(`array[${LATENCY_BOUNDS_MS.join(', ')}]`)

/**
 * Moves the oldest journal rows of one environment into the outcomes and the rollups, and answers with
 * what the fraud rules need.
 */
export function rollUpStatement(envId: string, hours: HourGrid): SQL {
  return sql`
    with taken as (
      delete from usage_journal
      where env_id = ${envId} and id = any (array(
        select id from (
          select id, sum(size) over (order by id) - size as items_before
          from usage_journal where env_id = ${envId} order by id limit ${ROWS_PER_PASS}) as oldest
        where items_before < ${ITEMS_PER_PASS}))
      returning *
    ),

    -- 1. Verdicts and their corrections, added up by the minute.
    checks as (
      select at - at % 60000 as minute, client_id, key_id collate "C" as key_id,
        method_path collate "C" as method_path, reason collate "C" as reason, ip,
        sum(weight) as total, coalesce(sum(weight) filter (where has_units and reason is null), 0) as costed,
        coalesce(sum(units), 0)::bigint as units, coalesce(sum(overage), 0)::bigint as overage, max(at) as last_at,
        coalesce(width_bucket(duration_ms, ${latencyBounds}), 0) as bucket, count(*) filter (where status >= 400) as failed,
        count(duration_ms) as timed, coalesce(sum(duration_ms), 0) as duration_sum
      from (
        -- Lists that are unnested in a select list are read side by side.
        select weight, units is not null as has_units, unnest(ats) as at, unnest(client_ids) as client_id,
          unnest(key_ids) as key_id, unnest(method_paths) as method_path, unnest(reasons) as reason,
          unnest(ips) as ip, unnest(units) as units, unnest(overages) as overage,
          unnest(statuses) as status, unnest(durations) as duration_ms
        from taken) as item
      where at is not null
      group by minute, client_id, item.key_id collate "C", item.method_path collate "C", item.reason collate "C", ip, bucket
    ),

    -- 2. The handlers' answers. Each counts once, and only for an admitted check that is in the log.
    reported as materialized (
      select distinct on (at, id) * from (
        select ${routines}.to_time(unnest(outcome_ats)) as at, unnest(outcome_ids) as id,
          unnest(outcome_durations) as duration_ms, unnest(outcome_statuses) as status
        from taken) as outcome
    ),
    -- Under load many checks share a millisecond, so the tables are searched once for each of those.
    moments as materialized (select distinct at as moment from reported),
    admitted as materialized (
      select entry.* from moments, lateral (
        select at, id, client_id, key_id, method_path from request_logs
        where env_id = ${envId} and at = moment and reason is null offset 0) as entry
    ),
    known as materialized (
      select outcome.* from moments, lateral (
        select at, id from request_outcomes where env_id = ${envId} and at = moment offset 0) as outcome
    ),
    handled as (
      select * from reported join admitted using (at, id)
      where not exists (select from known where known.at = reported.at and known.id = reported.id)
    ),
    -- In the order of their index, which saves a sixth of the pass.
    into_outcomes as (
      insert into request_outcomes (env_id, at, id, duration_ms, status)
      select ${envId}::uuid, at, id, duration_ms, status from handled order by at, id
    ),
    answers as (
      select date_bin('1 minute', at, timestamptz 'epoch') as minute, client_id, key_id, method_path,
        width_bucket(duration_ms, ${latencyBounds}) as bucket,
        count(*) filter (where status >= 400) as failed, count(*) as timed, sum(duration_ms) as duration_sum
      from handled
      group by minute, client_id, key_id, method_path, bucket
    ),

    -- 3. Both in one shape, by key and by endpoint.
    facts as (
      select ${routines}.to_time(minute) as minute, client_id, key_id, method_path, coalesce(reason, '') as reason,
        total, case when reason is null then 0 else total end as refused, units, costed, overage, last_at,
        bucket, failed, timed, duration_sum
      from checks
      union all
      select minute, client_id, key_id, method_path, '' as reason,
        0 as total, 0 as refused, 0 as units, 0 as costed, 0 as overage, null as last_at,
        bucket, failed, timed, duration_sum
      from answers
    ),
    endpoint_facts as (
      select minute, reason, bucket, ${sumMeasures}, coalesce(
        (select method_path from endpoints where env_id = ${envId} and endpoints.method_path = facts.method_path),
        ${UNMATCHED_METHOD_PATH}) as endpoint
      from facts group by minute, method_path, reason, bucket
    ),

    -- 4. The four rollups.
    into_traffic_usage as (
      insert into traffic_usage as old (env_id, grain, starts_at, method_path, reason, ${measures}, latencies)
      select ${envId}::uuid, grain, starts_at, endpoint, reason, ${sumMeasures}, ${sumLatencies}
      from endpoint_facts, lateral (values ('minute', minute), ('hour', ${hourOfMinute(hours)})) as span (grain, starts_at)
      group by grain, starts_at, endpoint, reason
      on conflict on constraint traffic_usage_pk do update set ${addMeasures}, latencies = ${addLatencies}
    ),
    into_endpoint_totals as (
      insert into endpoint_totals as old (env_id, method_path, ${measures})
      select ${envId}::uuid, endpoint, ${sumMeasures} from endpoint_facts group by endpoint
      on conflict (env_id, method_path) do update set ${addMeasures}
    ),
    into_key_usage as (
      insert into key_usage as old (env_id, client_id, key_id, starts_at, ${measures}, overage, latencies, magnitude)
      select ${envId}::uuid, client_id, key_id, ${hourOfMinute(hours)} as hour, ${sumMeasures}, sum(overage),
        ${sumLatencies}, floor(ln(greatest(sum(total), 1)::float8))
      from facts where key_id is not null group by client_id, key_id, hour
      on conflict on constraint key_usage_pk do update
      set ${addMeasures}, overage = old.overage + excluded.overage, latencies = ${addLatencies},
        magnitude = floor(ln(greatest(old.total + excluded.total, 1)::float8))
    ),
    into_key_totals as (
      insert into key_totals as old (env_id, client_id, key_id, ${measures}, last_used_at)
      select ${envId}::uuid, client_id, key_id, ${sumMeasures}, ${routines}.to_time(max(last_at))
      from facts where key_id is not null group by client_id, key_id
      on conflict (client_id, key_id, env_id) do update
      set ${addMeasures}, last_used_at = greatest(old.last_used_at, excluded.last_used_at)
    )

    select
      (select count(*) = ${ROWS_PER_PASS} or sum(size) >= ${ITEMS_PER_PASS} from taken) as more,
      (select json_agg(json_build_object('at', at, 'id', id)) from handled where status >= 400) as failures,
      (select json_agg(sighting) from (
        select key_id as "keyId", client_id as "clientId", host(ip) as ip, minute, sum(total) as count
        from checks where key_id is not null group by key_id, client_id, checks.ip, minute
        having sum(total) > 0) as sighting) as sightings,
      (select json_agg(bad_key) from (
        select distinct host(ip) as ip, fingerprint
        from taken, unnest(bad_key_ips, bad_key_fingerprints) as tried (ip, fingerprint)) as bad_key) as "badKeys"`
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
