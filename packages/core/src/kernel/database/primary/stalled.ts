import { setTimeout as sleep } from 'node:timers/promises'
import type { Pool } from '../connect.ts'
import { NO_STANDBY } from '../failures.ts'
import { MISSING_STANDBY } from './report.ts'

const SECOND_LOOK_MS = 500

/** A primary that waits for its synchronous standby still answers every read, so this looks at its commits. */
export async function assertCommitsEnd(pool: Pool): Promise<void> {
  const waiting = async (): Promise<string[]> => {
    const rows = await pool<{ commit: string }[]>`
      select pid || ' ' || query_start as commit from pg_stat_activity
      where wait_event = 'SyncRep' and query_start < now() - interval '1 second'`
    return rows.map((row) => row.commit)
  }
  const first = await waiting()
  if (first.length === 0) return
  // A long statement may only just have come to its commit.
  await sleep(SECOND_LOOK_MS)
  if ((await waiting()).some((commit) => first.includes(commit))) {
    throw Object.assign(new Error(MISSING_STANDBY), { code: NO_STANDBY })
  }
}
