import { and, desc, eq, gt } from 'drizzle-orm'
import { z } from 'zod'
import { findEnvironment } from '../../../catalog/environments/find.ts'
import { defineQuery } from '../../../kernel/operations/define.ts'
import { projectEnv } from '../../../kernel/operations/fields.ts'
import { offsetOf, pageInput, pageOf, paginate } from '../../../kernel/operations/pages.ts'
import { fraudBlocks } from '../schema.ts'
import { blockOutput, describeBlocks } from './output.ts'

export const listFraudBlocks = defineQuery({
  name: 'fraudBlock.list',
  summary: 'List the addresses and keys that are blocked now, newest first',
  permission: 'read',
  reach: 'environment',
  readsUsage: true,
  input: z.object({ projectEnv: projectEnv.optional(), ...pageInput }),
  output: pageOf(blockOutput),
  async handler(context, input) {
    const { db, now } = context
    const { id: envId } = await findEnvironment(context, input.projectEnv)
    const running = and(eq(fraudBlocks.envId, envId), gt(fraudBlocks.expiresAt, now))
    const rows = await db
      .select()
      .from(fraudBlocks)
      .where(running)
      .orderBy(desc(fraudBlocks.createdAt), fraudBlocks.id)
      .limit(input.limit)
      .offset(offsetOf(input))
    const total = await db.$count(fraudBlocks, running)
    return { data: await describeBlocks(db, envId, rows), pagination: paginate(total, input) }
  },
})
