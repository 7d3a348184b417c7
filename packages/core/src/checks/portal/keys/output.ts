import { and, eq, inArray } from 'drizzle-orm'
import { z } from 'zod'
import { keyLabel } from '../../../catalog/keys/output.ts'
import type { Key } from '../../../catalog/keys/schema.ts'
import { KEY_STATUSES, statusOf } from '../../../catalog/keys/status.ts'
import type { AuditNote } from '../../../kernel/audit/record.ts'
import type { Context } from '../../../kernel/operations/define.ts'
import { instant } from '../../../kernel/operations/fields.ts'
import { limitInForce, readLimitUse } from '../../../metering/limits/use.ts'
import { keyTotals } from '../../../metering/usage/schema.ts'
import type { Visit } from '../sessions.ts'
import { isBlocked, whyNotRotate } from './rules.ts'

export const portalKey = z.object({
  id: z.string(),
  clientName: z.string(),
  name: z.string().nullable(),
  keyPrefix: z.string(),
  keySuffix: z.string(),
  scopes: z.array(z.string()),
  status: z.enum(KEY_STATUSES),
  requestCount: z.int(),
  lastUsedAt: instant.nullable(),
  notBefore: instant.nullable(),
  expiresAt: instant.nullable(),
  revokedAt: instant.nullable(),
  replacedBy: z.string().nullable(),
  createdAt: instant,
  limits: z.array(limitInForce).meta({ description: "Its own, which apply as well as its client's." }),
  cannotRotate: z.string().nullable().meta({ description: 'Why not, if it cannot be.' }),
})

export const issuedPortalKey = portalKey.extend({ rawKey: z.string() })

type PortalKey = z.input<typeof portalKey>

export async function describeKeys({ db, now }: Context, visit: Visit, list: Key[]): Promise<PortalKey[]> {
  const { client, environment } = visit
  const ids = list.map(({ id }) => id)
  const totals = await db
    .select()
    .from(keyTotals)
    .where(and(eq(keyTotals.clientId, client.id), inArray(keyTotals.keyId, ids)))
  const limited = list.filter((key) => key.limits.length > 0 && !key.revokedAt)
  const subjects = limited.map(({ id }) => ({ environment, clientId: client.id, keyId: id }))
  const uses = await readLimitUse(db, subjects, now)

  return list.map((key) => {
    const total = totals.find(({ keyId }) => keyId === key.id)
    const status = statusOf(key, now)
    return {
      ...key,
      clientName: client.name,
      // That a fraud rule did it, and until when, is the owner's to know.
      status: status === 'active' && isBlocked(key, now) ? 'disabled' : status,
      requestCount: total?.total ?? 0,
      lastUsedAt: total?.lastUsedAt ?? null,
      limits: uses[limited.indexOf(key)]?.limitsInForce.filter(({ owner }) => owner === 'key') ?? [],
      cannotRotate: whyNotRotate(visit, key, now) ?? null,
    }
  })
}

export async function describeKey(context: Context, visit: Visit, key: Key): Promise<PortalKey> {
  return (await describeKeys(context, visit, [key]))[0] as PortalKey
}

export function auditKey(_input: unknown, key: z.output<typeof portalKey>): AuditNote {
  return { target: keyLabel(key) }
}
