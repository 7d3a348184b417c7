import { eq } from 'drizzle-orm'
import type { Database } from '../database/connect.ts'
import { lock } from '../database/locks.ts'
import { counters, countersLock } from '../limits/schema.ts'
import { usageLock } from './roll-up.ts'
import { endpointTotals, keyTotals, keyUsage, trafficUsage, usageJournal } from './schema.ts'

/**
 * Call this before deleting an environment: the hot tables have no foreign keys to cascade along.
 * Its log rows become unreachable and leave with their partitions.
 */
export async function forgetUsage(tx: Database, envId: string): Promise<void> {
  await lock(tx, usageLock(envId))
  await lock(tx, countersLock(envId))
  for (const table of [counters, usageJournal, trafficUsage, keyUsage, keyTotals, endpointTotals]) {
    await tx.delete(table).where(eq(table.envId, envId))
  }
}
