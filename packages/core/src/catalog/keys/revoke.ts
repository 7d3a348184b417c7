import { and, eq, getTableColumns, inArray, isNull, type SQL, sql } from 'drizzle-orm'
import { z } from 'zod'
import type { Actor } from '../../kernel/access/actor.ts'
import { inChunks } from '../../kernel/database/chunks.ts'
import { emitEvents, keyEvent } from '../../kernel/events/emit.ts'
import { type Context, defineMutation } from '../../kernel/operations/define.ts'
import { keyRef } from './fields.ts'
import { findKey, isKey } from './find.ts'
import { describeOneKey, keyLabel, keyOutput } from './output.ts'
import { type Key, keys } from './schema.ts'

const IDS_AT_ONCE = 20_000
const { metadata: _, ...WITHOUT_METADATA } = getTableColumns(keys)

type Revoker = Pick<Context, 'db' | 'now'> & { actor?: Actor }

export const revokeKey = defineMutation({
  name: 'key.revoke',
  summary: 'Revoke a key, at once and for good',
  permission: 'write',
  reach: 'environment',
  input: z.object(keyRef),
  output: keyOutput,
  async handler(context, input) {
    const { key } = await findKey(context, input)
    await revokeKeys(context, key.envId, isKey(key))
    return describeOneKey(context, await findKey(context, input))
  },
  audit: (_input, key) => ({ target: keyLabel(key) }),
})

/** Revokes the environment's keys that match, emits `key.revoked` once for each, and answers how many. */
export async function revokeKeys({ db, now, actor }: Revoker, envId: string, which: SQL): Promise<number> {
  const unrevoked = and(eq(keys.envId, envId), isNull(keys.revokedAt))
  let count = 0
  // In parts, since one signing secret may have signed a million keys.
  for (let hasMore = true; hasMore; ) {
    const matching = await db
      .select({ id: keys.id })
      .from(keys)
      .where(and(unrevoked, which))
      .limit(IDS_AT_ONCE)
    hasMore = matching.length === IDS_AT_ONCE
    for (const ids of inChunks(matching.map(({ id }) => id))) {
      count += (await revokeByIds({ db, now, actor }, envId, ids)).length
    }
  }
  return count
}

/** Answers those that were not revoked before. */
export async function revokeByIds(
  { db, now, actor }: Revoker,
  envId: string,
  ids: string[],
): Promise<Omit<Key, 'metadata'>[]> {
  // The portal reads a disabled key's `updatedAt` as when the owner ended it, so its holder must not move that.
  const isByHolder = actor?.kind === 'customer' || actor?.kind === 'anonymous'
  const updatedAt = isByHolder ? sql`case when ${keys.enabled} then ${now} else ${keys.updatedAt} end` : now
  const revoked = await db
    .update(keys)
    .set({ revokedAt: now, updatedAt })
    .where(and(eq(keys.envId, envId), isNull(keys.revokedAt), inArray(keys.id, ids)))
    .returning(WITHOUT_METADATA)
  await emitEvents(
    db,
    revoked.map((key) => keyEvent('key.revoked', key, now, actor)),
  )
  return revoked
}
