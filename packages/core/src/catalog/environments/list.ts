import { z } from 'zod'
import { defineQuery } from '../../kernel/operations/define.ts'
import { projectRef } from '../projects/fields.ts'
import { findProject } from '../projects/find.ts'
import { findEnvironments } from './find.ts'
import { describeEnvironments, environmentOutput } from './output.ts'

export const listEnvironments = defineQuery({
  name: 'environment.list',
  summary: "List the team's environments, or one project's",
  permission: 'read',
  reach: 'environment',
  input: z.object({ projectEnv: projectRef.optional() }),
  output: z.object({ data: z.array(environmentOutput) }),
  async handler(context, { projectEnv }) {
    const named = projectEnv === undefined ? undefined : await findProject(context, projectEnv)
    const visible = await findEnvironments(context, undefined)
    const wanted = visible.filter((each) => !named || each.projectId === named.project.id)
    return { data: await describeEnvironments(context, wanted) }
  },
})
