import type { Database } from './connect.ts'
import { isDeadlock } from './failures.ts'

const DEADLOCK_RETRIES = 2

/** Runs it again if it loses a deadlock. */
export async function inTransaction<Result>(
  db: Database,
  run: (tx: Database) => Promise<Result>,
): Promise<Result> {
  for (let attempt = 0; ; attempt++) {
    try {
      return await db.transaction(run)
    } catch (error) {
      if (!isDeadlock(error) || attempt === DEADLOCK_RETRIES) throw error
    }
  }
}
