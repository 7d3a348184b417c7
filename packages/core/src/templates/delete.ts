import { eq } from 'drizzle-orm'
import { z } from 'zod'
import { clients } from '../clients/schema.ts'
import { refuseActiveClients } from '../clients/seats.ts'
import { forceDelete } from '../environments/fields.ts'
import { lockEnvironment } from '../environments/find.ts'
import { environments } from '../environments/schema.ts'
import { type Context, defineMutation } from '../operations/define.ts'
import { success } from '../operations/fields.ts'
import { templateRef } from './fields.ts'
import { findTemplate } from './find.ts'
import { type Template, templates } from './schema.ts'

export const deleteTemplate = defineMutation({
  name: 'template.delete',
  summary: 'Delete a template. Its clients stay, without limits of their own',
  permission: 'write',
  reach: 'environment',
  input: z.object({ ...templateRef, forceDelete }),
  output: success.extend({ name: z.string() }),
  async handler(context, input) {
    const { template } = await findTemplate(context, input)
    await removeTemplate(context, template, input.forceDelete)
    return { success: true, name: template.name }
  },
  audit: (_input, { name }) => ({ target: name }),
})

export async function removeTemplate(
  { db, now }: Context,
  { id, envId, name }: Template,
  force = false,
): Promise<void> {
  const environment = await lockEnvironment(db, envId)
  const onTemplate = eq(clients.templateId, id)
  if (!force) await refuseActiveClients(db, onTemplate, `The template "${name}"`)
  await db.update(clients).set({ templateId: null, updatedAt: now }).where(onTemplate)
  if (environment.defaultTemplateId === id) {
    await db
      .update(environments)
      .set({ defaultTemplateId: null, updatedAt: now })
      .where(eq(environments.id, envId))
  }
  await db.delete(templates).where(eq(templates.id, id))
}
