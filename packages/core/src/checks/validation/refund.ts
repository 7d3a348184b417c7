import { LIMITS } from '@apikee/protocol/limits'
import { type Refund, WINDOWS } from '@apikee/protocol/messages'
import { UNMATCHED_METHOD_PATH } from '@apikee/protocol/method-path'
import type { Reason } from '@apikee/protocol/reasons'
import { and, eq, inArray, type SQL, sql } from 'drizzle-orm'
import { assertNotRevoked } from '../../catalog/credentials/authenticate.ts'
import type { Database } from '../../kernel/database/connect.ts'
import { isLockTimeout } from '../../kernel/database/failures.ts'
import { lock } from '../../kernel/database/locks.ts'
import type { Context } from '../../kernel/operations/define.ts'
import { perPlatform } from '../../kernel/platform/platform.ts'
import { counters, countersLock } from '../../metering/limits/schema.ts'
import { windowsAt } from '../../metering/limits/windows.ts'
import { ensurePartitions, oldestLoggedAt } from '../../metering/logs/partitions.ts'
import { requestLogs } from '../../metering/logs/schema.ts'
import { findUnlogged, thinOut } from '../../metering/logs/unlogged.ts'
import { usageJournal } from '../../metering/usage/schema.ts'
import { overloaded } from './group-commit.ts'
import type { Snapshot } from './snapshot.ts'

type LogRow = typeof requestLogs.$inferSelect
type Entry = typeof requestLogs.$inferInsert & { reason: Reason }

/** Refunds that wait for the same transaction. */
interface Round {
  refunds: Refund[]
  hasBegun: boolean
  done: Promise<void>
}

const MAX_ROUND = 2000
const MAX_WAIT_MS = 1500
const lastRounds = perPlatform(() => new Map<string, Round>())

/**
 * Books checks as refused by their app, which costs nothing. Doing it twice changes nothing more.
 * Any key's holder can cause refunds, so those of one sender take one connection at a time, together.
 */
export function refund(context: Context, environment: Snapshot, refunds: Refund[]): Promise<void> {
  const rounds = lastRounds(context.platform)
  const sender = `${environment.id} ${context.actor.id}`
  const last = rounds.get(sender)
  if (last && !last.hasBegun && last.refunds.length + refunds.length <= MAX_ROUND) {
    last.refunds.push(...refunds)
    return last.done
  }
  const since = performance.now()
  const begin = async (): Promise<void> => {
    round.hasBegun = true
    try {
      if (performance.now() - since > MAX_WAIT_MS) throw overloaded()
      await book(context, environment, round.refunds)
    } finally {
      if (rounds.get(sender) === round) rounds.delete(sender)
    }
  }
  const round: Round = {
    refunds: [...refunds],
    hasBegun: false,
    done: Promise.resolve(last?.done).then(begin, begin),
  }
  rounds.set(sender, round)
  return round.done
}

/** A refund with a `reason` may be ahead of its check: it gets an entry at once, which keeps that from being charged. */
async function book(context: Context, environment: Snapshot, refunds: Refund[]): Promise<void> {
  const { db, actor, platform } = context
  const now = context.now.getTime()
  const [oldest, newest] = [oldestLoggedAt(platform, now), now + LIMITS.clockSkewMs]
  const byId = new Map(refunds.map((each) => [each.id.toLowerCase(), each]))
  const early = [...byId.values()].filter(({ reason, at }) => reason && at >= oldest && at <= newest)
  await ensurePartitions(platform, early)

  const booking = db.transaction(async (tx) => {
    await assertNotRevoked(tx, actor)
    // This transaction keeps the environment's checks waiting, so it must not outlive a node that stalls.
    await tx.execute(sql`
      select set_config('idle_in_transaction_session_timeout', '1s', true), set_config('lock_timeout', '1500ms', true)`)
    await lock(tx, countersLock(environment.id))
    const rows = await tx.select().from(requestLogs).where(areEntries(environment, refunds))
    const booked = new Set(rows.map((row) => row.id))
    for (const id of await findUnlogged(tx, environment.id, early)) booked.add(id)

    const charged = rows.filter((row) => row.chargedAt !== null)
    const refused = charged.map((row): Entry => {
      return {
        ...row,
        chargedAt: null,
        failed: true,
        reason: byId.get(row.id)?.reason ?? 'INSUFFICIENT_SCOPE',
      }
    })
    const unseen = early.filter(({ id }) => !booked.has(id.toLowerCase()))
    const entries = [...refused, ...unseen.map((each) => toEntry(environment, each))]
    if (entries.length === 0) return

    if (charged.length > 0) {
      await tx.delete(requestLogs).where(areEntries(environment, charged))
      await uncharge(tx, environment, charged)
      await tx.insert(usageJournal).values({ ...toJournal(environment, charged), weight: -1 })
    }
    // Only these come at a caller's will. The others need their entry, since their check may yet arrive.
    const isForScope = (entry: Entry): boolean => entry.reason === 'INSUFFICIENT_SCOPE'
    const logged = entries
      .filter((entry) => !isForScope(entry))
      .concat(await thinOut({ ...context, db: tx }, environment, entries.filter(isForScope)))
    if (logged.length > 0) await tx.insert(requestLogs).values(logged)
    const reasons = entries.map((entry) => entry.reason)
    await tx.insert(usageJournal).values({ ...toJournal(environment, entries), reasons })
  })
  await booking.catch((error) => {
    throw isLockTimeout(error) ? overloaded() : error
  })
}

function areEntries({ id }: Snapshot, checks: { id: string; at: number | Date }[]): SQL | undefined {
  const [ids, times] = [checks.map((check) => check.id), checks.map((check) => new Date(check.at))]
  // `is true` keeps the ids out of the index condition, where every one would be tried with every time.
  return and(
    eq(requestLogs.envId, id),
    inArray(requestLogs.at, times),
    sql`(${inArray(requestLogs.id, ids)}) is true`,
  )
}

function toEntry({ id: envId }: Snapshot, { id, at, reason }: Refund): Entry {
  const facts = { cost: 0, failed: true, degraded: true, methodPath: UNMATCHED_METHOD_PATH }
  return { envId, at: new Date(at), id, reason: reason as Reason, ...facts }
}

function toJournal({ id: envId }: Snapshot, entries: (Entry | LogRow)[]): typeof usageJournal.$inferInsert {
  return {
    envId,
    size: entries.length,
    ats: entries.map((entry) => entry.at.getTime()),
    clientIds: entries.map((entry) => (entry.clientId ?? null) as string),
    keyIds: entries.map((entry) => (entry.keyId ?? null) as string),
    methodPaths: entries.map((entry) => entry.methodPath),
  }
}

/** Gives the cost back to each window that is still the one that was charged. */
async function uncharge(tx: Database, environment: Snapshot, rows: LogRow[]): Promise<void> {
  const charges = rows.flatMap(({ clientId, cost, chargedAt }) => {
    const { ends } = windowsAt(chargedAt as number, environment.timeZone)
    return [clientId, environment.id].map((subject) => ({ subject, cost, ends }))
  })
  const lowered = WINDOWS.map(
    (window, index) => `${window}_used = greatest(0, ${window}_used - (
      select coalesce(sum(cost), 0) from charges
      where subject = subject_id and ends[${index + 1}] = ${window}_resets_at))`,
  )
  await tx.execute(sql`
    with charges as (
      select * from json_to_recordset(${JSON.stringify(charges)}::json) as c (subject uuid, cost int, ends bigint[]))
    update ${counters} set ${sql.raw(lowered.join(', '))}
    where env_id = ${environment.id} and subject_id = any (array(select subject from charges))`)
}
