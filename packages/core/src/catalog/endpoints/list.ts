import { and, eq, inArray, or } from 'drizzle-orm'
import { z } from 'zod'
import { contains } from '../../kernel/database/folded.ts'
import { defineQuery } from '../../kernel/operations/define.ts'
import { projectEnv, text } from '../../kernel/operations/fields.ts'
import { offsetOf, pageInput, pageOf, paginate } from '../../kernel/operations/pages.ts'
import { findEnvironments } from '../environments/find.ts'
import { environments } from '../environments/schema.ts'
import { describeEndpoints, endpointOutput } from './output.ts'
import { endpoints } from './schema.ts'

export const listEndpoints = defineQuery({
  name: 'endpoint.list',
  summary: 'List endpoints with their stats, by path',
  permission: 'read',
  reach: 'environment',
  readsUsage: true,
  input: z.object({
    projectEnv: projectEnv.optional(),
    name: text(200).optional().meta({ description: 'Part of the name or the path, in any letter case.' }),
    ...pageInput,
  }),
  output: pageOf(endpointOutput),
  async handler(context, { projectEnv, name, ...page }) {
    const envIds = (await findEnvironments(context, projectEnv)).map((environment) => environment.id)
    const where = and(
      inArray(endpoints.envId, envIds),
      name ? or(contains(endpoints.name, name), contains(endpoints.path, name)) : undefined,
    )
    const rows = await context.db
      .select({ endpoint: endpoints, projectEnv: environments.projectEnv })
      .from(endpoints)
      .innerJoin(environments, eq(environments.id, endpoints.envId))
      .where(where)
      .orderBy(environments.ordinal, endpoints.path, endpoints.method)
      .limit(page.limit)
      .offset(offsetOf(page))
    const total = await context.db.$count(endpoints, where)
    return { data: await describeEndpoints(context, rows), pagination: paginate(total, page) }
  },
})
