import type { Quota } from '@apikee/protocol/messages'
import type { Reason } from '@apikee/protocol/reasons'
import { sql } from 'drizzle-orm'
import {
  bigserial,
  boolean,
  index,
  inet,
  integer,
  jsonb,
  pgTable,
  primaryKey,
  smallint,
  text,
  uuid,
} from 'drizzle-orm/pg-core'
import { identifier, instant, jsonObject, wholeNumber } from '../../kernel/database/columns.ts'

// Both tables are partitioned by day on `at`. Drizzle cannot say so; the first migration does.

/** One row for each verdict, committed before the verdict leaves. */
export const requestLogs = pgTable(
  'request_logs',
  {
    envId: uuid().notNull(),
    at: instant().notNull(),
    id: uuid().notNull(),
    /** Unix milliseconds that placed it in its windows; null when it was charged nothing. */
    chargedAt: wholeNumber(),
    /** The real one, once it is settled. */
    cost: integer().notNull(),
    /** Refused, or answered by the handler with a status of 400 or more. */
    failed: boolean().notNull(),
    /** Admitted by the SDK during an outage and reported afterwards. */
    degraded: boolean().notNull(),
    clientId: uuid(),
    keyId: identifier(),
    methodPath: identifier().notNull(),
    reason: identifier().$type<Reason>(),
    path: text(),
    ip: inet(),
    userAgent: text(),
    payload: jsonObject(),
    /** The cost at admission. Null until the request is settled. */
    estimate: integer(),
    /** What a correction must reach beside the five windows: named counters, `credits` and `overage`. */
    chargedTo: text().array(),
    /** What went beyond a soft limit at admission. The rollups have the final figure. */
    overage: wholeNumber(),
    /** The limit that refused it. */
    quota: jsonb().$type<Required<Pick<Quota, 'name' | 'owner' | 'window' | 'limit' | 'resetAt'>>>(),
    /** The grant under which an app admitted it. */
    grantId: wholeNumber(),
    /** The handler's answer, if that came with the row. Otherwise it is in `requestOutcomes`. */
    status: smallint(),
    durationMs: integer(),
  },
  (table) => [
    primaryKey({ columns: [table.envId, table.at, table.id] }),
    index('request_logs_by_client').on(table.clientId, table.at).where(sql`client_id is not null`),
    index('request_logs_by_endpoint').on(table.methodPath, table.envId, table.at),
    index('request_logs_by_reason').on(table.reason, table.envId, table.at).where(sql`reason is not null`),
    index('request_logs_failed').on(table.envId, table.at).where(sql`failed`),
  ],
)

/** The handler's answer. Appending it here costs a fraction of updating the log row and its indexes. */
export const requestOutcomes = pgTable(
  'request_outcomes',
  {
    envId: uuid().notNull(),
    at: instant().notNull(),
    id: uuid().notNull(),
    durationMs: integer().notNull(),
    status: smallint().notNull(),
  },
  (table) => [primaryKey({ columns: [table.envId, table.at, table.id] })],
)

/** How often a key was refused for one reason in an hour. Past `maxLoggedRefusals`, the log leaves them out. */
export const refusalTallies = pgTable(
  'refusal_tallies',
  {
    envId: uuid().notNull(),
    /** Its start, in Unix milliseconds. */
    hour: wholeNumber().notNull(),
    /** Empty for all unknown keys together: anyone can make up more of them. */
    keyId: identifier().notNull(),
    reason: identifier().$type<Reason>().notNull(),
    count: wholeNumber().notNull(),
  },
  (table) => [
    primaryKey({ name: 'refusal_tallies_pk', columns: [table.envId, table.hour, table.keyId, table.reason] }),
  ],
)

/** The ids of recent refusals that have no entry, so that one which is sent again is not counted again. */
export const unloggedRefusals = pgTable(
  'unlogged_refusals',
  {
    envId: uuid().notNull(),
    /** The Unix second of their `at`. */
    second: wholeNumber().notNull(),
    reason: identifier().$type<Reason>().notNull(),
    ids: uuid().array().notNull(),
    keepUntil: wholeNumber().notNull(),
    /** Without a primary key, logical replication could not follow the table. */
    ordinal: bigserial({ mode: 'number' }).notNull(),
  },
  (table) => [primaryKey({ columns: [table.envId, table.second, table.ordinal] })],
)
