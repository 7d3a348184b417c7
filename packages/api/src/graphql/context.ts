import { type InputOf, type Operation, type OperationName, type OutputOf, registry } from '@apikee/core'
import DataLoader from 'dataloader'
import type { Caller } from '../http/caller.ts'
import { MAX_COST, OPERATION_COST, tooCostly } from './cost.ts'

/** What one GraphQL request shares between its fields: the caller, what was already read, and the cost so far. */
export class GraphContext {
  /** Clients by id, in one operation for each hundred. */
  readonly clients = new DataLoader<string, OutputOf<'client.create'> | undefined>(
    async (ids) => {
      const { data } = await this.run('client.list', { ids: [...ids], limit: ids.length })
      return ids.map((id) => data.find((client) => client.id === id))
    },
    { maxBatchSize: 100 },
  )
  readonly #caller: Caller
  readonly #answers = new Map<string, Promise<unknown>>()
  #cost = 0

  constructor(caller: Caller) {
    this.#caller = caller
  }

  /** The same query is run once, however many fields ask, until a mutation makes its answer old. */
  perform(operation: Operation, input: unknown): Promise<unknown> {
    if (operation.kind === 'mutation') {
      this.#answers.clear()
      this.clients.clearAll()
      return this.#execute(operation, input)
    }
    const key = operation.name + JSON.stringify(input)
    const answer = this.#answers.get(key) ?? this.#execute(operation, input)
    this.#answers.set(key, answer)
    return answer
  }

  run<Name extends OperationName>(name: Name, input: InputOf<Name>): Promise<OutputOf<Name>> {
    return this.perform(registry[name], input) as Promise<OutputOf<Name>>
  }

  /** The estimate cannot know how long a list without pages is, so each list is charged as it is answered. */
  charge<Value>(value: Value): Value {
    if (Array.isArray(value)) this.#spend(value.length)
    return value
  }

  async #execute(operation: Operation, input: unknown): Promise<unknown> {
    this.#spend(OPERATION_COST)
    return this.#caller.run(operation, input)
  }

  #spend(cost: number): void {
    this.#cost += cost
    if (this.#cost > MAX_COST) throw tooCostly()
  }
}
