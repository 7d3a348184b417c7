import { MINUTE_MS } from '@apikee/protocol/duration'
import { z } from 'zod'
import { invalidField } from '../../../kernel/errors.ts'
import { defineMutation } from '../../../kernel/operations/define.ts'
import { uuid } from '../../../kernel/operations/fields.ts'
import { addressInput, blockMinutesInput, ensureBlockable } from '../blocks/address.ts'
import { placeBlocks } from '../blocks/place.ts'
import { readRules } from '../policy.ts'
import type { Rules } from '../rules/settings.ts'
import type { Alert } from '../schema.ts'
import { closeAlert, findAlert } from './find.ts'
import { alertLabel, alertOutput, describeAlert } from './output.ts'

export const blockFraudAlertAddress = defineMutation({
  name: 'fraudAlert.blockAddress',
  summary: "Block an alert's address for a time, and close the alert",
  permission: 'write',
  reach: 'environment',
  input: z.object({
    alertId: uuid,
    address: addressInput.optional().meta({ description: 'May be left out when the alert names just one.' }),
    minutes: blockMinutesInput,
  }),
  output: alertOutput,
  async handler(context, { alertId, address, minutes }) {
    const { db, now } = context
    const found = await findAlert(context, alertId)
    const subject = address ?? onlyAddressOf(found)
    const muteMinutes = staleEvidenceMinutes(found, await readRules(db, found.envId), minutes)
    const alert = await closeAlert(context, alertId, 'blocked', muteMinutes)
    await ensureBlockable(context, alert.envId, subject)
    const expiresAt = new Date(now.getTime() + minutes * MINUTE_MS)
    const block = { kind: 'address', subject, rule: null, note: alert.evidence, expiresAt } as const
    await placeBlocks(db, alert.envId, [block], now)
    return describeAlert(context, alert)
  },
  audit: (_input, alert) => ({ target: alertLabel(alert) }),
})

/** One of several addresses may be that of the key's owner, so none is picked for the caller. */
function onlyAddressOf({ addresses }: Alert): string {
  const [only, another] = addresses
  if (only && !another) return only
  const reason = only ? `this alert names ${addresses.join(', ')}` : 'these requests came without one'
  throw invalidField('address', `is required, since ${reason}`)
}

/** How long what was seen before the block would reopen the alert. */
function staleEvidenceMinutes({ rule }: Alert, rules: Rules, blockMinutes: number): number {
  if (rule === 'spread') return rules.spread.windowMinutes + 1
  return rule === 'blockList' ? Math.min(blockMinutes, 60) : 1
}
