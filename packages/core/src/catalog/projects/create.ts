import { z } from 'zod'
import { defineMutation } from '../../kernel/operations/define.ts'
import { addEnvironment } from '../environments/create.ts'
import { newEnvironment } from '../environments/fields.ts'
import { MAX_NESTED_ENVIRONMENTS, projectFields } from './fields.ts'
import { assertNameFree, lockNames } from './names.ts'
import { describeProject, projectOutput } from './output.ts'
import { type Project, projects } from './schema.ts'

export const createProject = defineMutation({
  name: 'project.create',
  summary: 'Create a project, with its environments and their templates',
  permission: 'write',
  reach: 'team',
  input: z.object({
    slug: z
      .string()
      .max(100)
      .regex(/^[a-z0-9-]+$/, 'must be lower-case letters, digits and "-", such as my-app'),
    ...projectFields,
    envs: z.array(newEnvironment).max(MAX_NESTED_ENVIRONMENTS).optional(),
  }),
  output: projectOutput,
  async handler(context, { envs = [], ...fields }) {
    const { db, teamId, now } = context
    await lockNames(context)
    await assertNameFree(context, fields.slug)
    const [project] = (await db
      .insert(projects)
      .values({ ...fields, teamId, createdAt: now, updatedAt: now })
      .returning()) as [Project]
    for (const environment of envs) await addEnvironment(context, project, environment)
    return describeProject(context, project)
  },
  audit: ({ slug }) => ({ target: slug }),
})
