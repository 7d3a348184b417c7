import { and, eq, gt, inArray } from 'drizzle-orm'
import { z } from 'zod'
import { keyLabel } from '../../../catalog/keys/output.ts'
import type { Context } from '../../../kernel/operations/define.ts'
import { instant } from '../../../kernel/operations/fields.ts'
import { ruleName } from '../blocks/output.ts'
import { readRules } from '../policy.ts'
import { startsPrivate } from '../private-addresses.ts'
import { ALERT_STATUSES, type Alert, fraudBlocks } from '../schema.ts'
import { readSuspectKeys, suspectKey } from '../suspect-key.ts'
import { kindOf } from '../suspicion.ts'

export const alertStatus = z.enum(ALERT_STATUSES).meta({ id: 'FraudAlertStatus' })

export const alertOutput = z
  .object({
    id: z.string(),
    rule: ruleName,
    status: alertStatus,
    evidence: z.string().meta({ description: 'What was seen at its worst, in plain words.' }),
    key: suspectKey.nullable().meta({ description: 'Null when the alert is about an address.' }),
    addresses: z.array(z.string()).meta({ description: 'Up to five of those involved, the busiest first.' }),
    blockableAddresses: z.array(z.string()).meta({ description: 'Those of them that may be blocked.' }),
    blockedUntil: instant.nullable().meta({ description: 'Its key or address is blocked until then.' }),
    mutedUntil: instant
      .nullable()
      .meta({ description: 'The rule leaves its key or address alone until then.' }),
    createdAt: instant,
    lastSeenAt: instant,
    closedAt: instant.nullable(),
  })
  .meta({ id: 'FraudAlert' })

export type AlertOutput = z.input<typeof alertOutput>

export async function describeAlerts(
  { db, now }: Context,
  envId: string,
  alerts: Alert[],
): Promise<AlertOutput[]> {
  const subjects = alerts.map((alert) => alert.subject)
  const keys = await readSuspectKeys(db, envId, subjects)
  const { includePrivateAddresses } = await readRules(db, envId)
  const blocks = await db
    .select()
    .from(fraudBlocks)
    .where(
      and(
        eq(fraudBlocks.envId, envId),
        inArray(fraudBlocks.subject, subjects),
        gt(fraudBlocks.expiresAt, now),
      ),
    )
  return alerts.map((alert) => {
    const kind = kindOf(alert)
    const block = blocks.find((each) => each.kind === kind && each.subject === alert.subject)
    return {
      ...alert,
      key: kind === 'key' ? (keys.get(alert.subject) ?? null) : null,
      blockableAddresses: alert.addresses.filter(
        (address) => includePrivateAddresses || !startsPrivate(address),
      ),
      blockedUntil: block?.expiresAt ?? null,
      mutedUntil: alert.mutedUntil && alert.mutedUntil > now ? alert.mutedUntil : null,
    }
  })
}

export async function describeAlert(context: Context, alert: Alert): Promise<AlertOutput> {
  const [described] = await describeAlerts(context, alert.envId, [alert])
  return described as AlertOutput
}

export function alertLabel({ rule, key, addresses }: z.output<typeof alertOutput>): string {
  return `${rule} alert for ${key ? keyLabel(key) : addresses[0]}`
}
