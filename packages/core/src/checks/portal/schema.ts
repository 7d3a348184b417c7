import { boolean, foreignKey, index, integer, pgTable, text, uuid } from 'drizzle-orm/pg-core'
import { clients } from '../../catalog/clients/schema.ts'
import { ownedByEnvironment } from '../../catalog/environments/schema.ts'
import { digest, instant } from '../../kernel/database/columns.ts'

/** A link, and then the session that it started. Opening it replaces `hash`, so it works once. */
export const portalSessions = pgTable(
  'portal_sessions',
  {
    id: uuid().primaryKey().defaultRandom(),
    envId: uuid().notNull(),
    clientId: uuid().notNull(),
    /** Of the link's token until `openedAt`, and of the cookie's from then on. */
    hash: digest().notNull().unique(),
    /** The member or the server key that made the link. The session ends when they lose their access. */
    makerId: uuid(),
    /** The owner is looking, and can change nothing. */
    preview: boolean().notNull(),
    manageKeys: boolean().notNull(),
    /** The most that a key may get. Null if the link named none and the client had no live key. */
    scopes: text().array(),
    /** The owner named `scopes`. Otherwise they were read from the client's keys. */
    scopesNamed: boolean().notNull(),
    maxKeys: integer().notNull(),
    returnUrl: text(),
    openedAt: instant(),
    expiresAt: instant().notNull(),
  },
  (table) => [
    foreignKey({
      name: 'portal_sessions_client',
      columns: [table.clientId, table.envId],
      foreignColumns: [clients.id, clients.envId],
    }).onDelete('cascade'),
    index().on(table.clientId),
  ],
)

export type PortalSession = typeof portalSessions.$inferSelect

export const portalBrandings = pgTable('portal_brandings', {
  envId: ownedByEnvironment().primaryKey(),
  name: text(),
  /** A `data:` URL. */
  logo: text(),
  color: text(),
  docsUrl: text(),
})
