import { type SQL, sql } from 'drizzle-orm'
import { z } from 'zod'
import { clients } from '../../catalog/clients/schema.ts'

/** Exports walk clients from the oldest, so one that is added meanwhile shifts no page. */
export interface Cursor {
  createdAt: Date
  clientId: string
  /** The last interval of that client's usage that was answered, or the moment whose cycles are exported. */
  startsAt: Date
}

export const cursor = z
  .string()
  .regex(/^\d{1,14}_[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}_\d{1,14}$/, 'must be a nextCursor')
  .transform((text): Cursor => {
    const [createdAt, clientId = '', startsAt] = text.split('_')
    return { createdAt: new Date(Number(createdAt)), clientId, startsAt: new Date(Number(startsAt)) }
  })
  .optional()
  .meta({ description: 'The `nextCursor` of the page before.' })

export const nextCursor = z.string().nullable().meta({ description: 'null on the last page.' })

export function cursorAt(createdAt: Date, clientId: string, startsAt = new Date(0)): string {
  return `${createdAt.getTime()}_${clientId}_${startsAt.getTime()}`
}

export function clientsFrom(operator: '>' | '>=', { createdAt, clientId }: Cursor): SQL {
  return sql`(${clients.createdAt}, ${clients.id}) ${sql.raw(operator)} (${createdAt}::timestamptz, ${clientId}::uuid)`
}
