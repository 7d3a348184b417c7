import { UNMATCHED_METHOD_PATH } from '@apikee/protocol/method-path'
import { toRoutePattern, toRouteText } from '@apikee/protocol/routes'
import { and, eq, ne } from 'drizzle-orm'
import { z } from 'zod'
import type { Database } from '../../kernel/database/connect.ts'
import type { LimitItem } from '../../metering/limits/items.ts'
import { endpoints } from './schema.ts'

export const notice = z
  .string()
  .optional()
  .meta({ description: 'Only in the answer to a change that may not do what was meant.' })

/** A route that fits no known endpoint may be a slip, or may just not have been called yet. So it is no error. */
export async function doubtAboutRoutes(
  db: Database,
  envId: string,
  items: LimitItem[] | null | undefined,
): Promise<string | undefined> {
  const routes = new Set(items?.flatMap((item) => item.routes ?? []))
  if (routes.size === 0) return undefined
  const known = await db
    .select({ methodPath: endpoints.methodPath })
    .from(endpoints)
    .where(and(eq(endpoints.envId, envId), ne(endpoints.methodPath, UNMATCHED_METHOD_PATH)))
  if (known.length === 0) return undefined
  const seen = known.map(toRouteText).join('')
  const unknown = [...routes].filter((route) => !new RegExp(toRoutePattern([route])).test(seen))
  if (unknown.length === 0) return undefined
  return `No known endpoint matches ${unknown.map((route) => JSON.stringify(route)).join(', ')}. Check the spelling, and write the whole path with any prefix.`
}
