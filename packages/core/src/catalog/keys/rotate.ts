import { DAY_SECONDS } from '@apikee/protocol/duration'
import { z } from 'zod'
import { invalidField, PlatformError } from '../../kernel/errors.ts'
import { type Context, defineMutation } from '../../kernel/operations/define.ts'
import { count, instantInput, name } from '../../kernel/operations/fields.ts'
import { lockEnvironment } from '../environments/find.ts'
import { keyRef } from './fields.ts'
import { findKey, isKey, type OwnedKey } from './find.ts'
import { type IssuedKey, issueKey } from './issue.ts'
import { counterIdOf } from './limits.ts'
import { describeOneKey, issuedKeyOutput, keyLabel, keyOutput, toKeyOutput } from './output.ts'
import { revokeKeys } from './revoke.ts'
import { type Key, keys } from './schema.ts'
import { revokedForGood } from './update.ts'

export const rotateKey = defineMutation({
  name: 'key.rotate',
  summary: 'Replace a key with a new one. The old one works until the grace period ends',
  permission: 'write',
  reach: 'environment',
  input: z.object({
    ...keyRef,
    graceSeconds: count
      .max(365 * DAY_SECONDS)
      .default(DAY_SECONDS)
      .meta({ description: 'How much longer the old key works, at most. 0 revokes it at once.' }),
    name: name.optional().meta({ description: "The new key's name. The old key's when left out." }),
    expiresAt: instantInput
      .nullish()
      .meta({ description: "The new key's expiry. The old key's when left out; null is never." }),
  }),
  output: issuedKeyOutput.extend({ previous: keyOutput }).meta({ id: 'RotatedKey' }),
  async handler(context, input) {
    const { db, now } = context
    const found = await findKey(context, input)
    const environment = await lockEnvironment(db, found.key.envId)
    const [old] = (await db.select().from(keys).where(isKey(found.key)).for('no key update')) as [Key]
    if (old.revokedAt) throw revokedForGood()
    if (old.replacedBy) {
      throw new PlatformError(
        'CONFLICT',
        `This key was already replaced by ${old.replacedBy}. Rotate that one.`,
      )
    }
    const { expiresAt = old.expiresAt } = input
    if (expiresAt && expiresAt <= now) {
      throw invalidField(
        'expiresAt',
        'must be in the future, or null for never: the new key would be expired',
      )
    }

    const { key, once, retired } = await replaceKey(context, { ...found, key: old, environment }, input)
    const previous = await describeOneKey(context, { ...found, key: retired })
    return { ...toKeyOutput({ ...found, key }, now), ...once, previous }
  },
  audit: (_input, { previous }) => ({ target: keyLabel(previous) }),
})

interface Rotation {
  graceSeconds: number
  name?: string
  expiresAt?: Date | null
}

/** The caller holds `lockEnvironment` and the old key's row, and has seen that the key may be rotated. */
export async function replaceKey(
  context: Context,
  { key: old, client, environment }: OwnedKey,
  { graceSeconds, ...changes }: Rotation,
): Promise<IssuedKey & { retired: Key }> {
  const { name = old.name, expiresAt = old.expiresAt } = changes
  const issued = await issueKey(context, environment, {
    client: { id: old.clientId, tenant: client.tenant },
    name,
    expiresAt,
    scopes: old.scopes,
    enabled: old.enabled,
    notBefore: old.notBefore,
    metadata: old.metadata,
    environment: old.environment,
    inherited: { limits: old.limits, counterId: counterIdOf(old) },
  })
  return { ...issued, retired: await retire(context, old, issued.key.id, graceSeconds) }
}

async function retire(context: Context, old: Key, replacedBy: string, graceSeconds: number): Promise<Key> {
  const { db, now } = context
  if (graceSeconds === 0) await revokeKeys(context, old.envId, isKey(old))
  const graceEnd = new Date(now.getTime() + graceSeconds * 1000)
  const expiresAt = old.expiresAt && old.expiresAt < graceEnd ? old.expiresAt : graceEnd
  const [retired] = await db
    .update(keys)
    .set({ replacedBy, expiresAt, counterId: counterIdOf(old), updatedAt: now })
    .where(isKey(old))
    .returning()
  return retired as Key
}
