import { PgDialect } from 'drizzle-orm/pg-core'
import { PostgresJsSession, PostgresJsTransaction } from 'drizzle-orm/postgres-js'
import type postgres from 'postgres'
import { answerTooLarge, type Tally } from '../operations/budget.ts'
import { CASING, type Database } from './connect.ts'

type Client = postgres.Sql & postgres.TransactionSql
type Work = (client: Client) => Promise<unknown>

const dialect = new PgDialect({ casing: CASING })

/**
 * The transaction, with each row counted as it arrives. A statement whose rows pass the limit is cancelled and
 * throws `TOO_LARGE`, so no handler has to foresee how much a team has stored.
 */
export function metered(tx: Database, tallyOfStatement: () => Tally): Database {
  /** What Drizzle uses of the driver. */
  function meter(client: Client): Client {
    return {
      unsafe: (...call: Parameters<Client['unsafe']>) =>
        readWithin(client.unsafe(...call), tallyOfStatement()),
      savepoint: (work: Work) => client.savepoint((inner) => work(meter(inner as Client))),
    } as unknown as Client
  }
  const { client } = tx._.session as unknown as { client: Client }
  return new PostgresJsTransaction(
    dialect,
    new PostgresJsSession<Client, Record<string, never>, Record<string, never>>(
      meter(client),
      dialect,
      undefined,
    ),
    undefined,
  )
}

function readWithin(query: postgres.PendingQuery<postgres.Row[]>, tally: Tally): Promise<unknown> {
  let isCut = false
  const rows = query
    .forEach((row, kept) => {
      if (isCut) return
      isCut = !tally.add(row)
      // Should the cancelling fail, the remaining rows are dropped all the same.
      if (isCut) Promise.resolve(query.cancel()).catch(() => {})
      else (kept as unknown as postgres.Row[]).push(row)
    })
    .finally(() => {
      if (isCut) throw answerTooLarge()
    })
  // The statement leaves in a later microtask, so the shape of its rows can still be chosen.
  function values(): Promise<unknown> {
    query.values()
    return rows
  }
  return Object.assign(rows, { values })
}
