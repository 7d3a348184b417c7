import { inArray } from 'drizzle-orm'
import { z } from 'zod'
import { defineQuery } from '../../kernel/operations/define.ts'
import { projectEnv } from '../../kernel/operations/fields.ts'
import { groupBy } from '../../kernel/operations/group-by.ts'
import { findEnvironments } from '../environments/find.ts'
import { templateOutput, toTemplateOutput } from './output.ts'
import { templates } from './schema.ts'

export const listTemplates = defineQuery({
  name: 'template.list',
  summary: 'List templates, with the number of clients on each',
  permission: 'read',
  reach: 'environment',
  input: z.object({ projectEnv: projectEnv.optional() }),
  output: z.object({ data: z.array(templateOutput) }),
  async handler(context, input) {
    const scope = await findEnvironments(context, input.projectEnv)
    const envIds = scope.map((environment) => environment.id)
    const rows = await context.db
      .select()
      .from(templates)
      .where(inArray(templates.envId, envIds))
      .orderBy(templates.ordinal)
    const rowsOf = groupBy(rows, (row) => row.envId)
    const data = scope.flatMap((environment) =>
      (rowsOf.get(environment.id) ?? []).map((row) => toTemplateOutput(row, environment)),
    )
    return { data }
  },
})
