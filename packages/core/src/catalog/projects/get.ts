import { z } from 'zod'
import { defineQuery } from '../../kernel/operations/define.ts'
import { projectRef } from './fields.ts'
import { findProject } from './find.ts'
import { describeProject, projectOutput } from './output.ts'

export const getProject = defineQuery({
  name: 'project.get',
  summary: 'Get a project with its environments',
  permission: 'read',
  reach: 'environment',
  input: z.object({ projectEnv: projectRef }),
  output: projectOutput,
  async handler(context, { projectEnv }) {
    const { project, environment } = await findProject(context, projectEnv)
    return describeProject(context, project, environment?.id)
  },
})
