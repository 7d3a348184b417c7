import type { Context } from '../../kernel/operations/define.ts'

/** The transaction of an operation marked `ownTransactions`. Its audit entries belong inside. */
export function transact<Result>(context: Context, work: (tx: Context) => Promise<Result>): Promise<Result> {
  // Spreading the context would read `teamId`, which throws for a caller without a team.
  return context.db.transaction((db) => work(Object.create(context, { db: { value: db, enumerable: true } })))
}
