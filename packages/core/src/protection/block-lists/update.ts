import { and, eq } from 'drizzle-orm'
import { z } from 'zod'
import { inVisibleEnvironment, touchEnvironment } from '../../catalog/environments/find.ts'
import { notFound } from '../../kernel/errors.ts'
import { defineMutation } from '../../kernel/operations/define.ts'
import { uuid } from '../../kernel/operations/fields.ts'
import { mode } from '../fraud/rules/settings.ts'
import { blockListOutput, summaryColumns } from './output.ts'
import { blockLists } from './schema.ts'

export const updateBlockList = defineMutation({
  name: 'blockList.update',
  summary: 'Turn a block list off, or make it flag or block',
  permission: 'write',
  reach: 'environment',
  input: z.object({ blockListId: uuid, mode }),
  output: blockListOutput,
  async handler(context, input) {
    const [list] = await context.db
      .update(blockLists)
      .set({ mode: input.mode, updatedAt: context.now })
      .where(and(eq(blockLists.id, input.blockListId), inVisibleEnvironment(context, blockLists.envId)))
      .returning(summaryColumns)
    if (!list) throw notFound('block list')
    await touchEnvironment(context.db, list.envId)
    return list
  },
  audit: (_input, list) => ({ target: list.name }),
})
