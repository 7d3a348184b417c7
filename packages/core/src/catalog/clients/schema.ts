import { CLIENT_TYPES } from '@apikee/protocol/messages'
import { sql } from 'drizzle-orm'
import {
  bigserial,
  boolean,
  cidr,
  foreignKey,
  index,
  pgTable,
  primaryKey,
  text,
  uniqueIndex,
  uuid,
} from 'drizzle-orm/pg-core'
import { instant, jsonObject, timestamps } from '../../kernel/database/columns.ts'
import { namedLimits } from '../../metering/limits/schema.ts'
import { ownedByEnvironment } from '../environments/schema.ts'
import { templates } from '../templates/schema.ts'

export const CLIENT_STATUSES = ['active', 'suspended', 'inactive'] as const

export const REFUSABLE_CLIENT = sql`status <> 'active' or deleted_at is not null`

export const clients = pgTable(
  'clients',
  {
    id: uuid().notNull().defaultRandom(),
    envId: ownedByEnvironment(),
    /** The `tid` claim of its keys. It never changes. */
    tenant: text().notNull(),
    name: text().notNull(),
    type: text({ enum: CLIENT_TYPES }).notNull(),
    status: text({ enum: CLIENT_STATUSES }).notNull().default('active'),
    templateId: uuid(),
    limits: namedLimits(),
    cycleStart: instant(),
    /** Null leaves it to its template's `monthlyCredits`. */
    prepaid: boolean(),
    source: jsonObject(),
    /** As the user wrote it. */
    ipWhitelist: text().array().notNull().default([]),
    /** The same list as validation matches it; null when every address is allowed. */
    ipRanges: cidr().array(),
    metadata: jsonObject(),
    ...timestamps(),
    /** The row stays, so that adoption cannot bring the tenant back. */
    deletedAt: instant(),
  },
  (table) => [
    primaryKey({ columns: [table.id, table.envId] }),
    foreignKey({
      name: 'clients_template',
      columns: [table.templateId, table.envId],
      foreignColumns: [templates.id, templates.envId],
    }),
    uniqueIndex('clients_tenant').on(table.tenant, table.envId).where(sql`deleted_at is null`),
    index('clients_deleted_tenant').on(table.tenant, table.envId).where(sql`deleted_at is not null`),
    index('clients_refusable').on(table.envId, table.tenant).where(REFUSABLE_CLIENT),
    index('clients_newest').on(table.envId, table.createdAt, table.id),
    index('clients_by_template').on(table.templateId, table.createdAt, table.id),
  ],
)

export type Client = typeof clients.$inferSelect

/** The plan that a client had until it changed or was deleted, so that past cycles are billed by it. A trigger fills it. */
export const formerPlans = pgTable(
  'former_plans',
  {
    clientId: uuid().notNull(),
    envId: uuid().notNull(),
    ordinal: bigserial({ mode: 'number' }).notNull(),
    until: instant().notNull(),
    /** Both null if it had no plan. The template may be gone. */
    templateId: uuid(),
    templateName: text(),
  },
  (table) => [
    primaryKey({ columns: [table.clientId, table.envId, table.ordinal] }),
    foreignKey({
      name: 'former_plans_client',
      columns: [table.clientId, table.envId],
      foreignColumns: [clients.id, clients.envId],
    }).onDelete('cascade'),
  ],
)
