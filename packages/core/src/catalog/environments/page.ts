import { and, is, type SQL, type SQLWrapper, sql } from 'drizzle-orm'
import { PgColumn, type PgTable } from 'drizzle-orm/pg-core'
import { offsetOf, type PageRequest } from '../../kernel/operations/pages.ts'

interface PagedRows {
  table: PgTable & { id: PgColumn; envId: PgColumn }
  envIds: string[]
  where: SQL | undefined
  /** What to sort by, and a unique column for ties. Quickest if they follow `env_id` in an index. */
  order: readonly [SQLWrapper, PgColumn]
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
  // An index read backwards has nulls first, so `nulls last` would keep it from being used.
  const nulls = sql.raw(is(first, PgColumn) && first.notNull ? '' : 'nulls last')
  const inOrder = (rank: SQLWrapper, tie: SQLWrapper): SQL =>
    sql`${rank} ${direction} ${nulls}, ${tie} ${direction}`
  // A constant lets the planner use what it knows of that environment's size.
  const envId = envIds.length === 1 ? sql`${envIds[0]}` : sql`scope.id`
  const page = sql`
    select head.id, head.env_id
    from unnest(${`{${envIds.join(',')}}`}::uuid[]) as scope (id), lateral (
      select ${table.id}, ${table.envId}, ${first} as first, ${second} as second
      from ${table}
      where ${and(sql`${table.envId} = ${envId}`, where)}
      order by ${inOrder(sql`first`, sql`second`)}
      limit ${offsetOf(request) + request.limit}
    ) as head
    order by ${inOrder(sql`head.first`, sql`head.second`)}
    limit ${request.limit} offset ${offsetOf(request)}`
  return { where: sql`(${table.id}, ${table.envId}) in (${page})`, orderBy: inOrder(first, second) }
}
