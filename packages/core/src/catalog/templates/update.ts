import { z } from 'zod'
import { defineMutation } from '../../kernel/operations/define.ts'
import { doubtAboutRoutes } from '../endpoints/doubts.ts'
import { templateChanges, templateRef } from './fields.ts'
import { findTemplate } from './find.ts'
import { templateOutput, toTemplateOutput } from './output.ts'
import { changeTemplate } from './save.ts'

export const updateTemplate = defineMutation({
  name: 'template.update',
  summary: 'Change a template. Its clients get the new limits at once',
  permission: 'write',
  reach: 'environment',
  input: z.object({ ...templateRef, ...templateChanges }),
  output: templateOutput,
  async handler(context, { templateId, projectEnv, ...changes }) {
    const { template, environment } = await findTemplate(context, { templateId, projectEnv })
    const notice = await doubtAboutRoutes(context.db, environment.id, changes.limits)
    return { ...toTemplateOutput(await changeTemplate(context, template, changes), environment), notice }
  },
  audit: (_input, { name }) => ({ target: name }),
})
