import { and, type SQL, sql } from 'drizzle-orm'
import type { PgColumn, PgTable } from 'drizzle-orm/pg-core'
import { offsetOf, type PageRequest } from '../../kernel/operations/pages.ts'

interface PagedRows {
  table: PgTable & { id: PgColumn; envId: PgColumn }
  envIds: string[]
  where: SQL | undefined
  /** Two columns that follow `env_id` in one of the table's indexes. */
  order: readonly [PgColumn, PgColumn]
  direction: 'asc' | 'desc'
}

/**
 * The condition and order that select one page. An index gives the order only within an environment, so
 * each gives its own first rows and those are merged, instead of sorting all that the team has.
 */
export function pageAcrossEnvironments(rows: PagedRows, request: PageRequest): { where: SQL; orderBy: SQL } {
  const { table, envIds, where } = rows
  const [first, second] = rows.order
  const direction = sql.raw(rows.direction)
  const orderBy = sql`${first} ${direction}, ${second} ${direction}`
  // A constant lets the planner use what it knows of that environment's size.
  const envId = envIds.length === 1 ? sql`${envIds[0]}` : sql`scope.id`
  const page = sql`
    select head.id, head.env_id
    from unnest(${`{${envIds.join(',')}}`}::uuid[]) as scope (id), lateral (
      select ${table.id}, ${table.envId}, ${first} as first, ${second} as second
      from ${table}
      where ${and(sql`${table.envId} = ${envId}`, where)}
      order by ${orderBy}
      limit ${offsetOf(request) + request.limit}
    ) as head
    order by head.first ${direction}, head.second ${direction}
    limit ${request.limit} offset ${offsetOf(request)}`
  return { where: sql`(${table.id}, ${table.envId}) in (${page})`, orderBy }
}
