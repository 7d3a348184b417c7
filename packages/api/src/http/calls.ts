import { setImmediate as nextTurn } from 'node:timers/promises'
import { answerTooLarge, Budget, type Operation, PlatformError } from '@apikee/core'
import type { Runner } from './caller.ts'

/** Leaves most of the pool to other requests. */
const QUERIES_AT_ONCE = 4
const MAX_SECONDS = 60

/**
 * The calls of a request that may hold many: a tRPC batch, or a GraphQL document. They share one budget and
 * take turns. Mutations go one by one, since some hash a password or commit before their answer is measured.
 */
export class Calls {
  readonly #caller: Runner
  readonly #budget = new Budget()
  readonly #endsAt: number
  /** The last call in each lane. Mutations have the one after the queries'. */
  readonly #lanes: Promise<unknown>[] = []
  #queries = 0
  #refusal: PlatformError | undefined

  constructor(caller: Runner) {
    this.#caller = caller
    this.#endsAt = caller.platform.clock.now() + MAX_SECONDS * 1000
  }

  /** @throws PlatformError, and nothing else. */
  run(operation: Operation, input: unknown): Promise<unknown> {
    const lane = operation.kind === 'query' ? this.#queries++ % QUERIES_AT_ONCE : QUERIES_AT_ONCE
    const start = (): Promise<unknown> => this.#start(operation, input)
    // A call that is refused for its input never waits for the database, so others must be let in between.
    const pause = (): Promise<unknown> => nextTurn().then(start)
    const answer = this.#lanes[lane]?.then(pause, pause) ?? start()
    this.#lanes[lane] = answer
    return answer
  }

  /** For the calls that have not started. */
  refuseRest(refusal: PlatformError): void {
    this.#refusal ??= refusal
  }

  async #start(operation: Operation, input: unknown): Promise<unknown> {
    const { intake, answers } = this.#budget
    if (answers.isOver || !intake.add(input)) this.refuseRest(answerTooLarge())
    if (this.#caller.platform.clock.now() > this.#endsAt) {
      const message = `The request is over the time limit of ${MAX_SECONDS} seconds, so this call did not run. Send fewer calls at once.`
      this.refuseRest(new PlatformError('TOO_LARGE', message))
    }
    if (this.#refusal) throw this.#refusal
    return this.#caller.run(operation, input, undefined, this.#budget)
  }
}
