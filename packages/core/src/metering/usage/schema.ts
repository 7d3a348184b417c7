import { sql } from 'drizzle-orm'
import {
  bigserial,
  index,
  inet,
  integer,
  pgTable,
  primaryKey,
  smallint,
  text,
  uuid,
} from 'drizzle-orm/pg-core'
import { ownedByEnvironment } from '../../catalog/environments/schema.ts'
import { identifier, instant, wholeNumber } from '../../kernel/database/columns.ts'

/**
 * One row for each validation batch, written with its log rows. The rollup consumes each row exactly once,
 * so the hot path pays for one insert instead of several upserts for every check.
 */
export const usageJournal = pgTable(
  'usage_journal',
  {
    envId: uuid().notNull(),
    id: bigserial({ mode: 'number' }).notNull(),
    /** -1 takes its checks back out of the rollups, for a refund. 0 changes only their units, for a settlement. */
    weight: smallint().notNull().default(1),
    /** Its checks, outcomes and bad keys together, so that a pass can be bounded without reading them. */
    size: integer().notNull(),
    ats: wholeNumber().array(),
    clientIds: uuid().array(),
    keyIds: text().array(),
    methodPaths: text().array(),
    reasons: text().array(),
    ips: inet().array(),
    outcomeIds: uuid().array(),
    outcomeAts: wholeNumber().array(),
    outcomeStatuses: smallint().array(),
    outcomeDurations: integer().array(),
    badKeyIps: inet().array(),
    badKeyFingerprints: text().array(),
    /**
     * What each check adds to the units and the overage, whatever the `weight`. A correction may be negative.
     * Null in a row from before the upgrade to 0.3.0. Empty in one from an older node: a trigger adds a row for it.
     */
    units: wholeNumber().array().default(sql`'{}'`),
    overages: wholeNumber().array(),
    /** The handlers' answers that came with their checks, beside `ats`. */
    statuses: smallint().array(),
    durations: integer().array(),
  },
  (table) => [primaryKey({ columns: [table.envId, table.id] })],
)

const measures = () => ({
  total: wholeNumber().notNull(),
  /** Refused by the platform. */
  refused: wholeNumber().notNull(),
  /** Admitted, then answered with a status of 400 or more. */
  failed: wholeNumber().notNull(),
  /** Requests whose duration is known, and their durations added up. */
  timed: wholeNumber().notNull(),
  durationSum: wholeNumber().notNull(),
  /** Charged, after refunds and settling. */
  units: wholeNumber().notNull().default(0),
  /** The admitted requests that `units` covers. Unless that is all of them, the units are not known. */
  costed: wholeNumber().notNull().default(0),
})

/** Counts for each of `LATENCY_BOUNDS_MS`. */
const latencies = () => wholeNumber().array().notNull()

/** An environment's traffic by endpoint and reason. Minute rows are kept for two days. Day rows: see `sealedDays`. */
export const trafficUsage = pgTable(
  'traffic_usage',
  {
    envId: uuid().notNull(),
    grain: text({ enum: ['minute', 'hour', 'day'] }).notNull(),
    startsAt: instant().notNull(),
    /** Paths that are no registered endpoint share the unmatched entry. */
    methodPath: identifier().notNull(),
    /** Empty for admitted requests. */
    reason: identifier().notNull(),
    ...measures(),
    latencies: latencies(),
  },
  (table) => [
    primaryKey({
      name: 'traffic_usage_pk',
      columns: [table.envId, table.grain, table.startsAt, table.methodPath, table.reason],
    }),
  ],
)

/** Each key's traffic by hour. */
export const keyUsage = pgTable(
  'key_usage',
  {
    clientId: uuid().notNull(),
    startsAt: instant().notNull(),
    keyId: identifier().notNull(),
    envId: uuid().notNull(),
    ...measures(),
    latencies: latencies(),
    /** `total` on a logarithmic scale: enough to rank by, and it changes too seldom to burden its index. */
    magnitude: smallint().notNull(),
    overage: wholeNumber().notNull().default(0),
  },
  (table) => [
    primaryKey({ name: 'key_usage_pk', columns: [table.clientId, table.startsAt, table.keyId, table.envId] }),
    index('key_usage_busiest').on(table.envId, table.startsAt, table.magnitude),
  ],
)

export const keyTotals = pgTable(
  'key_totals',
  {
    clientId: uuid().notNull(),
    keyId: identifier().notNull(),
    envId: uuid().notNull(),
    ...measures(),
    lastUsedAt: instant(),
  },
  (table) => [primaryKey({ columns: [table.clientId, table.keyId, table.envId] })],
)

export const endpointTotals = pgTable(
  'endpoint_totals',
  { envId: uuid().notNull(), methodPath: identifier().notNull(), ...measures() },
  (table) => [primaryKey({ columns: [table.envId, table.methodPath] })],
)

/** The environments whose earlier units `fill-units.ts` has yet to read from the log. */
export const unitFills = pgTable('unit_fills', {
  envId: ownedByEnvironment().primaryKey(),
  /** The earliest hour that is done. */
  reached: instant(),
})

/** Each client's rows of `keyUsage`, added up over a day of `sealedDays`. */
export const clientDays = pgTable(
  'client_days',
  {
    clientId: uuid().notNull(),
    startsAt: instant().notNull(),
    envId: uuid().notNull(),
    ...measures(),
    latencies: latencies(),
    overage: wholeNumber().notNull(),
  },
  (table) => [
    primaryKey({ columns: [table.clientId, table.startsAt, table.envId] }),
    index('client_days_busiest').on(table.envId, table.startsAt, table.total, table.clientId),
  ],
)

/** The days that have daily rows. Those equal the day's hourly rows unless it has one of `unsealedHours`. */
export const sealedDays = pgTable(
  'sealed_days',
  {
    envId: uuid().notNull(),
    startsAt: instant().notNull(),
    endsAt: instant().notNull(),
    timeZone: text().notNull(),
    sealedAt: instant().notNull(),
  },
  (table) => [primaryKey({ columns: [table.envId, table.startsAt] })],
)

/** The hours that have changed since their day was sealed. Triggers write it, so older nodes do too. */
export const unsealedHours = pgTable(
  'unsealed_hours',
  {
    envId: uuid().notNull(),
    startsAt: instant().notNull(),
    /** Tells sealing whether the hour changed again while it was read. */
    changes: wholeNumber().notNull().default(1),
  },
  (table) => [primaryKey({ columns: [table.envId, table.startsAt] })],
)
