import { sql } from 'drizzle-orm'
import type { Database } from '../../kernel/database/connect.ts'
import { routines } from '../../kernel/database/routines.ts'
import { calendarOf, type Zoned } from '../limits/calendar.ts'

/** Booking what has fallen due keeps the environment's requests waiting, so it is done for few at a time. */
const CLIENTS_PER_STEP = 25

/** The balances of many clients that the caller has scoped to the team. Call it in a transaction. */
export async function readBalances(
  tx: Database,
  environment: Zoned,
  clientIds: string[],
  now: Date,
): Promise<Map<string, number>> {
  const balances = new Map<string, number>()
  for (let first = 0; first < clientIds.length; first += CLIENTS_PER_STEP) {
    const ids = `{${clientIds.slice(first, first + CLIENTS_PER_STEP)}}`
    const wanted = sql`unnest(${ids}::text::uuid[]) as wanted (id)`
    await tx.execute(sql`savepoint balances`)
    await tx.execute(
      sql`select ${routines}.catch_up_credits(${calendarOf(environment, now)}, id) from ${wanted}`,
    )
    const rows = await tx.execute<{ id: string; balance: number }>(sql`
      select id, coalesce((tally).credit_balance, 0)::float8 as balance from ${wanted}, ${routines}.client_terms(id)`)
    // Undoing the bookings gives the lock back before the transaction ends. The next request makes them again.
    await tx.execute(sql`rollback to savepoint balances`)
    for (const { id, balance } of rows) balances.set(id, balance)
  }
  return balances
}
