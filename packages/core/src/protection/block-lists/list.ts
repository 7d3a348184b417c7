import { eq } from 'drizzle-orm'
import { z } from 'zod'
import { findEnvironment } from '../../catalog/environments/find.ts'
import { defineQuery } from '../../kernel/operations/define.ts'
import { projectEnv } from '../../kernel/operations/fields.ts'
import { blockListOutput, summaryColumns } from './output.ts'
import { blockLists } from './schema.ts'

export const listBlockLists = defineQuery({
  name: 'blockList.list',
  summary: "List an environment's block lists",
  permission: 'read',
  reach: 'environment',
  input: z.object({ projectEnv: projectEnv.optional() }),
  output: z.object({ data: z.array(blockListOutput) }),
  async handler(context, input) {
    const environment = await findEnvironment(context, input.projectEnv)
    const data = await context.db
      .select(summaryColumns)
      .from(blockLists)
      .where(eq(blockLists.envId, environment.id))
      .orderBy(blockLists.name)
    return { data }
  },
})
