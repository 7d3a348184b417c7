import { PgDialect } from 'drizzle-orm/pg-core'
import { PostgresJsDatabase, PostgresJsSession } from 'drizzle-orm/postgres-js'
import type postgres from 'postgres'
import { answerTooLarge, type Tally } from '../operations/budget.ts'
import { CASING, type Database, type Pool } from './connect.ts'

type Client = Pool & postgres.TransactionSql
type Work = (client: Client) => Promise<unknown>

const dialect = new PgDialect({ casing: CASING })

/**
 * The database, with each row counted as it arrives. A statement whose rows pass the limit is cancelled and
 * throws `TOO_LARGE`, so no handler has to foresee how much a team has stored.
 */
export function meteredDatabase(pool: Pool, tallyOfStatement: () => Tally): Database {
  /** What Drizzle uses of the driver. */
  function meter(client: Client): Client {
    return {
      unsafe: (...call: Parameters<Client['unsafe']>) =>
        readWithin(client.unsafe(...call), tallyOfStatement()),
      begin: (work: Work) => client.begin((inner) => work(meter(inner as Client))),
      savepoint: (work: Work) => client.savepoint((inner) => work(meter(inner as Client))),
    } as unknown as Client
  }
  const session = new PostgresJsSession(meter(pool as Client), dialect, undefined)
  return new PostgresJsDatabase(dialect, session, undefined)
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
