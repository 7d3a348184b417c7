import { pgTable, primaryKey } from 'drizzle-orm/pg-core'
import { identifier, wholeNumber } from '../database/columns.ts'

/** Envelopes already accepted. The sender's time is sealed inside, so a replay has the same two columns. */
export const channelNonces = pgTable(
  'channel_nonces',
  {
    /** Unix milliseconds; 0 for an envelope that carried no time. */
    sentAt: wholeNumber().notNull(),
    nonce: identifier().notNull(),
    keepUntil: wholeNumber().notNull(),
  },
  (table) => [primaryKey({ columns: [table.sentAt, table.nonce] })],
)
