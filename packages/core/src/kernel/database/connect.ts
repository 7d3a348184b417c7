import type { PgDatabase } from 'drizzle-orm/pg-core'
import { drizzle, type PostgresJsQueryResultHKT } from 'drizzle-orm/postgres-js'
import postgres from 'postgres'
import { parseDatabaseUrl } from './url.ts'

/** The pool or a transaction. */
export type Database = PgDatabase<PostgresJsQueryResultHKT>

export type Pool = postgres.Sql

export const CASING = 'snake_case'

interface PoolOptions {
  size: number
  /** Seconds after which a silent connection is given up. */
  queryTimeout: number
  prepare?: boolean
  onQuery?: (text: string) => void
}

export function openPool(url: string, { size, queryTimeout, prepare = false, onQuery }: PoolOptions): Pool {
  const { forDriver, isPooled, connectTimeout } = parseDatabaseUrl(url)
  return postgres(forDriver, {
    max: size,
    prepare: prepare && !isPooled,
    // A query that waits on a lock must not hold up others behind it on its connection.
    max_pipeline: 1,
    connect_timeout: connectTimeout,
    queue_timeout: 10,
    query_timeout: queryTimeout,
    cancel_timeout: 1,
    backoff: (attempt) => Math.min(0.05 * 2 ** attempt, 0.5),
    onnotice: () => {},
    connection: { application_name: 'apikee' },
    ...(onQuery && { debug: (_connection: number, text: string) => onQuery(text) }),
  })
}

export function withDrizzle(pool: Pool): Database {
  const db = drizzle(pool, { casing: CASING })
  // Drizzle turns off the driver's handling of dates, which breaks a `Date` in a raw SQL fragment.
  pool.options.serializers[1184] = (value: unknown) => (value instanceof Date ? value.toISOString() : value)
  return db
}

/** A pooler hands out a process id of its own, and may not keep prepared statements. */
export async function isBehindPooler(pool: Pool): Promise<boolean> {
  const result = await pool<{ pid: number }[]>`select pg_backend_pid() as pid`
  return result[0]?.pid !== result.state.pid
}
