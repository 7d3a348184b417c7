import { z } from 'zod'
import { defineQuery } from '../../kernel/operations/define.ts'
import { templateRef } from './fields.ts'
import { findTemplate } from './find.ts'
import { templateOutput, toTemplateOutput } from './output.ts'

export const getTemplate = defineQuery({
  name: 'template.get',
  summary: 'Get a template',
  permission: 'read',
  reach: 'environment',
  input: z.object(templateRef),
  output: templateOutput,
  async handler(context, input) {
    const { template, environment } = await findTemplate(context, input)
    return toTemplateOutput(template, environment)
  },
})
