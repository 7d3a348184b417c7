import postgres from 'postgres'
import { failureCode, isConnectionLoss } from '../failures.ts'
import type { DatabaseHost, DatabaseUrl } from '../url.ts'

/** What a host was, at some time after `askedAt`. */
export type Finding = { host: DatabaseHost; askedAt: number } & (
  | { role: 'away' | 'refusing'; error: Error }
  | ({ role: 'standby' | 'read-only' | 'writable' } & Server)
)

export interface Server {
  /** Tells one run of a server from any other. */
  run: string
  /** Whether commits wait for a standby, and whether one is there. */
  standby: 'unwanted' | 'missing' | 'connected'
  /** Each promotion raises the timeline. Unset where the server does not tell. */
  lineage?: { cluster: string; timeline: number }
}

const ROLE = `select
  case when pg_is_in_recovery() then 'standby'
    when current_setting('transaction_read_only')::boolean then 'read-only' else 'writable' end as role,
  extract(epoch from pg_postmaster_start_time())::text as run,
  case when current_setting('synchronous_standby_names') = '' then 'unwanted'
    when exists (select from pg_stat_get_wal_senders()) then 'connected' else 'missing' end as standby`

const LINEAGE = `select system_identifier::text as cluster,
  ('x' || left(pg_walfile_name(pg_current_wal_lsn()), 8))::bit(32)::int as timeline from pg_control_system()`

/** One connection, opened when it is needed, that asks a host what it is. */
export class Probe {
  readonly #host: DatabaseHost
  readonly #url: DatabaseUrl
  #sql: postgres.Sql | undefined
  #tellsLineage: boolean

  constructor(url: DatabaseUrl, host: DatabaseHost) {
    this.#host = host
    this.#url = url
    this.#tellsLineage = url.hosts.length > 1
  }

  async ask(): Promise<Finding> {
    const asked = { host: this.#host, askedAt: performance.now() }
    this.#sql ??= this.#open()
    const sql = this.#sql
    try {
      const [server] = await sql.unsafe<(Server & { role: 'standby' | 'read-only' | 'writable' })[]>(ROLE)
      if (!server) throw new Error('The server did not say what it is.')
      if (server.role === 'writable' && this.#tellsLineage) server.lineage = await this.#askLineage(sql)
      return { ...asked, ...server }
    } catch (error) {
      await this.hangUp(0)
      const isAway = isConnectionLoss(error) || failureCode(error) === '57014'
      return { ...asked, role: isAway ? 'away' : 'refusing', error: error as Error }
    }
  }

  async hangUp(timeout = 0.1): Promise<void> {
    const sql = this.#sql
    this.#sql = undefined
    await sql?.end({ timeout })
  }

  async #askLineage(sql: postgres.Sql): Promise<Server['lineage']> {
    try {
      return (await sql.unsafe<Server['lineage'][] & object[]>(LINEAGE))[0]
    } catch (error) {
      // Some managed hosts withhold these functions.
      if (!/^(42|0A|55)/.test(failureCode(error) ?? '')) throw error
      this.#tellsLineage = false
      return undefined
    }
  }

  #open(): postgres.Sql {
    const { forDriver, connectTimeout } = this.#url
    const sql: postgres.Sql = postgres(forDriver, {
      host: [this.#host.host],
      port: [this.#host.port],
      max: 1,
      prepare: false,
      fetch_types: false,
      connect_timeout: connectTimeout,
      query_timeout: connectTimeout + 0.5,
      cancel_timeout: 0.5,
      // The driver keeps some failures to itself until its time is up. Once it is ending, it tells the next.
      backoff: () => {
        if (this.#sql === sql) void this.hangUp(connectTimeout)
        return 0
      },
      onnotice: () => {},
      connection: { application_name: 'apikee' },
    })
    return sql
  }
}
