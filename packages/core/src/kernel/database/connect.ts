import type { PgDatabase } from 'drizzle-orm/pg-core'
import { drizzle, type PostgresJsQueryResultHKT } from 'drizzle-orm/postgres-js'
import postgres from 'postgres'
import { Primary } from './primary/primary.ts'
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
  onNotice?: (notice: postgres.Notice) => void
  /** For reading only. A standby will then do, if it is the only host. */
  allowStandby?: boolean
}

/** Its connections go to the primary, wherever that is. A node's pools share one `Primary`, and it closes that. */
export function openPool(database: string | Primary, options: PoolOptions): Pool {
  const { size, queryTimeout, prepare = false, onQuery, onNotice = () => {} } = options
  const primary = typeof database === 'string' ? new Primary(parseDatabaseUrl(database)) : database
  const { forDriver, isPooled, connectTimeout, hosts } = primary.url
  const isDirect = options.allowStandby && hosts.length === 1
  const pool = postgres(forDriver, {
    max: size,
    prepare: prepare && !isPooled,
    // A query that waits on a lock must not hold up others behind it on its connection.
    max_pipeline: 1,
    // It covers the wait for a new primary too.
    connect_timeout: Math.max(connectTimeout, primary.waitMs / 1000 + 1),
    queue_timeout: 10,
    query_timeout: queryTimeout,
    cancel_timeout: 1,
    backoff: (attempt) => Math.min(0.025 * 2 ** attempt, 0.1),
    onnotice: onNotice,
    connection: { application_name: 'apikee' },
    ...(!isDirect && {
      socket: (_options, host, port) => primary.connect(host, port) as Promise<postgres.SocketLike>,
      // The host may have changed its role since it was asked.
      target_session_attrs: 'primary',
    }),
    ...(onQuery && { debug: (_connection: number, text: string) => onQuery(text) }),
  })
  if (primary === database) return pool
  const { end } = pool
  return Object.assign(pool, {
    end: (how: Parameters<Pool['end']>[0]) => end(how).finally(() => primary.close()),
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
