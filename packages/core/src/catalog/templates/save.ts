import { eq } from 'drizzle-orm'
import { invalidField, notFound } from '../../kernel/errors.ts'
import type { Context } from '../../kernel/operations/define.ts'
import { type Template, templates } from './schema.ts'

type Changes = Partial<Omit<Template, 'envId' | 'clientCount' | 'ordinal' | 'createdAt' | 'updatedAt'>>

/** Updates the template that an item names by id or by name, or else adds one. */
export async function saveTemplates(
  context: Context,
  envId: string,
  items: Changes[],
  at: string,
): Promise<void> {
  if (items.length === 0) return
  const { db, now } = context
  const current = await db
    .select()
    .from(templates)
    .where(eq(templates.envId, envId))
    .orderBy(templates.ordinal)
  const added: (typeof templates.$inferInsert)[] = []
  for (const [index, { id, ...changes }] of items.entries()) {
    const { name } = changes
    const existing = current.find((each) => (id ? each.id === id : each.name === name))
    if (existing) await changeTemplate(context, existing.id, changes)
    else if (id) throw notFound('template')
    else if (name) added.push({ ...changes, name, envId, createdAt: now, updatedAt: now })
    else throw invalidField(`${at}templates.${index}.name`, 'is required for a new template')
  }
  if (added.length > 0) await db.insert(templates).values(added)
}

export async function changeTemplate(
  { db, now }: Context,
  templateId: string,
  changes: Changes,
): Promise<Template> {
  const [changed] = await db
    .update(templates)
    .set({ ...changes, updatedAt: now })
    .where(eq(templates.id, templateId))
    .returning()
  if (!changed) throw notFound('template')
  return changed
}
