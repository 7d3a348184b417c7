import { setTimeout as sleep } from 'node:timers/promises'
import { DAY_MS, HOUR_MS } from '@apikee/protocol/duration'
import type postgres from 'postgres'
import { LATENCY_BOUNDS_MS } from '../../packages/core/src/metering/usage/latency.ts'
import { progress } from './report.ts'

const DAYS = 29
const KEYS_PER_CLIENT = 10
const ENDPOINTS = 20

const latencies = `array[${LATENCY_BOUNDS_MS.map((_, index) => `count(*) filter (where bucket = ${index + 1})`)}]`

/** The measures of a rollup row: its columns, and how log rows add up to each. 0.1.0 has no units. */
const measuresOf = (hasUnits: boolean): Record<string, string> => ({
  total: 'count(*)',
  refused: 'count(reason)',
  failed: '0',
  timed: 'count(duration_ms)',
  duration_sum: 'coalesce(sum(duration_ms), 0)',
  ...(hasUnits && { units: 'count(duration_ms)', costed: 'count(duration_ms)' }),
})

export const LARGE = { keys: 1_000_000, logRows: 10_000_000 }

export const seededClientId = (number: string): string => `md5('client' || ${number})::uuid`

/**
 * Writes a month of history straight into the tables, since sending it would take an hour. Traffic is
 * skewed as real traffic is: a tenth of the keys makes over half of it. 3% is refused.
 */
export async function seedHistory(sql: postgres.Sql, templateId: string, keyCount: number, logCount: number) {
  const [{ id: envId }] = await sql`select id from environments`
  const env = `'${envId}'::uuid`
  const [{ hasUnits }] = await sql`select to_regclass('unit_fills') is not null as "hasUnits"`
  const measures = measuresOf(hasUnits)
  const columns = Object.keys(measures)
  const clientCount = keyCount / KEYS_PER_CLIENT
  // A day that was sealed half written would not be sealed again for an hour.
  await sql`insert into job_runs (name, due_at) values ('seal-days', 'infinity') on conflict (name) do update set due_at = 'infinity'`
  await sql.unsafe(`
    set work_mem = '256MB'; set jit = off; select setseed(0.5);
    insert into clients (id, env_id, tenant, name, type, template_id, created_at, updated_at)
    select ${seededClientId('n')}, ${env}, 'tenant-' || n, 'Firm ' || left(md5(n::text), 10), 'company', '${templateId}',
      now() - interval '40 days' + n * interval '1 s', now()
    from generate_series(0, ${clientCount - 1}) n;
    insert into keys (hash, env_id, id, client_id, name, key_prefix, key_suffix, scopes, environment, origin,
      expires_at, created_at, updated_at)
    select sha256(('key' || n)::bytea), ${env}, md5('key' || n)::uuid, ${seededClientId(`n / ${KEYS_PER_CLIENT}`)},
      'Key ' || n, 'apikee_seeded', 'abcd', '{*}', 'production', 'issued', now() + random() * interval '365 days',
      now() - interval '40 days' + n * interval '1 s', now()
    from generate_series(0, ${keyCount - 1}) n;
    insert into endpoints (env_id, method_path, method, path, name, created_at, updated_at)
    select ${env}, 'GET:::/route' || n, 'GET', '/route' || n, 'Route ' || n, now(), now()
    from generate_series(0, ${ENDPOINTS - 1}) n;
    update environments set client_count = client_count + ${clientCount}, key_count = key_count + ${keyCount};
    update templates set client_count = client_count + ${clientCount}`)

  // It ends at the last whole hour, so the rollups of the live traffic have rows of their own.
  const end = Math.floor(Date.now() / HOUR_MS) * HOUR_MS
  for (let day = Math.floor(end / DAY_MS) - DAYS; day < Math.floor(end / DAY_MS) + 1; day++) {
    const [from, to] = [day, day + 1].map((each) => new Date(each * DAY_MS).toISOString())
    for (const table of ['request_logs', 'request_outcomes']) {
      const name = `${table}_${from.slice(0, 10).replaceAll('-', '')}`
      await sql.unsafe(
        `create table if not exists ${name} partition of ${table} for values from ('${from}') to ('${to}')`,
      )
    }
  }
  for (let day = DAYS; day > 0; day--) {
    await seedDay(sql, env, new Date(end - day * DAY_MS), keyCount, Math.ceil(logCount / DAYS), measures)
  }
  await sql.unsafe(`
    insert into key_totals (env_id, client_id, key_id, ${columns}, last_used_at)
    select env_id, client_id, key_id, ${columns.map((column) => `sum(${column})`)}, max(starts_at)
    from key_usage group by 1, 2, 3`)
  await sql`analyze key_usage, traffic_usage`
  await sql`delete from job_runs where name = 'seal-days'`
  if (hasUnits) await waitUntilSealed(sql, new Date(end - HOUR_MS))
  await sql`vacuum analyze`
  await sql`checkpoint`
}

/** The running platform makes the daily rows itself, as after an upgrade. */
async function waitUntilSealed(sql: postgres.Sql, today: Date): Promise<void> {
  const startedAt = performance.now()
  const unsealed = () =>
    sql`select from unsealed_hours where starts_at < date_trunc('day', ${today}::timestamptz, 'UTC')`
  while ((await unsealed()).length > 0) {
    if (performance.now() - startedAt > HOUR_MS) throw new Error('The days were not sealed within an hour.')
    await sleep(1000)
  }
  progress(`Scale: the days were sealed in ${Math.round((performance.now() - startedAt) / 1000)} s`)
}

function seedDay(
  sql: postgres.Sql,
  env: string,
  start: Date,
  keyCount: number,
  rows: number,
  measures: Record<string, string>,
) {
  const [columns, sums] = [Object.keys(measures), Object.values(measures)]
  return sql.unsafe(`
    with drawn as materialized (
      select timestamptz '${start.toISOString()}' + (n::bigint * ${DAY_MS} / ${rows}) * interval '1 ms' as at,
        gen_random_uuid() as id, floor(${keyCount} * random() ^ 4)::int as key,
        'GET:::/route' || floor(${ENDPOINTS} * random() ^ 2) as method_path,
        case when random() < 0.03 then 'RATE_LIMITED' end as reason, (300 * random() ^ 3)::int as duration
      from generate_series(0, ${rows - 1}) n
    ), made as materialized (
      select at, id, method_path, reason, ${seededClientId(`key / ${KEYS_PER_CLIENT}`)} as client_id,
        md5('key' || key)::uuid::text collate "C" as key_id, date_trunc('hour', at) as hour,
        case when reason is null then duration end as duration_ms,
        case when reason is null then width_bucket(duration, array[${LATENCY_BOUNDS_MS}]) end as bucket
      from drawn
    ), logs as (
      insert into request_logs (env_id, at, id, cost, failed, degraded, client_id, key_id, method_path, reason, path, ip, user_agent)
      select ${env}, at, id, 1, reason is not null, false, client_id, key_id, method_path, reason, '/route', '192.0.2.1', 'seed' from made
    ), outcomes as (
      insert into request_outcomes (env_id, at, id, duration_ms, status)
      select ${env}, at, id, duration_ms, 200 from made where reason is null
    ), traffic as (
      insert into traffic_usage (env_id, grain, starts_at, method_path, reason, ${columns}, latencies)
      select ${env}, 'hour', hour, method_path, coalesce(reason, ''), ${sums}, ${latencies} from made group by 3, 4, 5
    )
    insert into key_usage (env_id, starts_at, client_id, key_id, ${columns}, latencies, magnitude)
    select ${env}, hour, client_id, key_id, ${sums}, ${latencies}, floor(ln(count(*))) from made group by 2, 3, 4`)
}

/** Spread over the clients that there are. */
export async function seedRevokedKeys(sql: postgres.Sql, count: number): Promise<void> {
  await sql`
    insert into keys (hash, env_id, id, client_id, key_prefix, key_suffix, scopes, environment, origin,
      created_at, updated_at, revoked_at)
    select sha256(('key' || n)::bytea), env_id, 'seeded-' || n, ids[n % cardinality(ids) + 1],
      'apikee_seeded', 'abcd', '{*}', 'production', 'issued', now(), now(), now()
    from (select env_id, array_agg(id) as ids from clients group by env_id) as owners, generate_series(1, ${count}::int) n`
  await sql`update environments set key_count = key_count + ${count}`
  await sql`vacuum analyze`
  await sql`checkpoint`
}
