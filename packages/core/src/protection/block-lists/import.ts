import { randomUUID } from 'node:crypto'
import { and, eq, ne, sql } from 'drizzle-orm'
import { z } from 'zod'
import { findEnvironment, touchEnvironment } from '../../catalog/environments/find.ts'
import { recordAudit } from '../../kernel/audit/record.ts'
import type { Database } from '../../kernel/database/connect.ts'
import { lock } from '../../kernel/database/locks.ts'
import { PlatformError } from '../../kernel/errors.ts'
import { fileInput } from '../../kernel/files/input.ts'
import { defineMutation } from '../../kernel/operations/define.ts'
import { name, projectEnv } from '../../kernel/operations/fields.ts'
import { mode } from '../fraud/rules/settings.ts'
import { blockListOutput, summaryColumns } from './output.ts'
import { readListFile } from './read-file.ts'
import { blockLists } from './schema.ts'

const MAX_LISTS = 20
const MAX_BYTES = 64 * 1024 * 1024

const problem = z.object({ line: z.int(), message: z.string() }).meta({ id: 'BlockListProblem' })

export const importBlockList = defineMutation({
  name: 'blockList.import',
  summary: 'Import a block list from a file, replacing the one of that name',
  permission: 'write',
  reach: 'environment',
  ownTransactions: true,
  input: z.object({
    projectEnv: projectEnv.optional(),
    name,
    mode: mode
      .optional()
      .meta({ description: 'Left out, a new list flags and a replaced one keeps its mode.' }),
    file: fileInput,
  }),
  output: z.object({
    list: blockListOutput,
    skipped: z.int().meta({ description: 'Lines that could not be read.' }),
    problems: z.array(problem).meta({ description: 'The first 100 of them.' }),
  }),
  async handler(context, input) {
    const { actor, teamId, now } = context
    const { id: envId } = await findEnvironment(context, input.projectEnv)
    const { ranges, entries, skipped, problems } = await readListFile(input.file.text())
    const content = { ranges: ranges.blob, entries, version: randomUUID(), updatedAt: now }

    return context.db.transaction(async (db) => {
      await lock(db, `block lists ${envId}`)
      await ensureRoom(db, envId, input.name, ranges.blob.length)
      const [list] = await db
        .insert(blockLists)
        .values({ ...content, envId, name: input.name, mode: input.mode ?? 'flag', createdAt: now })
        .onConflictDoUpdate({
          target: [blockLists.envId, blockLists.name],
          set: { ...content, ranges: sql`excluded.ranges`, mode: input.mode },
        })
        .returning(summaryColumns)
      if (!list) throw new Error('The block list was not stored.')
      await touchEnvironment(db, envId)
      const details = { projectEnv: input.projectEnv, mode: list.mode, entries, skipped }
      await recordAudit({ db, actor, teamId, now }, 'blockList.import', { target: list.name, details })
      return { list, skipped, problems }
    })
  },
  // Written by the handler, in the transaction that stores the list.
  audit: () => undefined,
})

async function ensureRoom(db: Database, envId: string, listName: string, bytes: number): Promise<void> {
  const others = await db
    .select({ bytes: sql<number>`octet_length(${blockLists.ranges})` })
    .from(blockLists)
    .where(and(eq(blockLists.envId, envId), ne(blockLists.name, listName)))
  if (others.length >= MAX_LISTS) {
    throw new PlatformError(
      'CONFLICT',
      `An environment has at most ${MAX_LISTS} block lists. Delete one first.`,
    )
  }
  if (others.reduce((sum, other) => sum + other.bytes, bytes) > MAX_BYTES) {
    throw new PlatformError(
      'TOO_LARGE',
      "An environment's block lists take at most 64 MiB, about 8 million IPv4 ranges. Delete one first.",
    )
  }
}
