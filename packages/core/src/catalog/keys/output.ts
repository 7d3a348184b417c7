import { and, inArray } from 'drizzle-orm'
import { z } from 'zod'
import type { Context } from '../../kernel/operations/define.ts'
import { instant, jsonOutput } from '../../kernel/operations/fields.ts'
import { limitsOutput } from '../../metering/limits/items.ts'
import { keyTotals } from '../../metering/usage/schema.ts'
import { units, unitsOf } from '../../metering/usage/totals.ts'
import { clientLabel } from '../clients/label.ts'
import { notice } from '../endpoints/doubts.ts'
import type { OwnedKey } from './find.ts'
import { KEY_ORIGINS, type Key } from './schema.ts'
import { KEY_STATUSES, statusOf } from './status.ts'

export const clientKeyOutput = z
  .object({
    id: z.string(),
    clientId: z.string(),
    envId: z.string(),
    name: z.string().nullable(),
    keyPrefix: z.string().meta({ description: 'The first 12 characters. Safe to log.' }),
    keySuffix: z.string().meta({ description: 'The last 4 characters. Safe to log.' }),
    rawKey: z
      .string()
      .optional()
      .meta({ description: 'The key itself: only in the answer that creates it.' }),
    metadataSigned: z
      .boolean()
      .optional()
      .meta({ description: 'Beside `rawKey`: false if the metadata was too large to travel in the key.' }),
    scopes: z.array(z.string()),
    environment: z.string().meta({ description: "The key's `env` claim." }),
    origin: z.enum(KEY_ORIGINS),
    status: z.enum(KEY_STATUSES),
    enabled: z.boolean(),
    requestCount: z.int(),
    units,
    lastUsedAt: instant.nullable(),
    notBefore: instant.nullable(),
    expiresAt: instant.nullable(),
    revokedAt: instant.nullable(),
    blockedUntil: instant.nullable().meta({ description: 'A fraud rule refuses it until then.' }),
    replacedBy: z.string().nullable().meta({ description: 'The key that a rotation put in its place.' }),
    signingSecretId: z.string().nullable(),
    limits: limitsOutput,
    metadata: jsonOutput.nullable(),
    createdAt: instant,
    updatedAt: instant,
  })
  .meta({ id: 'ClientKey' })

/** A key on its own, which also says whose it is. */
export const keyOutput = clientKeyOutput
  .extend({ clientName: z.string(), tenant: z.string(), project_env: z.string(), notice })
  .meta({ id: 'Key' })

export const issuedKeyOutput = keyOutput.extend({ rawKey: z.string() }).meta({ id: 'IssuedKey' })

export type ClientKeyOutput = z.input<typeof clientKeyOutput>
type KeyOutput = z.input<typeof keyOutput>
type KeyUse = Pick<typeof keyTotals.$inferSelect, 'total' | 'refused' | 'units' | 'costed' | 'lastUsedAt'>

export function toClientKeyOutput(key: Key, now: Date, use?: KeyUse): ClientKeyOutput {
  return {
    ...key,
    requestCount: use?.total ?? 0,
    units: use ? unitsOf(use) : 0,
    lastUsedAt: use?.lastUsedAt ?? null,
    status: statusOf(key, now),
    enabled: key.enabled && !key.revokedAt,
    blockedUntil: key.blockedUntil && key.blockedUntil > now ? key.blockedUntil : null,
  }
}

export function toKeyOutput({ key, client, environment }: OwnedKey, now: Date, use?: KeyUse): KeyOutput {
  const owner = { clientName: client.name, tenant: client.tenant, project_env: environment.projectEnv }
  return { ...toClientKeyOutput(key, now, use), ...owner }
}

/** Reads the totals of these keys alone: their clients may have very many others. */
export async function describeKeys({ db, now }: Context, list: OwnedKey[]): Promise<KeyOutput[]> {
  const clientIds = list.map(({ key }) => key.clientId)
  const keyIds = list.map(({ key }) => key.id)
  const totals = await db
    .select()
    .from(keyTotals)
    .where(and(inArray(keyTotals.clientId, clientIds), inArray(keyTotals.keyId, keyIds)))
  return list.map((owned) => {
    const row = totals.find(
      ({ clientId, keyId }) => clientId === owned.key.clientId && keyId === owned.key.id,
    )
    return toKeyOutput(owned, now, row)
  })
}

export async function describeOneKey(context: Context, owned: OwnedKey): Promise<KeyOutput> {
  const [described] = await describeKeys(context, [owned])
  return described as KeyOutput
}

/** How the audit log names a key. */
export function keyLabel(key: {
  name: string | null
  keySuffix: string
  clientName: string
  tenant?: string
}): string {
  return `${key.name ?? 'Key'} (…${key.keySuffix}) of ${clientLabel({ name: key.clientName, tenant: key.tenant })}`
}
