import { and, eq } from 'drizzle-orm'
import { z } from 'zod'
import { inVisibleEnvironment, touchEnvironment } from '../../catalog/environments/find.ts'
import { notFound } from '../../kernel/errors.ts'
import { defineMutation } from '../../kernel/operations/define.ts'
import { uuid } from '../../kernel/operations/fields.ts'
import { blockListOutput, summaryColumns } from './output.ts'
import { blockLists } from './schema.ts'

export const deleteBlockList = defineMutation({
  name: 'blockList.delete',
  summary: 'Delete a block list',
  permission: 'write',
  reach: 'environment',
  input: z.object({ blockListId: uuid }),
  output: blockListOutput,
  async handler(context, input) {
    const [list] = await context.db
      .delete(blockLists)
      .where(and(eq(blockLists.id, input.blockListId), inVisibleEnvironment(context, blockLists.envId)))
      .returning(summaryColumns)
    if (!list) throw notFound('block list')
    await touchEnvironment(context.db, list.envId)
    return list
  },
  audit: (_input, list) => ({ target: list.name }),
})
