import { setImmediate as nextTurn } from 'node:timers/promises'
import type { z } from 'zod'
import type { Actor } from '../access/actor.ts'
import { recordAudit } from '../audit/record.ts'
import { claimNonce, type EnvelopeStamp } from '../channel/replay.ts'
import type { JsonObject } from '../database/columns.ts'
import type { Database } from '../database/connect.ts'
import { toPlatformError } from '../database/failures.ts'
import { metered } from '../database/metered.ts'
import { inTransaction } from '../database/transaction.ts'
import { PlatformError } from '../errors.ts'
import type { Platform } from '../platform/platform.ts'
import { authorize } from './authorize.ts'
import { answerTooLarge, Budget, Tally } from './budget.ts'
import type { Context, Operation } from './define.ts'
import { parseInput } from './parse.ts'
import { endOperationSpan, startOperationSpan } from './span.ts'

export interface Call {
  platform: Platform
  actor: Actor
  /** From `readFrame`, when the call came in an envelope. */
  stamp?: EnvelopeStamp
  /** Given when the request holds several calls. */
  budget?: Budget
  /** Looks at the input as it was sent, once the caller is authorised. It may throw. */
  review?(): void
  /** Runs around the handler and in its transaction, so that throwing undoes the change. */
  around?(context: Context, input: unknown, handle: (input: unknown) => Promise<unknown>): Promise<unknown>
}

/** The one way to run an operation, whatever the transport. It throws nothing but `PlatformError`. */
export async function execute<Op extends Operation>(
  call: Call,
  operation: Op,
  rawInput: unknown,
): Promise<z.output<Op['output']>> {
  const { platform, actor, stamp } = call
  const span = platform.tracer && startOperationSpan(platform.tracer, operation.name, actor)
  try {
    authorize(actor, operation)
    call.review?.()
    const input = parseInput(operation.input, rawInput ?? {})
    const urgent = operation.urgent || operation.groupCommit
    const pool = urgent ? platform.urgentDb : platform.db
    await platform.primary.hold()
    const assertConfirmed = platform.unconfirmed.watch()
    // Outside the transaction: an envelope that failed once must not succeed when replayed later.
    if (stamp && !operation.groupCommit) await claimNonce(pool, stamp)
    if (operation.readsUsage && actor.teamId) await platform.rollUp({ teamId: actor.teamId })

    const run = (db: Database) => {
      const context = contextOf(call, db)
      const handle = (given: unknown) => runHandler(context, operation, given)
      return call.around ? call.around(context, input, handle) : handle(input)
    }
    const direct = urgent || operation.ownTransactions
    const output = await (direct ? run(pool) : withinBudget(call, operation, run))
    // It has committed, so its answer stands. Only the request's later calls are refused.
    if (direct) call.budget?.answers.add(output)
    if (operation.kind === 'mutation') {
      assertConfirmed()
      if (!operation.groupCommit) await recallAfter(call, operation)
    }
    span?.end()
    return output as z.output<Op['output']>
  } catch (error) {
    const failure = toPlatformError(error, platform.logger)
    if (span) endOperationSpan(span, failure)
    throw failure
  }
}

/** Triggers have noted what the change affects. A public operation may have reached any team's environment. */
async function recallAfter({ platform, actor }: Call, { permission, reach }: Operation): Promise<void> {
  if (permission === 'public' && reach === 'environment') await platform.recall(null)
  else if (actor.teamId) await platform.recall(actor.teamId)
}

/** The answer is measured before the commit: a change whose answer is refused is not made. */
async function withinBudget(
  { platform, budget = new Budget() }: Call,
  { kind }: Operation,
  run: (tx: Database) => Promise<unknown>,
): Promise<unknown> {
  let tally: Tally | undefined
  function tallyOfStatement(): Tally {
    // A change may go through any number of rows, a part at a time.
    tally = kind === 'query' ? budget.intake : new Tally()
    return tally
  }
  try {
    return await inTransaction(platform.db, async (tx) => {
      const output = await run(metered(tx, tallyOfStatement))
      if (!budget.answers.add(output)) throw answerTooLarge()
      return output
    })
  } catch (error) {
    // A cancelling that takes too long closes the connection, and the rollback then fails as if in an outage.
    throw tally?.isOver ? answerTooLarge() : error
  }
}

async function runHandler(context: Context, operation: Operation, input: unknown): Promise<unknown> {
  const result = await operation.handler(context, input)
  // Reading a large answer and checking it each take a while. Checks of keys may pass in between.
  if (!operation.groupCommit) await nextTurn()
  const output = operation.output.parse(result)
  const note = operation.audit?.(input, output)
  if (note) {
    const { db, actor, now } = context
    await recordAudit({ db, actor, now, teamId: note.teamId ?? context.teamId }, operation.name, {
      details: input as JsonObject,
      ...note,
    })
  }
  return output
}

export function contextOf({ platform, actor, stamp }: Call, db: Database): Context {
  return {
    platform,
    db,
    actor,
    stamp,
    now: new Date(platform.clock.now()),
    get teamId() {
      if (actor.teamId) return actor.teamId
      throw new PlatformError('FORBIDDEN', 'You are not a member of any team.')
    },
  }
}
