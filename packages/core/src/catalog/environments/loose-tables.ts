import { getTableName } from 'drizzle-orm'
import { leaseGrants, leaseNotices, leaseSessions } from '../../checks/leases/schema.ts'
import { events } from '../../kernel/events/schema.ts'
import { creditAccounts, creditGrants, creditLedger } from '../../metering/credits/schema.ts'
import { counters, nearLimits, quotaMarks } from '../../metering/limits/schema.ts'
import { refusalTallies, requestLogs, requestOutcomes, unloggedRefusals } from '../../metering/logs/schema.ts'
import {
  clientDays,
  endpointTotals,
  keyTotals,
  keyUsage,
  sealedDays,
  trafficUsage,
  unsealedHours,
  usageJournal,
} from '../../metering/usage/schema.ts'
import { failOpens } from '../../reports/attention/schema.ts'
import { changes } from '../changes/schema.ts'

/**
 * The tables with an `env_id` that no cascade reaches: a foreign key would slow validation down. The purge
 * removes a deleted environment's rows from them, and backups leave those out. A test finds any that is missing.
 */
export const LOOSE_TABLES: string[] = [
  usageJournal,
  events,
  counters,
  creditAccounts,
  creditGrants,
  creditLedger,
  nearLimits,
  quotaMarks,
  refusalTallies,
  unloggedRefusals,
  failOpens,
  changes,
  leaseGrants,
  leaseNotices,
  leaseSessions,
  trafficUsage,
  keyUsage,
  clientDays,
  sealedDays,
  unsealedHours,
  keyTotals,
  endpointTotals,
  requestLogs,
  requestOutcomes,
].map(getTableName)
