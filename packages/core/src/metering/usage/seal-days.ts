// Adds up each finished day's hourly rows into daily ones. The hourly rows stay the truth: a trigger notes every
// change to them in `unsealed_hours`, and reads take such a day from its hours until it is sealed again.

import { HOUR_MS, MINUTE_MS } from '@apikee/protocol/duration'
import { and, eq, gt, lt, ne, or, type SQL, sql } from 'drizzle-orm'
import { environments } from '../../catalog/environments/schema.ts'
import type { Database } from '../../kernel/database/connect.ts'
import { lock } from '../../kernel/database/locks.ts'
import { routines } from '../../kernel/database/routines.ts'
import type { Job } from '../../kernel/jobs/scheduler.ts'
import { windowsAt } from '../limits/windows.ts'
import { measures, perBucket, sumMeasures } from './measures.ts'
import { carryOn } from './roll-up.ts'
import { sealedDays } from './schema.ts'
import { calendarLock, type Span, within } from './spans.ts'

/** Well within a job's lease. */
const RUN_MS = 15_000
/** Most outcomes and settlements of a day's last requests have come by then. */
const GRACE_MS = 10 * MINUTE_MS
/** A trickle of late rows must not have a large day added up over and over. */
const RESEAL_AFTER_MS = HOUR_MS
/** Keeps each statement far from the query timeout. */
const ROWS_PER_STATEMENT = 250_000

const sumLatencies = perBucket((bucket) => `sum(latencies[${bucket}])`)

export const sealDays: Job = {
  name: 'seal-days',
  everyMs: 20_000,
  async run(platform, stopping) {
    const { db, clock } = platform
    const endsAt = performance.now() + RUN_MS
    let pending = await findBehind(db, clock.now())
    // A day each in turn, so that one long history does not keep the others waiting.
    while (pending.length > 0) {
      const unfinished: string[] = []
      for (const envId of pending) {
        if (stopping?.aborted || performance.now() > endsAt) return
        const more = await db
          .transaction((tx) => sealNextDay(tx, envId, clock.now()))
          .catch((error) => carryOn(platform, error, `A day of ${envId} could not be added up`))
        if (more) unfinished.push(envId)
      }
      pending = unfinished
    }
  },
}

function dayAt(time: number, timeZone: string): Span {
  const { starts, ends } = windowsAt(time, timeZone)
  return { from: new Date(starts[2] as number), to: new Date(ends[2] as number) }
}

/** The days before this one are finished. */
const firstOpenDay = (now: number, timeZone: string): Date => dayAt(now - GRACE_MS, timeZone).from

/** The environments with a finished day that may need sealing, in no fixed order, so that each gets its turn. */
async function findBehind(db: Database, now: number): Promise<string[]> {
  const rows = await db.execute<{ id: string; time_zone: string; oldest: number | null }>(sql`
    select id, time_zone, ${routines}.to_ms(least(
      (select min(starts_at) from unsealed_hours where env_id = environments.id),
      case when time_zone is distinct from (
        select time_zone from sealed_days where env_id = environments.id order by starts_at limit 1)
      then (select min(starts_at) from traffic_usage where env_id = environments.id and grain = 'hour') end
    ))::float8 as oldest
    from environments
    -- Filling in units changes every earlier hour, so the days would only have to be sealed again.
    where not exists (select from unit_fills where env_id = environments.id)
    order by random()`)
  return rows
    .filter(({ oldest, time_zone }) => oldest !== null && oldest < firstOpenDay(now, time_zone).getTime())
    .map(({ id }) => id)
}

/** Newest first. Answers whether it found one. */
async function sealNextDay(tx: Database, envId: string, now: number): Promise<boolean> {
  await lock(tx, `seal days ${envId}`)
  const [environment] = await tx.select().from(environments).where(eq(environments.id, envId))
  if (!environment) return false
  const { timeZone } = environment
  await tx.execute(sql`
    select set_config('jit', 'off', true), set_config('enable_seqscan', 'off', true), set_config('work_mem', '64MB', true)`)
  const inZone = and(eq(sealedDays.envId, envId), eq(sealedDays.timeZone, timeZone))
  if ((await tx.$count(sealedDays, inZone)) === 0) await startOver(tx, envId)

  const [next] = await tx.execute<{ hour: number }>(sql`
    select ${routines}.to_ms(starts_at)::float8 as hour from unsealed_hours as hour
    where env_id = ${envId} and starts_at < ${firstOpenDay(now, timeZone)} and (
      select ends_at > hour.starts_at and sealed_at > ${new Date(now - RESEAL_AFTER_MS)} from sealed_days
      where env_id = ${envId} and starts_at <= hour.starts_at order by starts_at desc limit 1) is not true
    order by starts_at desc limit 1`)
  if (!next) return false
  const day = dayAt(next.hour, timeZone)
  const ofDay = sql`env_id = ${envId} and ${within(day)}`

  // Noted before the hours are read. What changes later keeps its note, so the rollup need not wait meanwhile.
  const [noted] = await tx.execute<{ hours: string }>(
    sql`select json_agg(unsealed_hours)::text as hours from unsealed_hours where ${ofDay}`,
  )
  await writeDailyRows(tx, envId, day)
  // A new release of the time zone database can move a day's bounds.
  const overlaps = and(lt(sealedDays.startsAt, day.to), gt(sealedDays.endsAt, day.from))
  await dropDays(
    tx,
    envId,
    and(overlaps, or(ne(sealedDays.startsAt, day.from), ne(sealedDays.endsAt, day.to))),
  )
  const sealedAt = new Date(now)
  await tx
    .insert(sealedDays)
    .values({ envId, startsAt: day.from, endsAt: day.to, timeZone, sealedAt })
    .onConflictDoUpdate({ target: [sealedDays.envId, sealedDays.startsAt], set: { sealedAt } })
  await tx.execute(sql`
    delete from unsealed_hours where env_id = ${envId} and starts_at = any (array(
      select starts_at from unsealed_hours
      where ${ofDay} and (starts_at, changes) in (
        select starts_at, changes from json_populate_recordset(null::unsealed_hours, ${noted?.hours}::text::json))
      for update skip locked))`)
  return true
}

/** After an upgrade or a change of time zone, every day is to be sealed. */
async function startOver(tx: Database, envId: string): Promise<void> {
  await dropDays(tx, envId)
  await noteHours(
    tx,
    envId,
    sql`select starts_at from traffic_usage where env_id = ${envId} and grain = 'hour'`,
  )
}

/** Their daily rows go when the days that now hold their starts are sealed. */
async function dropDays(tx: Database, envId: string, which?: SQL): Promise<void> {
  const where = and(eq(sealedDays.envId, envId), which)
  if ((await tx.$count(sealedDays, where)) === 0) return
  await lock(tx, calendarLock(envId))
  await noteHours(tx, envId, sql`select starts_at from ${sealedDays} where ${where}`)
  await tx.delete(sealedDays).where(where)
}

/** A millisecond off the hour, these notes are never the rows that a rollup's trigger would wait for. */
async function noteHours(tx: Database, envId: string, hours: SQL): Promise<void> {
  await tx.execute(sql`
    insert into unsealed_hours (env_id, starts_at)
    select ${envId}::uuid, starts_at + interval '1 ms' from (${hours}) as hour group by starts_at
    on conflict do nothing`)
}

async function writeDailyRows(tx: Database, envId: string, day: Span): Promise<void> {
  const ofDay = sql`env_id = ${envId} and ${within(day)}`
  await tx.execute(sql`delete from traffic_usage where grain = 'day' and ${ofDay}`)
  await tx.execute(sql`
    insert into traffic_usage (env_id, grain, starts_at, method_path, reason, ${measures}, latencies)
    select env_id, 'day', ${day.from}::timestamptz, method_path, reason, ${sumMeasures}, ${sumLatencies}
    from traffic_usage where grain = 'hour' and ${ofDay} group by env_id, method_path, reason`)

  await tx.execute(sql`delete from client_days where ${ofDay}`)
  const [size] = await tx.execute<{ rows: number }>(
    sql`select count(*)::int as rows from key_usage where ${ofDay}`,
  )
  const parts = Math.ceil((size?.rows ?? 0) / ROWS_PER_STATEMENT)
  for (let part = 0; part < parts; part++) {
    // In this order the busiest clients, which are read most, share a few pages.
    await tx.execute(sql`
      insert into client_days (env_id, starts_at, client_id, ${measures}, latencies, overage)
      select env_id, ${day.from}::timestamptz, client_id, ${sumMeasures}, ${sumLatencies}, sum(overage)
      from key_usage where ${ofDay} and abs(uuid_hash(client_id) % ${parts}::int) = ${part}
      group by env_id, client_id order by total`)
  }
}
