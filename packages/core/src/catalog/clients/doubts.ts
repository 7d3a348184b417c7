import { WINDOWS } from '@apikee/protocol/messages'
import { eq } from 'drizzle-orm'
import type { Database } from '../../kernel/database/connect.ts'
import { templates } from '../templates/schema.ts'
import type { Client } from './schema.ts'

/** An item that was meant to replace one of the template's, but has another name. */
export async function doubtAboutOverrides(
  db: Database,
  { limits, templateId }: Client,
): Promise<string | undefined> {
  const [plan] = templateId
    ? await db.select({ limits: templates.limits }).from(templates).where(eq(templates.id, templateId))
    : []
  const names: string[] = [...WINDOWS, ...(plan?.limits ?? []).map(({ name }) => name)]
  for (const { name, limit } of limits.filter((item) => !names.includes(item.name))) {
    const meant = names.find((each) => each.toLowerCase() === name.toLowerCase())
    if (meant) return `"${name}" does not replace "${meant}": names differ by their letter case.`
    if (limit === null) return `"${name}" lifts nothing: the client's template has no limit of that name.`
  }
  return undefined
}
