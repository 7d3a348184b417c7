import { type CheckRef, WINDOWS } from '@apikee/protocol/messages'
import { and, eq, inArray, isNotNull, sql } from 'drizzle-orm'
import { assertNotRevoked } from '../credentials/authenticate.ts'
import type { Database } from '../database/connect.ts'
import { lock } from '../database/locks.ts'
import { counters, countersLock } from '../limits/schema.ts'
import { windowsAt } from '../limits/windows.ts'
import { requestLogs } from '../logs/schema.ts'
import type { Context } from '../operations/define.ts'
import { usageJournal } from '../usage/schema.ts'
import type { Snapshot } from './snapshot.ts'

type LogRow = typeof requestLogs.$inferSelect

/** Turns admitted checks into refusals for scope, which cost nothing. Doing it twice changes nothing more. */
export async function refund(
  { db, actor }: Context,
  environment: Snapshot,
  checks: CheckRef[],
): Promise<void> {
  const charged = and(
    eq(requestLogs.envId, environment.id),
    inArray(
      requestLogs.at,
      checks.map((check) => new Date(check.at)),
    ),
    inArray(
      requestLogs.id,
      checks.map((check) => check.id),
    ),
    isNotNull(requestLogs.chargedAt),
  )
  await db.transaction(async (tx) => {
    await assertNotRevoked(tx, actor)
    // This transaction keeps the environment's checks waiting, so it must not outlive a node that stalls.
    await tx.execute(sql`set local idle_in_transaction_session_timeout = '2s'`)
    await lock(tx, countersLock(environment.id))
    const rows = await tx.select().from(requestLogs).where(charged)
    if (rows.length === 0) return

    await tx
      .update(requestLogs)
      .set({ chargedAt: null, reason: 'INSUFFICIENT_SCOPE', failed: true })
      .where(charged)
    await uncharge(tx, environment, rows)
    const entry = {
      envId: environment.id,
      size: rows.length,
      ats: rows.map((row) => row.at.getTime()),
      clientIds: rows.map((row) => row.clientId as string),
      keyIds: rows.map((row) => row.keyId as string),
      methodPaths: rows.map((row) => row.methodPath),
    }
    await tx.insert(usageJournal).values([
      { ...entry, weight: -1 },
      { ...entry, reasons: rows.map(() => 'INSUFFICIENT_SCOPE') },
    ])
  })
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
