import { z } from 'zod'
import { defineMutation } from '../../kernel/operations/define.ts'
import { projectEnv } from '../../kernel/operations/fields.ts'
import { doubtAboutRoutes } from '../endpoints/doubts.ts'
import { findEnvironment } from '../environments/find.ts'
import { templateFields } from './fields.ts'
import { templateOutput, toTemplateOutput } from './output.ts'
import { toStoredTemplate } from './save.ts'
import { type Template, templates } from './schema.ts'

export const createTemplate = defineMutation({
  name: 'template.create',
  summary: 'Create a template: the limits that its clients get',
  permission: 'write',
  reach: 'environment',
  input: z.object({ projectEnv: projectEnv.optional(), ...templateFields }),
  output: templateOutput,
  async handler(context, { projectEnv, ...fields }) {
    const { db, now } = context
    const environment = await findEnvironment(context, projectEnv)
    const [template] = await db
      .insert(templates)
      .values({
        ...toStoredTemplate(fields, now),
        name: fields.name,
        envId: environment.id,
        createdAt: now,
        updatedAt: now,
      })
      .returning()
    const notice = await doubtAboutRoutes(db, environment.id, fields.limits)
    return { ...toTemplateOutput(template as Template, environment), notice }
  },
  audit: (_input, { name }) => ({ target: name }),
})
