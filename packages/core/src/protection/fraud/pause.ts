import type { Database } from '../../kernel/database/connect.ts'
import { lock } from '../../kernel/database/locks.ts'
import { usageLock } from '../../metering/usage/roll-up.ts'

/** Until the transaction ends, no pass of the rules can undo or repeat what a person is deciding. */
export function pauseRules(tx: Database, envId: string): Promise<void> {
  return lock(tx, usageLock(envId))
}
