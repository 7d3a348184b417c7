import { type SQL, sql } from 'drizzle-orm'
import type postgres from 'postgres'
import { PlatformError } from '../../errors.ts'
import { routines } from '../routines.ts'

/** With this code the connection closes, and no success is reported. */
const SHUTDOWN = '57P01'

/**
 * A query that runs out of time is cancelled. If its commit was waiting for a synchronous standby, PostgreSQL
 * then reports success, with a warning, though a failover could still undo it. The driver does not say whose
 * warning it is, so all changes that were under way on the node count as unconfirmed.
 */
export class UnconfirmedCommits {
  #count = 0
  readonly #onEach: () => void

  constructor(onEach: () => void) {
    this.#onEach = onEach
  }

  /** The warning's text may be translated; its source is not. */
  readonly hear = (notice: postgres.Notice): void => {
    if (notice.routine !== 'SyncRepWaitForLSN' || notice.code === SHUTDOWN) return
    this.#count++
    this.#onEach()
  }

  /** Call it before a change, and what it gives after the commit. */
  watch(): () => void {
    const before = this.#count
    return () => {
      if (this.#count === before) return
      throw new PlatformError(
        'UNAVAILABLE',
        "The database's standby did not confirm this, so a failover could undo it. Send it again shortly.",
      )
    }
  }
}

/** For a repeated call that finds its change made. See `await_standby` in `sql/08-log.sql`. */
export function awaitStandby(now: Date): SQL {
  return sql`select ${routines}.await_standby(${now.getTime()})`
}
