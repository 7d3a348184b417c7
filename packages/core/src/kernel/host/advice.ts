import { sql } from 'drizzle-orm'
import type { Database } from '../database/connect.ts'
import { type Finding, failed, passed, skipped, warning } from './finding.ts'

export interface Usage {
  /** How many hosts the URL names. */
  hosts: number
  isPooled: boolean
  /** The most connections that one node opens. */
  connections: number
}

export type ServerState = {
  fsync: boolean
  fullPageWrites: boolean
  synchronousCommit: string
  isolation: string
  standbyNames: string
  standbys: number
  /** The lowest of the server's, the role's and the database's. */
  connectionLimit: number
  /** How many more there is room for, counting those of running nodes as free. */
  connectionRoom: number
}

/** Any role may read these. */
export async function readServerState(db: Database): Promise<ServerState> {
  const [state] = await db.execute<ServerState>(sql`
    with session as (
      select usename, datname from pg_stat_activity
      where datname is not null and usename is not null and application_name <> 'apikee' and pid <> pg_backend_pid()
    ), allowance (size, used) as (
      select current_setting('max_connections')::int - current_setting('superuser_reserved_connections')::int
          - coalesce(current_setting('reserved_connections', true)::int, 0),
        (select count(*) from session)
      union all
      select rolconnlimit, (select count(*) from session where usename = rolname)
      from pg_roles where rolname = session_user and rolconnlimit >= 0 and not rolsuper
      union all
      select datconnlimit, (select count(*) from session where datname = current_database())
      from pg_database
      where datname = current_database() and datconnlimit >= 0 and not current_setting('is_superuser')::boolean
    )
    select current_setting('fsync')::boolean as fsync,
      current_setting('full_page_writes')::boolean as "fullPageWrites",
      current_setting('synchronous_commit') as "synchronousCommit",
      current_setting('default_transaction_isolation') as isolation,
      current_setting('synchronous_standby_names') as "standbyNames",
      (select count(*)::int from pg_stat_replication as sender where not exists (
        select from pg_replication_slots where active_pid = sender.pid and slot_type = 'logical')) as standbys,
      min(size)::int as "connectionLimit", min(size - used)::int as "connectionRoom"
    from allowance`)
  return state as ServerState
}

/** Settings under which Apikee runs, but may not keep its promises. None of them stops start-up. */
export function advise(state: ServerState, usage: Usage): Finding[] {
  return [...checkDurability(state), checkStandbys(state, usage), checkConnections(state, usage)]
}

function checkDurability({ fsync, fullPageWrites, synchronousCommit, isolation }: ServerState): Finding[] {
  const turnOn = (name: string): string =>
    `Turn it on in the host's settings, or as an administrator run "ALTER SYSTEM SET ${name} = on" and "SELECT pg_reload_conf()"`
  const findings = [
    !fsync &&
      failed('durability', 'fsync is off, so a power cut can ruin the database.', `${turnOn('fsync')}.`),
    synchronousCommit === 'off' &&
      failed(
        'durability',
        'synchronous_commit is off, so a crash can lose usage and undo revocations.',
        'Run: ALTER ROLE CURRENT_USER SET synchronous_commit = on; Then restart Apikee.',
      ),
    !fullPageWrites &&
      warning(
        'durability',
        'full_page_writes is off, so a power cut can leave pages half written.',
        `${turnOn('full_page_writes')}, unless the storage rules that out, as ZFS does.`,
      ),
    !isolation.startsWith('read ') &&
      failed(
        'durability',
        `default_transaction_isolation is ${isolation}, under which a check does not see what was committed while it waited.`,
        "Run: ALTER ROLE CURRENT_USER SET default_transaction_isolation = 'read committed'; Then restart Apikee.",
      ),
  ].flatMap((finding) => finding || [])
  return findings.length > 0 ? findings : [passed('durability', 'Every commit is flushed to disk.')]
}

function checkStandbys(
  { standbys, standbyNames, synchronousCommit }: ServerState,
  { hosts }: Usage,
): Finding {
  const risk = 'so a failover can lose usage and undo revocations'
  if (!standbyNames) {
    if (standbys === 0 && hosts === 1) return passed('standbys', 'PostgreSQL streams to none.')
    return warning(
      'standbys',
      `No standby is synchronous, ${risk}.`,
      "Set synchronous_standby_names, or Patroni's synchronous_mode. A replica that is never promoted needs neither.",
    )
  }
  if (!['on', 'remote_apply'].includes(synchronousCommit)) {
    return warning(
      'standbys',
      `With synchronous_commit = ${synchronousCommit}, a commit does not wait for a standby's disk, ${risk}.`,
      'Run: ALTER ROLE CURRENT_USER SET synchronous_commit = on; Then restart Apikee.',
    )
  }
  if (standbys > 0) {
    const alone =
      standbys === 1 ? ' Stopping the only one stops commits, unless Patroni or the host steps in.' : ''
    return passed('standbys', `Commits wait for a standby. Connected: ${standbys}.${alone}`)
  }
  return failed(
    'standbys',
    `Every commit waits for a standby (${standbyNames}), and none is connected.`,
    'Start the standby, or take it out of synchronous_standby_names.',
  )
}

function checkConnections({ connectionLimit, connectionRoom }: ServerState, usage: Usage): Finding {
  const { connections, isPooled } = usage
  if (isPooled) return skipped('connections', `A pooler is in between. Allow each node ${connections} there.`)
  const figures = `A node opens up to ${connections}. The limit is ${connectionLimit}, of which other programs leave ${Math.max(0, connectionRoom)}`
  const nodes = Math.floor(connectionRoom / connections)
  if (nodes > 0)
    return passed('connections', `${figures}: enough for ${nodes} ${nodes > 1 ? 'nodes' : 'node'}.`)
  return warning(
    'connections',
    `${figures}.`,
    'Lower APIKEE_DATABASE_POOL_SIZE, raise max_connections or the CONNECTION LIMIT of the role or database, or use PgBouncer.',
  )
}
