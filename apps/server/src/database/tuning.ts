import { totalmem } from 'node:os'

const MIB = 1024 * 1024

/** PostgreSQL's settings. They go on its command line, so an upgrade of Apikee can change them. */
export function tuning(durable: boolean): Record<string, string | number> {
  const memoryMib = Math.min(totalmem(), process.constrainedMemory?.() || Number.POSITIVE_INFINITY) / MIB
  return {
    listen_addresses: '127.0.0.1',
    unix_socket_directories: '',
    timezone: 'UTC',
    max_connections: 100,
    shared_buffers: `${Math.round(Math.min(Math.max(memoryMib / 8, 64), 1024))}MB`,
    effective_cache_size: `${Math.round(memoryMib / 2)}MB`,
    work_mem: '16MB',
    random_page_cost: 1.1,
    // Compiling costs more than it saves on short queries over many partitions.
    jit: 'off',
    // Backups and migrations lock every partition of the log at once.
    max_locks_per_transaction: 256,

    // A verdict leaves only after its row is on disk.
    fsync: 'on',
    synchronous_commit: 'on',
    // Rare checkpoints: each one makes the next change to every page write that page whole.
    checkpoint_timeout: '15min',
    max_wal_size: '2GB',
    min_wal_size: '128MB',
    // Counters are small, hot rows that need frequent vacuuming.
    autovacuum_naptime: '15s',
    autovacuum_vacuum_cost_limit: 1000,

    // Errors and statements can quote values. They reach the server through the driver instead.
    log_min_messages: 'log',
    log_min_error_statement: 'panic',
    log_error_verbosity: 'terse',
    log_checkpoints: 'off',
    log_line_prefix: '',

    ...(durable
      ? {}
      : { fsync: 'off', full_page_writes: 'off', max_connections: 300, shared_buffers: '128MB' }),
  }
}
