import { pgTable, text, unique } from 'drizzle-orm/pg-core'
import { instant } from '../../kernel/database/columns.ts'
import { ofUser } from '../accounts/schema.ts'

/** Who a user is at the provider. Issuer and subject find the account, and the address never does. */
export const identities = pgTable(
  'sso_identities',
  {
    userId: ofUser().primaryKey(),
    issuer: text().notNull(),
    subject: text().notNull(),
    /** As the provider last gave it. Only for showing. */
    email: text(),
    connectedAt: instant().notNull(),
  },
  (table) => [unique().on(table.issuer, table.subject)],
)
