import { bigserial, index, integer, pgTable, primaryKey, text, uuid } from 'drizzle-orm/pg-core'
import { identifier, wholeNumber } from '../../kernel/database/columns.ts'

// Every time here is in Unix milliseconds. Those of sessions and recalls are the database's own, since the
// clocks of two nodes may differ by more than a session lasts.

/** One app process that may admit by itself. Once lapsed, it is never live again. */
export const leaseSessions = pgTable(
  'lease_sessions',
  {
    id: uuid().notNull(),
    envId: uuid().notNull(),
    /** A deleted environment's sessions must still be found. */
    teamId: uuid().notNull(),
    serial: integer().notNull(),
    expiresAt: wholeNumber().notNull(),
  },
  (table) => [
    primaryKey({ columns: [table.id, table.envId] }),
    index().on(table.envId),
    index().on(table.teamId),
  ],
)

/** Units that are charged already, and that a session may spend. Written only under the environment's lock. */
export const leaseGrants = pgTable(
  'lease_grants',
  {
    id: wholeNumber().notNull(),
    envId: uuid().notNull(),
    sessionId: uuid().notNull(),
    clientId: uuid().notNull(),
    keyId: identifier().notNull(),
    /** Where a limited key counts. */
    counterId: uuid(),
    requests: integer().notNull(),
    units: integer().notNull(),
    /** Refunds of its requests, whose entries no longer show what they took. */
    refundedRequests: integer().notNull().default(0),
    refundedUnits: integer().notNull().default(0),
    chargedAt: wholeNumber().notNull(),
    chargedTo: text().array(),
    /** The end of the last window that could refuse a request for these units. */
    bindsUntil: wholeNumber().notNull(),
    recalledAt: wholeNumber(),
  },
  (table) => [
    primaryKey({ columns: [table.id, table.envId] }),
    index().on(table.envId, table.clientId),
    index().on(table.sessionId, table.recalledAt),
  ],
)

/**
 * Changes that could turn an admission into a refusal, until the grants that they affect are recalled. Triggers
 * write it (see the migration `leases`), so no operation can forget to.
 */
export const leaseNotices = pgTable(
  'lease_notices',
  {
    envId: uuid().notNull(),
    id: bigserial({ mode: 'number' }).notNull(),
    /** The table and the id of the changed row, such as `keys 1f0c…`. */
    subject: text().notNull(),
  },
  (table) => [primaryKey({ columns: [table.envId, table.id] })],
)
