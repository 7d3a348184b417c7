import { parseMethodPath } from '@apikee/protocol/method-path'
import { api } from '$lib/api.ts'
import { type Cell, writeCsv } from '$lib/format/csv.ts'
import type { LogEntry, LogFilter } from './filter.ts'

/** The file is put together in the browser, a page at a time. */
const MAX_EXPORTED = 50_000

const COLUMNS: Record<string, (entry: LogEntry) => Cell> = {
  time: (entry) => entry.timestamp,
  status: (entry) => entry.status,
  reason: (entry) => entry.reason,
  http_status: (entry) => entry.httpStatus,
  duration_ms: (entry) => entry.durationMs,
  method: (entry) => parseMethodPath(entry.method_path)?.method,
  route: (entry) => parseMethodPath(entry.method_path)?.path,
  path: (entry) => entry.path,
  client: (entry) => entry.clientName,
  client_id: (entry) => entry.clientId,
  key: (entry) => entry.name,
  key_id: (entry) => entry.keyId,
  ip: (entry) => entry.ip,
  user_agent: (entry) => entry.userAgent,
  cost: (entry) => entry.cost,
  degraded: (entry) => entry.degraded,
}

export interface Exported {
  csv: string
  count: number
  /** False if older entries were left out. */
  complete: boolean
}

export async function exportLog(filter: LogFilter, onProgress: (count: number) => void): Promise<Exported> {
  const rows: Cell[][] = []
  let cursor: string | undefined
  do {
    const { data, nextCursor } = await api.log.list.query({ ...filter, cursor, limit: 100 })
    rows.push(...data.map((entry) => Object.values(COLUMNS).map((read) => read(entry))))
    cursor = nextCursor ?? undefined
    onProgress(rows.length)
  } while (cursor && rows.length < MAX_EXPORTED)
  return { csv: writeCsv([Object.keys(COLUMNS), ...rows]), count: rows.length, complete: !cursor }
}
