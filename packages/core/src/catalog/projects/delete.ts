import { eq } from 'drizzle-orm'
import { z } from 'zod'
import { invalidField, notFound } from '../../kernel/errors.ts'
import { defineMutation } from '../../kernel/operations/define.ts'
import { success, uuid } from '../../kernel/operations/fields.ts'
import { removeEnvironment } from '../environments/delete.ts'
import { forceDelete } from '../environments/fields.ts'
import { refuseConfined } from '../environments/find.ts'
import { removeTemplate } from '../templates/delete.ts'
import { replacementTemplateId } from '../templates/fields.ts'
import { findTemplate } from '../templates/find.ts'
import { projectRef } from './fields.ts'
import { findProject, findProjectEnvironments } from './find.ts'
import { lockNames } from './names.ts'
import { projects } from './schema.ts'

export const deleteProject = defineMutation({
  name: 'project.delete',
  summary: 'Delete a project, or one of its environments or templates',
  permission: 'write',
  reach: 'environment',
  input: z.object({
    projectEnv: projectRef,
    envId: uuid.optional().meta({ description: 'Delete this environment of the project instead.' }),
    templateId: uuid.optional().meta({ description: 'Delete only this template of the project.' }),
    replacementTemplateId,
    forceDelete,
  }),
  output: success.extend({
    deleted: z.enum(['project', 'env', 'template']),
    name: z.string().meta({ description: 'The name of what was deleted.' }),
    forced: z.boolean(),
  }),
  async handler(context, { projectEnv, envId, templateId, ...options }) {
    const forced = options.forceDelete ?? false
    if (options.replacementTemplateId && !templateId) {
      throw invalidField('replacementTemplateId', 'needs the templateId of the template to delete')
    }
    await lockNames(context)
    const { project, environment: named } = await findProject(context, projectEnv)
    const environments = await findProjectEnvironments(context, [project.id])
    const environment = envId ? environments.find((each) => each.id === envId) : named
    if (envId && !environment) throw notFound('environment')

    if (templateId) {
      const found = await findTemplate(context, { templateId, envId })
      if (found.environment.projectId !== project.id) throw notFound('template')
      await removeTemplate(context, found.template, options)
      return { success: true, deleted: 'template' as const, name: found.template.name, forced }
    }
    refuseConfined(context, 'Deleting a project or an environment')
    if (environment) {
      await removeEnvironment(context, environment.id, forced)
      return { success: true, deleted: 'env' as const, name: environment.projectEnv, forced }
    }
    for (const { id } of environments) await removeEnvironment(context, id, forced)
    await context.db.delete(projects).where(eq(projects.id, project.id))
    return { success: true, deleted: 'project' as const, name: project.slug, forced }
  },
  audit: (_input, { name }) => ({ target: name }),
})
