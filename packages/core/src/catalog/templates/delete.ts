import { and, eq, isNull } from 'drizzle-orm'
import { z } from 'zod'
import { invalidField, PlatformError } from '../../kernel/errors.ts'
import { type Context, defineMutation } from '../../kernel/operations/define.ts'
import { success } from '../../kernel/operations/fields.ts'
import { clients } from '../clients/schema.ts'
import { moveSeat } from '../clients/seats.ts'
import { lockEnvironment } from '../environments/find.ts'
import { environments } from '../environments/schema.ts'
import { replacementTemplateId, templateRef } from './fields.ts'
import { findTemplate } from './find.ts'
import { type Template, templates } from './schema.ts'

export const deleteTemplate = defineMutation({
  name: 'template.delete',
  summary: 'Delete a template, and move its clients to another',
  permission: 'write',
  reach: 'environment',
  input: z.object({
    ...templateRef,
    replacementTemplateId,
    forceDelete: z.boolean().optional().meta({
      description: 'Delete it though its clients are left with no limits, or stop paying from credits.',
    }),
  }),
  output: success.extend({ name: z.string() }),
  async handler(context, input) {
    const { template } = await findTemplate(context, input)
    await removeTemplate(context, template, input)
    return { success: true, name: template.name }
  },
  audit: (_input, { name }) => ({ target: name }),
})

/** Nobody loses their limits unasked: not a client that is reactivated later, nor one that is created later. */
export async function removeTemplate(
  context: Context,
  { id, envId, name, monthlyCredits }: Template,
  options: { replacementTemplateId?: string; forceDelete?: boolean },
): Promise<void> {
  const { db, now } = context
  const { replacementTemplateId: replacement = null, forceDelete } = options
  const isDefault = (await lockEnvironment(db, envId)).defaultTemplateId === id
  const onTemplate = eq(clients.templateId, id)
  const seats = await db.$count(clients, and(onTemplate, isNull(clients.deletedAt)))
  if (replacement === id) throw invalidField('replacementTemplateId', 'must be another template')
  if (replacement) {
    const { template: next } = await findTemplate(context, { templateId: replacement, envId })
    if (!forceDelete && monthlyCredits !== null && next.monthlyCredits === null) {
      const followers = await db.$count(
        clients,
        and(onTemplate, isNull(clients.deletedAt), isNull(clients.prepaid)),
      )
      if (followers > 0 || isDefault) throw endsPrepaid(name, next.name)
    }
    await moveSeat(db, envId, id, replacement, seats)
  } else if (!forceDelete && (seats > 0 || isDefault)) {
    throw stillInUse(name, seats, isDefault)
  }

  await db.update(clients).set({ templateId: replacement, updatedAt: now }).where(onTemplate)
  if (isDefault) {
    await db
      .update(environments)
      .set({ defaultTemplateId: replacement, updatedAt: now })
      .where(eq(environments.id, envId))
  }
  await db.delete(templates).where(eq(templates.id, id))
}

function endsPrepaid(name: string, replacement: string): PlatformError {
  return new PlatformError(
    'CONFLICT',
    `The template "${name}" has monthlyCredits and "${replacement}" has none, so its clients would stop paying from credits. Give the replacement monthlyCredits, or set forceDelete too.`,
  )
}

function stillInUse(name: string, seats: number, isDefault: boolean): PlatformError {
  const uses = [
    seats > 0 && `has ${seats === 1 ? '1 client' : `${seats} clients`}, counting suspended and inactive ones`,
    isDefault && 'is the default for new clients',
  ]
  return new PlatformError(
    'CONFLICT',
    `The template "${name}" ${uses.filter(Boolean).join(', and ')}. Set replacementTemplateId to give them another, or forceDelete to leave them with no limits.`,
  )
}
