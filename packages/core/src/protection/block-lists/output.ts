import { z } from 'zod'
import { instant } from '../../kernel/operations/fields.ts'
import { mode } from '../fraud/rules/settings.ts'
import { blockLists } from './schema.ts'

export const blockListOutput = z
  .object({
    id: z.string(),
    name: z.string(),
    mode,
    entries: z.int().meta({ description: 'The addresses and ranges that its file held.' }),
    createdAt: instant,
    updatedAt: instant,
  })
  .meta({ id: 'BlockList' })

/** All but the ranges, which may be megabytes. */
export const summaryColumns = {
  id: blockLists.id,
  envId: blockLists.envId,
  name: blockLists.name,
  mode: blockLists.mode,
  entries: blockLists.entries,
  createdAt: blockLists.createdAt,
  updatedAt: blockLists.updatedAt,
}
