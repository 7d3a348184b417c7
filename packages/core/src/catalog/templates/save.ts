import { eq } from 'drizzle-orm'
import type { z } from 'zod'
import { invalidField, notFound } from '../../kernel/errors.ts'
import type { Context } from '../../kernel/operations/define.ts'
import { toStoredLimits } from '../../metering/limits/items.ts'
import { rateLimitFields, type templateFields } from './fields.ts'
import { type Template, templates } from './schema.ts'

type Changes = Partial<z.output<z.ZodObject<typeof templateFields>>> & { id?: string }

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
    const place = `${at}templates.${index}.`
    const existing = current.find((each) => (id ? each.id === id : each.name === name))
    if (existing) await changeTemplate(context, existing, changes, place)
    else if (id) throw notFound('template')
    else if (name)
      added.push({ ...toStoredTemplate(changes, now, place), name, envId, createdAt: now, updatedAt: now })
    else throw invalidField(`${place}name`, 'is required for a new template')
  }
  if (added.length > 0) await db.insert(templates).values(added)
}

export async function changeTemplate(
  { db, now }: Context,
  template: Template,
  changes: Changes,
  at = '',
): Promise<Template> {
  const [changed] = await db
    .update(templates)
    .set({ ...toStoredTemplate(changes, now, at, template), updatedAt: now })
    .where(eq(templates.id, template.id))
    .returning()
  if (!changed) throw notFound('template')
  return changed
}

/** An item named like a window hides that window's field, so two different values are refused. */
export function toStoredTemplate(
  changes: Changes,
  now: Date,
  at = '',
  current?: Template,
): Partial<Template> {
  const limits = toStoredLimits(changes.limits, { now, at, stored: current?.limits })
  for (const field of Object.keys(rateLimitFields) as (keyof typeof rateLimitFields)[]) {
    const name = field.slice('rateLimit'.length).toLowerCase()
    const value = changes[field] === undefined ? current?.[field] : changes[field]
    const item = (limits ?? current?.limits)?.find((each) => each.name === name && each.until === undefined)
    if (item && value != null && value !== item.limit) {
      throw invalidField(
        `${at}${field}`,
        `is ${value}, but the item "${name}" in limits is the same limit and says ${item.limit}. Set ${field} to null, or remove the item`,
      )
    }
  }
  return { ...changes, limits }
}
