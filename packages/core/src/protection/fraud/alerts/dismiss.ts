import { and, eq } from 'drizzle-orm'
import { z } from 'zod'
import { type Context, defineMutation } from '../../../kernel/operations/define.ts'
import { uuid } from '../../../kernel/operations/fields.ts'
import { isBlockOf, liftBlock } from '../blocks/place.ts'
import type { KeyState } from '../rules/key.ts'
import { type Alert, fraudBlocks, fraudKeyStates } from '../schema.ts'
import { kindOf } from '../suspicion.ts'
import { closeAlert } from './find.ts'
import { alertLabel, alertOutput, describeAlert } from './output.ts'

export const dismissFraudAlert = defineMutation({
  name: 'fraudAlert.dismiss',
  summary: 'Dismiss an alert as harmless, and lift the block that its rule placed',
  permission: 'write',
  reach: 'environment',
  input: z.object({
    alertId: uuid,
    muteHours: z
      .int()
      .min(0)
      .max(365 * 24)
      .default(24)
      .meta({ description: 'For this long, the rule neither flags nor blocks the same key or address.' }),
  }),
  output: alertOutput,
  async handler(context, { alertId, muteHours }) {
    const alert = await closeAlert(context, alertId, 'dismissed', muteHours * 60)
    const ofSubject = isBlockOf(alert.envId, { kind: kindOf(alert), subject: alert.subject })
    await liftBlock(context.db, and(ofSubject, eq(fraudBlocks.rule, alert.rule)))
    if (alert.rule === 'velocity') await acceptAsBaseline(context, alert)
    return describeAlert(context, alert)
  },
  audit: (_input, alert) => ({ target: alertLabel(alert) }),
})

/** The rule never learns from a minute that it flagged, so a person's word is the only way to teach it. */
async function acceptAsBaseline({ db }: Context, { envId, subject, observed }: Alert): Promise<void> {
  const ofKey = and(eq(fraudKeyStates.envId, envId), eq(fraudKeyStates.subject, subject))
  const [row] = await db.select().from(fraudKeyStates).where(ofKey)
  if (!row) return
  const state = row.state as KeyState
  state.velocity.baseline = Math.max(state.velocity.baseline, observed)
  await db.update(fraudKeyStates).set({ state }).where(ofKey)
}
