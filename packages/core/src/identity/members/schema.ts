import { bigserial, index, pgTable, primaryKey, text, uuid } from 'drizzle-orm/pg-core'
import type { Role } from '../../kernel/access/permissions.ts'
import { instant } from '../../kernel/database/columns.ts'
import { users } from '../accounts/schema.ts'
import { teams } from '../teams/schema.ts'

export const members = pgTable(
  'members',
  {
    teamId: uuid()
      .notNull()
      .references(() => teams.id, { onDelete: 'cascade' }),
    userId: uuid()
      .notNull()
      .references(() => users.id, { onDelete: 'cascade' }),
    role: text().notNull().$type<Role>(),
    /** The order of joining, even within one millisecond. */
    position: bigserial({ mode: 'number' }),
    joinedAt: instant().notNull(),
  },
  (table) => [primaryKey({ columns: [table.teamId, table.userId] }), index().on(table.userId)],
)
