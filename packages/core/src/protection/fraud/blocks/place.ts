import { and, eq, gt, isNotNull, isNull, type SQL, sql } from 'drizzle-orm'
import { touchEnvironment } from '../../../catalog/environments/find.ts'
import { keys } from '../../../catalog/keys/schema.ts'
import type { Database } from '../../../kernel/database/connect.ts'
import { type Block, fraudBlocks } from '../schema.ts'

/** Every node holds these in memory. Rules and people each get this many, so that a flood leaves people room. */
export const MAX_ADDRESS_BLOCKS = 5000

export type NewBlock = Pick<Block, 'kind' | 'subject' | 'rule' | 'expiresAt'> & { note?: string }

/** Replaces any block of the same subject. It holds on every node once the transaction commits. */
export async function placeBlocks(tx: Database, envId: string, blocks: NewBlock[], now: Date): Promise<void> {
  if (blocks.length === 0) return
  await tx.execute(sql`
    with placed as (
      insert into fraud_blocks (env_id, kind, subject, rule, note, created_at, expires_at)
      select ${envId}::uuid, kind, subject, rule, note, ${now}, "expiresAt"
      from json_to_recordset(${JSON.stringify(blocks)}::text::json)
        as b (kind text, subject text, rule text, note text, "expiresAt" timestamptz)
      on conflict (env_id, kind, subject) do update
      set rule = excluded.rule, note = excluded.note, created_at = excluded.created_at, expires_at = excluded.expires_at
      returning kind, subject, expires_at
    )
    update keys set blocked_until = placed.expires_at
    from placed where placed.kind = 'key' and keys.id = placed.subject and keys.env_id = ${envId}`)
  if (blocks.some((block) => block.kind === 'address')) await touchEnvironment(tx, envId)
}

export function isBlockOf(envId: string, { kind, subject }: Pick<Block, 'kind' | 'subject'>): SQL {
  return and(
    eq(fraudBlocks.envId, envId),
    eq(fraudBlocks.kind, kind),
    eq(fraudBlocks.subject, subject),
  ) as SQL
}

/** Lifts the one block that matches, if there is one. */
export async function liftBlock(tx: Database, which: SQL | undefined): Promise<void> {
  const [block] = await tx.delete(fraudBlocks).where(which).returning()
  if (block?.kind === 'address') await touchEnvironment(tx, block.envId)
  if (block?.kind === 'key') {
    await tx
      .update(keys)
      .set({ blockedUntil: null })
      .where(and(eq(keys.id, block.subject), eq(keys.envId, block.envId)))
  }
}

/** How many more addresses may be blocked. */
export async function blockRoom(
  tx: Database,
  envId: string,
  by: 'rules' | 'people',
  now: Date,
): Promise<number> {
  const placed = await tx.$count(
    fraudBlocks,
    and(
      eq(fraudBlocks.envId, envId),
      eq(fraudBlocks.kind, 'address'),
      by === 'rules' ? isNotNull(fraudBlocks.rule) : isNull(fraudBlocks.rule),
      gt(fraudBlocks.expiresAt, now),
    ),
  )
  return Math.max(0, MAX_ADDRESS_BLOCKS - placed)
}
