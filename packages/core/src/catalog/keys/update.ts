import { and, eq, isNull } from 'drizzle-orm'
import type { z } from 'zod'
import { invalidField, PlatformError } from '../../kernel/errors.ts'
import { type Context, defineMutation } from '../../kernel/operations/define.ts'
import { instantInput } from '../../kernel/operations/fields.ts'
import { doubtAboutRoutes } from '../endpoints/doubts.ts'
import { assertLimitsAre, ifLimits } from '../templates/if-limits.ts'
import { keyFields, keyRef, type newKey } from './fields.ts'
import { findKey, isKey } from './find.ts'
import { toKeyLimits } from './limits.ts'
import { describeOneKey, keyLabel, keyOutput } from './output.ts'
import { type Key, keys } from './schema.ts'

export const updateKey = defineMutation({
  name: 'key.update',
  summary: 'Rename, disable or enable a key, or change its expiry, limits or metadata',
  permission: 'write',
  reach: 'environment',
  readsUsage: true,
  input: keyFields.extend({
    notBefore: instantInput.nullish().meta({ description: 'Signed into the key, so it never changes.' }),
    ...keyRef,
    ifLimits,
  }),
  output: keyOutput,
  async handler(context, { keyId, clientId, projectEnv, ifLimits: expected, ...changes }) {
    const owned = await findKey(context, { keyId, clientId, projectEnv })
    await assertLimitsAre(expected, () => lockLimits(context, owned.key))
    const key = await changeKey(context, owned.key, changes)
    const notice = await doubtAboutRoutes(context.db, key.envId, changes.limits)
    return { ...(await describeOneKey(context, { ...owned, key })), notice }
  },
  audit: (_input, key) => ({ target: keyLabel(key) }),
})

/** `at` is where the changes sit in the input, such as `keys.0.`. */
export async function changeKey(
  { db, now }: Context,
  key: Key,
  { name, scopes, notBefore, enabled, expiresAt, metadata, limits: items }: z.output<typeof newKey>,
  at = '',
): Promise<Key> {
  if (scopes && !sameScopes(scopes, key.scopes)) {
    throw invalidField(`${at}scopes`, 'are signed into the key and cannot change: issue a new key instead')
  }
  if (notBefore !== undefined && notBefore?.getTime() !== key.notBefore?.getTime()) {
    throw invalidField(`${at}notBefore`, 'is signed into the key and cannot change: issue a new key instead')
  }
  const limits = toKeyLimits(items, { now, at, stored: key.limits })
  // A rotated key and its successor have one allowance, so its size changes for both.
  if (limits && key.counterId) {
    const related = and(eq(keys.clientId, key.clientId), eq(keys.counterId, key.counterId))
    await db
      .update(keys)
      .set({ limits })
      .where(and(related, isNull(keys.revokedAt)))
  }
  const [changed] = await db
    .update(keys)
    .set({ name, enabled, expiresAt, metadata, limits, updatedAt: now })
    .where(and(isKey(key), isNull(keys.revokedAt)))
    .returning()
  if (!changed) throw revokedForGood()
  return changed
}

/** Locks the keys that share its limits too, in one order, since a change reaches them all. */
async function lockLimits({ db }: Context, key: Key): Promise<Key['limits'] | undefined> {
  const sharing = key.counterId
    ? and(eq(keys.clientId, key.clientId), eq(keys.counterId, key.counterId))
    : isKey(key)
  const locked = await db
    .select({ id: keys.id, limits: keys.limits })
    .from(keys)
    .where(sharing)
    .orderBy(keys.id)
    .for('no key update')
  return locked.find(({ id }) => id === key.id)?.limits
}

export function revokedForGood(): PlatformError {
  return new PlatformError('CONFLICT', 'This key is revoked, and that is final. Issue a new key instead.')
}

function sameScopes(some: string[], others: string[]): boolean {
  return some.every((scope) => others.includes(scope)) && others.every((scope) => some.includes(scope))
}
