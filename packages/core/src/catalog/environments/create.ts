import { randomUUID } from 'node:crypto'
import { notFound, PlatformError } from '../../kernel/errors.ts'
import { type Context, defineMutation } from '../../kernel/operations/define.ts'
import { projectRef } from '../projects/fields.ts'
import { findProject } from '../projects/find.ts'
import { assertNameFree, lockNames } from '../projects/names.ts'
import type { Project } from '../projects/schema.ts'
import { addSigningSecret } from '../signing-secrets/store.ts'
import { saveTemplates } from '../templates/save.ts'
import { type EnvironmentChanges, newEnvironment } from './fields.ts'
import { takeName } from './former-names.ts'
import { describeEnvironment, environmentOutput } from './output.ts'
import { type Environment, environments } from './schema.ts'

export const createEnvironment = defineMutation({
  name: 'environment.create',
  summary: 'Add an environment to a project',
  permission: 'write',
  reach: 'team',
  input: newEnvironment.extend({ projectEnv: projectRef }),
  output: environmentOutput,
  async handler(context, { projectEnv, ...fields }) {
    await lockNames(context)
    const { project } = await findProject(context, projectEnv)
    return describeEnvironment(context, await addEnvironment(context, project, fields))
  },
  audit: (_input, output) => ({ target: output.project_env }),
})

/** The caller holds `lockNames`. `at` is where the fields sit in the input, such as `envs.0.`. */
export async function addEnvironment(
  context: Context,
  project: Project,
  { signingSecret, templates = [], ...fields }: EnvironmentChanges & { type: string; signingSecret?: string },
  at = '',
): Promise<Environment> {
  const { db, actor, teamId, now } = context
  if (signingSecret !== undefined && !actor.permissions.includes('admin')) {
    throw new PlatformError('FORBIDDEN', 'Supplying a signing secret needs the admin permission.')
  }
  if (fields.defaultTemplateId) throw notFound('template')
  const projectEnv = `${project.slug}-${fields.type}`
  await assertNameFree(context, projectEnv)

  const id = randomUUID()
  const secretsVersion = await takeName(context, id, projectEnv)
  const [environment] = await db
    .insert(environments)
    .values({
      ...fields,
      id,
      teamId,
      projectId: project.id,
      projectEnv,
      secretsVersion,
      createdAt: now,
      updatedAt: now,
    })
    .returning()
  await addSigningSecret(context, { envId: id, version: 1, secret: signingSecret })
  await saveTemplates(context, id, templates, at)
  return environment as Environment
}
