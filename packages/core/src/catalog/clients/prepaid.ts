import { and, inArray, isNotNull } from 'drizzle-orm'
import type { Database } from '../../kernel/database/connect.ts'
import { templates } from '../templates/schema.ts'
import type { Client } from './schema.ts'

type Terms = Pick<Client, 'prepaid' | 'templateId'>

/** Whether each client pays from credits: by its own word, or else because its template has an allowance. */
export async function readPrepaid(db: Database, list: Terms[]): Promise<(client: Terms) => boolean> {
  const ids = [...new Set(list.flatMap((client) => client.templateId ?? []))]
  const withAllowance = await db
    .select({ id: templates.id })
    .from(templates)
    .where(and(inArray(templates.id, ids), isNotNull(templates.monthlyCredits)))
  return ({ prepaid, templateId }) => prepaid ?? withAllowance.some(({ id }) => id === templateId)
}
