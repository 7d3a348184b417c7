import { MINUTE_MS } from '@apikee/protocol/duration'
import { and, eq } from 'drizzle-orm'
import { inVisibleEnvironment } from '../../../catalog/environments/find.ts'
import { notFound, PlatformError } from '../../../kernel/errors.ts'
import type { Context } from '../../../kernel/operations/define.ts'
import { pauseRules } from '../pause.ts'
import { type Alert, fraudAlerts } from '../schema.ts'

export async function findAlert(context: Context, alertId: string): Promise<Alert> {
  const [alert] = await context.db
    .select()
    .from(fraudAlerts)
    .where(and(eq(fraudAlerts.id, alertId), inVisibleEnvironment(context, fraudAlerts.envId)))
  if (!alert) throw notFound('alert')
  return alert
}

/** Call this first in an action: it also pauses the rules. A closed alert can be acted on in another way. */
export async function closeAlert(
  context: Context,
  alertId: string,
  status: Exclude<Alert['status'], 'open'>,
  muteMinutes: number,
): Promise<Alert> {
  const { db, now } = context
  await pauseRules(db, (await findAlert(context, alertId)).envId)
  const mutedUntil = muteMinutes > 0 ? new Date(now.getTime() + muteMinutes * MINUTE_MS) : null
  const alert = await findAlert(context, alertId)
  if (alert.status === 'revoked' && status !== 'revoked') {
    throw new PlatformError('CONFLICT', "This alert's key has been revoked, so nothing is left to decide.")
  }
  const closed = { status, closedAt: now, mutedUntil }
  await db.update(fraudAlerts).set(closed).where(eq(fraudAlerts.id, alertId))
  return { ...alert, ...closed }
}
