import { and, eq, ne } from 'drizzle-orm'
import { z } from 'zod'
import { revokeKeys } from '../../../catalog/keys/revoke.ts'
import { keys } from '../../../catalog/keys/schema.ts'
import { invalidField } from '../../../kernel/errors.ts'
import { defineMutation } from '../../../kernel/operations/define.ts'
import { uuid } from '../../../kernel/operations/fields.ts'
import { isBlockOf, liftBlock } from '../blocks/place.ts'
import { fraudAlerts } from '../schema.ts'
import { kindOf } from '../suspicion.ts'
import { closeAlert } from './find.ts'
import { alertLabel, alertOutput, describeAlert } from './output.ts'

export const revokeFraudAlertKey = defineMutation({
  name: 'fraudAlert.revokeKey',
  summary: "Revoke an alert's key for good, and close all the alerts about it",
  permission: 'write',
  reach: 'environment',
  input: z.object({ alertId: uuid }),
  output: alertOutput,
  async handler(context, { alertId }) {
    const { db, now } = context
    const alert = await closeAlert(context, alertId, 'revoked', 0)
    const { envId, subject } = alert
    if (kindOf(alert) !== 'key')
      throw invalidField('alertId', 'is about an address, so it has no key to revoke')
    await revokeKeys(context, envId, eq(keys.id, subject))
    await liftBlock(db, isBlockOf(envId, { kind: 'key', subject }))
    await db
      .update(fraudAlerts)
      .set({ status: 'revoked', closedAt: now })
      .where(
        and(
          eq(fraudAlerts.envId, envId),
          eq(fraudAlerts.subject, subject),
          ne(fraudAlerts.rule, 'reputation'),
          eq(fraudAlerts.status, 'open'),
        ),
      )
    return describeAlert(context, alert)
  },
  audit: (_input, alert) => ({ target: alertLabel(alert) }),
})
