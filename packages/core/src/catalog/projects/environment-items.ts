import { z } from 'zod'
import { invalidField, notFound } from '../../kernel/errors.ts'
import type { Context } from '../../kernel/operations/define.ts'
import { uuid } from '../../kernel/operations/fields.ts'
import { addEnvironment } from '../environments/create.ts'
import { removeEnvironment } from '../environments/delete.ts'
import { environmentChanges, forceDelete, newEnvironment } from '../environments/fields.ts'
import { refuseConfined } from '../environments/find.ts'
import type { Environment } from '../environments/schema.ts'
import { changeEnvironment } from '../environments/update.ts'
import { findProjectEnvironments, type NamedProject } from './find.ts'
import type { Project } from './schema.ts'

// The environments that `project.update` creates, changes and deletes.

export const singleEnvItem = environmentChanges.extend({
  signingSecret: newEnvironment.shape.signingSecret,
  delete: z.boolean().optional(),
  forceDelete,
})

export const envsItem = singleEnvItem.extend({
  id: uuid
    .optional()
    .meta({ description: 'The environment to change or delete. Leave it out to create one.' }),
})

type Item = z.output<typeof singleEnvItem>

/** Answers the environment's id. When only the project was named, the item's type says which one is meant. */
export async function applySingleEnv(
  context: Context,
  { project, environment }: NamedProject,
  item: Item,
): Promise<string> {
  const existing =
    environment ??
    (await findProjectEnvironments(context, [project.id])).find((each) => each.type === item.type)
  return applyItem(context, project, existing, item, 'singleEnv.')
}

/** In order, so that one item may take the name that an earlier one gave up. */
export async function applyEnvs(
  context: Context,
  project: Project,
  items: z.output<typeof envsItem>[],
): Promise<void> {
  for (const [index, { id, ...item }] of items.entries()) {
    const current = await findProjectEnvironments(context, [project.id])
    const existing = current.find((each) => (id ? each.id === id : item.delete && each.type === item.type))
    if (id && !existing) throw notFound('environment')
    await applyItem(context, project, existing, item, `envs.${index}.`)
  }
}

async function applyItem(
  context: Context,
  project: Project,
  existing: Environment | undefined,
  { delete: remove, forceDelete, signingSecret, ...changes }: Item,
  at: string,
): Promise<string> {
  if (!existing) {
    const { type } = changes
    if (type === undefined)
      throw invalidField(`${at}type`, 'is required unless an existing environment is named')
    if (remove) throw notFound('environment')
    refuseConfined(context, 'Creating an environment')
    return (await addEnvironment(context, project, { ...changes, type, signingSecret }, at)).id
  }
  if (remove) {
    refuseConfined(context, 'Deleting an environment')
    await removeEnvironment(context, existing.id, forceDelete)
  } else if (signingSecret === undefined) {
    await changeEnvironment(context, existing.id, changes, at)
  } else {
    throw invalidField(`${at}signingSecret`, 'is for new environments: rotate the signing secret instead')
  }
  return existing.id
}
