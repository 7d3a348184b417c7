import { pgTable, primaryKey } from 'drizzle-orm/pg-core'
import { digest } from '../../kernel/database/columns.ts'
import { ofUser } from '../accounts/schema.ts'

/** Those that are left: using one deletes it. */
export const recoveryCodes = pgTable(
  'recovery_codes',
  { userId: ofUser().notNull(), hash: digest().notNull() },
  (table) => [primaryKey({ columns: [table.userId, table.hash] })],
)
