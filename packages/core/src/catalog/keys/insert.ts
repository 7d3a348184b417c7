import { eq, sql } from 'drizzle-orm'
import type { Actor } from '../../kernel/access/actor.ts'
import { inChunks } from '../../kernel/database/chunks.ts'
import { emitEvents, keyEvent } from '../../kernel/events/emit.ts'
import type { Context } from '../../kernel/operations/define.ts'
import { environments } from '../environments/schema.ts'
import { type Key, keys } from './schema.ts'

export type NewKeyRow = Omit<typeof keys.$inferInsert, 'envId' | 'ordinal' | 'createdAt' | 'updatedAt'>

/**
 * The one way to add keys, since it keeps the environment's count and emits `key.created`. The caller holds
 * `lockEnvironment`. A row whose hash or id the environment already has is skipped, and not answered.
 */
export async function insertKeys(
  { db, now, actor }: Pick<Context, 'db' | 'now'> & { actor?: Actor },
  envId: string,
  rows: NewKeyRow[],
): Promise<Key[]> {
  const inserted: Key[] = []
  for (const chunk of inChunks(rows)) {
    const values = chunk.map((row) => ({ ...row, envId, createdAt: now, updatedAt: now }))
    inserted.push(...(await db.insert(keys).values(values).onConflictDoNothing().returning()))
  }
  if (inserted.length === 0) return inserted
  await db
    .update(environments)
    .set({ keyCount: sql`${environments.keyCount} + ${inserted.length}` })
    .where(eq(environments.id, envId))
  await emitEvents(
    db,
    inserted.map((key) => keyEvent('key.created', key, now, actor)),
  )
  return inserted
}
