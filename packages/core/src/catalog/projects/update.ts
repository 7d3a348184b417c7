import { eq } from 'drizzle-orm'
import { z } from 'zod'
import { invalidField, notFound } from '../../kernel/errors.ts'
import { type Context, defineMutation } from '../../kernel/operations/define.ts'
import { parseInput } from '../../kernel/operations/parse.ts'
import { environmentChanges } from '../environments/fields.ts'
import { refuseConfined } from '../environments/find.ts'
import { applyEnvs, applySingleEnv, envsItem, singleEnvItem } from './environment-items.ts'
import { MAX_NESTED_ENVIRONMENTS, projectFields, projectRef } from './fields.ts'
import { findPossibleOwners, lookUpProject } from './find.ts'
import { lockNames } from './names.ts'
import { describeProject, projectOutput } from './output.ts'
import { type Project, projects } from './schema.ts'

export const updateProject = defineMutation({
  name: 'project.update',
  summary: 'Change a project, and create, change or delete its environments',
  permission: 'write',
  reach: 'environment',
  input: z.object({
    projectEnv: projectRef,
    ...projectFields,
    name: projectFields.name.optional(),
    singleEnv: singleEnvItem
      .optional()
      .meta({ description: 'Creates, changes or deletes the environment that is named.' }),
    envs: z.array(envsItem).max(MAX_NESTED_ENVIRONMENTS).optional(),
  }),
  output: projectOutput,
  async handler(context, { projectEnv, singleEnv, envs = [], ...changes }) {
    await lockNames(context)
    let named = await lookUpProject(context, projectEnv)
    let item = singleEnv
    if (!named) {
      if (!item || item.delete || context.actor.envId) throw notFound('project or environment')
      const { project, type } = await splitNewName(context, projectEnv, item.type)
      named = { project }
      item = { ...item, type }
    }
    const project = await changeProject(context, named.project, changes)
    const envId = item ? await applySingleEnv(context, named, item) : named.environment?.id
    await applyEnvs(context, project, envs)
    return describeProject(context, project, envId)
  },
  audit: ({ projectEnv }) => ({ target: projectEnv }),
})

/** The project and type of an environment that does not exist yet. */
async function splitNewName(
  context: Context,
  projectEnv: string,
  given: string | undefined,
): Promise<{ project: Project; type?: string }> {
  const owners = await findPossibleOwners(context, projectEnv)
  const project = owners.find(({ slug }) => `${slug}-${given}` === projectEnv) ?? owners[0]
  if (!project) throw notFound('project or environment')
  const type = projectEnv.slice(project.slug.length + 1)
  if (given !== undefined && given !== type) {
    throw invalidField('singleEnv.type', `must be ${type} to create ${projectEnv}`)
  }
  return { project, ...parseInput(environmentChanges.pick({ type: true }), { type }) }
}

async function changeProject(
  context: Context,
  project: Project,
  changes: Partial<Pick<Project, 'name' | 'description' | 'metadata'>>,
): Promise<Project> {
  if (Object.values(changes).every((value) => value === undefined)) return project
  refuseConfined(context, 'Changing a project')
  const [changed] = await context.db
    .update(projects)
    .set({ ...changes, updatedAt: context.now })
    .where(eq(projects.id, project.id))
    .returning()
  return changed as Project
}
