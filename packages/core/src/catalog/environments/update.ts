import { eq } from 'drizzle-orm'
import { type Context, defineMutation } from '../../kernel/operations/define.ts'
import { assertNameFree, lockNames } from '../projects/names.ts'
import { findTemplate } from '../templates/find.ts'
import { saveTemplates } from '../templates/save.ts'
import { type EnvironmentChanges, environmentChanges, environmentRef } from './fields.ts'
import { findEnvironment, lockEnvironment, refuseConfined, touchEnvironment } from './find.ts'
import { keepFormerName, takeName } from './former-names.ts'
import { describeEnvironment, environmentOutput } from './output.ts'
import { type Environment, environments } from './schema.ts'

export const updateEnvironment = defineMutation({
  name: 'environment.update',
  summary: "Change an environment's settings, limits or templates",
  permission: 'write',
  reach: 'environment',
  input: environmentChanges.extend(environmentRef),
  output: environmentOutput,
  async handler(context, { projectEnv, envId, ...changes }) {
    await lockNames(context)
    const { id } = await findEnvironment(context, projectEnv, envId)
    return describeEnvironment(context, await changeEnvironment(context, id, changes))
  },
  audit: (_input, output) => ({ target: output.project_env }),
})

/** The caller holds `lockNames`. `at` is where the changes sit in the input, such as `envs.0.`. */
export async function changeEnvironment(
  context: Context,
  envId: string,
  { templates = [], ...changes }: EnvironmentChanges,
  at = '',
): Promise<Environment> {
  const { db, now } = context
  const before = await lockEnvironment(db, envId)
  const { type = before.type, timeZone = before.timeZone, defaultTemplateId } = changes
  const projectEnv = before.projectEnv.slice(0, -before.type.length) + type
  let { secretsVersion } = before
  if (type !== before.type) {
    refuseConfined(context, 'Renaming an environment')
    await assertNameFree(context, projectEnv)
    secretsVersion = Math.max(secretsVersion, await takeName(context, envId, projectEnv))
    await keepFormerName(context, before)
  }
  if (defaultTemplateId) await findTemplate(context, { templateId: defaultTemplateId, envId })
  if (type !== before.type || timeZone !== before.timeZone) await touchEnvironment(db, envId)
  await saveTemplates(context, envId, templates, at)

  const [after] = await db
    .update(environments)
    .set({ ...changes, projectEnv, secretsVersion, updatedAt: now })
    .where(eq(environments.id, envId))
    .returning()
  return after as Environment
}
