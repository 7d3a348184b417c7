import { eq } from 'drizzle-orm'
import { z } from 'zod'
import { defineMutation } from '../../kernel/operations/define.ts'
import { doubtAboutRoutes } from '../endpoints/doubts.ts'
import { templateChanges, templateRef } from './fields.ts'
import { findTemplate } from './find.ts'
import { assertLimitsAre, ifLimits } from './if-limits.ts'
import { templateOutput, toTemplateOutput } from './output.ts'
import { changeTemplate } from './save.ts'
import { templates } from './schema.ts'

export const updateTemplate = defineMutation({
  name: 'template.update',
  summary: 'Change a template. Its clients get the new limits at once',
  permission: 'write',
  reach: 'environment',
  input: z.object({ ...templateRef, ...templateChanges, ifLimits }),
  output: templateOutput,
  async handler(context, { templateId, projectEnv, ifLimits: expected, ...changes }) {
    const { template, environment } = await findTemplate(context, { templateId, projectEnv })
    await assertLimitsAre(expected, async () => {
      const [locked] = await context.db
        .select()
        .from(templates)
        .where(eq(templates.id, templateId))
        .for('no key update')
      return locked?.limits
    })
    const notice = await doubtAboutRoutes(context.db, environment.id, changes.limits)
    return { ...toTemplateOutput(await changeTemplate(context, template, changes), environment), notice }
  },
  audit: (_input, { name }) => ({ target: name }),
})
