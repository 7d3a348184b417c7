import { type InputOf, type Operation, type OperationName, type OutputOf, registry } from '@apikee/core'
import DataLoader from 'dataloader'
import type { Caller } from '../http/caller.ts'
import { Calls } from '../http/calls.ts'
import { OPERATION_COST } from './cost.ts'
import { Meter } from './meter.ts'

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
  readonly meter = new Meter((refusal) => this.#calls.refuseRest(refusal))
  readonly #calls: Calls
  readonly #answers = new Map<string, Promise<unknown>>()

  constructor(caller: Caller) {
    this.#calls = new Calls(caller)
  }

  /** The same query is run once, however many fields ask, until a mutation makes its answer old. */
  perform(operation: Operation, input: unknown): Promise<unknown> {
    if (operation.kind === 'mutation') {
      this.#answers.clear()
      this.clients.clearAll()
      return this.#execute(operation, input)
    }
    const key = operation.name + JSON.stringify(input)
    this.meter.spend(0, key.length)
    const answer = this.#answers.get(key) ?? this.#execute(operation, input)
    this.#answers.set(key, answer)
    return answer
  }

  run<Name extends OperationName>(name: Name, input: InputOf<Name>): Promise<OutputOf<Name>> {
    return this.perform(registry[name], input) as Promise<OutputOf<Name>>
  }

  async #execute(operation: Operation, input: unknown): Promise<unknown> {
    this.meter.spend(OPERATION_COST)
    return this.#calls.run(operation, input)
  }
}
