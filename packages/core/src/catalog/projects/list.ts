import { and, desc, eq, or } from 'drizzle-orm'
import { z } from 'zod'
import { contains } from '../../kernel/database/folded.ts'
import { defineQuery } from '../../kernel/operations/define.ts'
import { text } from '../../kernel/operations/fields.ts'
import { offsetOf, pageInput, pageOf, paginate } from '../../kernel/operations/pages.ts'
import { environments } from '../environments/schema.ts'
import { hasEnvironment, isVisibleProject } from './find.ts'
import { describeProjects, projectOutput } from './output.ts'
import { projects } from './schema.ts'

export const listProjects = defineQuery({
  name: 'project.list',
  summary: 'List projects, newest first',
  permission: 'read',
  reach: 'environment',
  input: z.object({
    ...pageInput,
    name: text(200).optional().meta({ description: 'Part of the name or the slug, in any letter case.' }),
    status: text(200).optional().meta({ description: 'Projects that have an environment with this status.' }),
  }),
  output: pageOf(projectOutput),
  async handler(context, { name, status, ...page }) {
    const where = and(
      isVisibleProject(context),
      name ? or(contains(projects.name, name), contains(projects.slug, name)) : undefined,
      status ? hasEnvironment(context, eq(environments.status, status)) : undefined,
    )
    const rows = await context.db
      .select()
      .from(projects)
      .where(where)
      .orderBy(desc(projects.createdAt), projects.slug)
      .limit(page.limit)
      .offset(offsetOf(page))
    const total = await context.db.$count(projects, where)
    return { data: await describeProjects(context, rows), pagination: paginate(total, page) }
  },
})
