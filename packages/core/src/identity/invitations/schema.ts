import { pgTable, text, unique, uuid } from 'drizzle-orm/pg-core'
import type { Role } from '../../kernel/access/permissions.ts'
import { digest, instant } from '../../kernel/database/columns.ts'
import { teams } from '../teams/schema.ts'

export const invitations = pgTable(
  'invitations',
  {
    id: uuid().primaryKey().defaultRandom(),
    teamId: uuid()
      .notNull()
      .references(() => teams.id, { onDelete: 'cascade' }),
    email: text().notNull(),
    role: text().notNull().$type<Role>(),
    hash: digest().notNull().unique(),
    /** The member's or the server key's; null when the operator invited. */
    inviterId: uuid(),
    invitedBy: text().notNull(),
    createdAt: instant().notNull(),
    expiresAt: instant().notNull(),
  },
  (table) => [unique('invitations_email').on(table.teamId, table.email)],
)

export type Invitation = typeof invitations.$inferSelect
