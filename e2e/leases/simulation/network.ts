import type { Actor } from '../../../packages/core/src/kernel/access/actor.ts'
import type { Random } from '../../support/random.ts'
import type { History } from './history.ts'
import type { Host } from './host.ts'
import type { Node } from './node.ts'
import type { Time } from './time.ts'
import { witness } from './witness.ts'

const CHANCE = { loss: 0.01, copy: 0.02, slow: 0.02 }
/** What a node may answer when it is down or busy, or gets a call twice. */
const EXPECTED = ['UNAVAILABLE', 'REPLAYED_ENVELOPE']

export type Call = <Answer>(from: Host, name: string, input: object, timeoutMs: number) => Promise<Answer>

export interface NetworkParts {
  time: Time
  random: Random
  nodes: Node[]
  actor: Actor
  history: History
}

/** Each call goes to any node. No nonce guards it, so a copy is carried out like the first. */
export function createNetwork({ time, random, nodes, actor, history }: NetworkParts): Call {
  function carry(host: Host, node: Node, extraMs: number, deliver: () => void): void {
    const isLost = random.next() < CHANCE.loss
    if (isLost) history.count('messages lost')
    if (isLost || host.isCut || node.host.isCut) return
    const slowMs = random.next() < CHANCE.slow ? random.scale(50, 4000) : 0
    time.at(time.now + host.latencyMs * random.between(0.8, 1.5) + slowMs + extraMs, deliver)
  }

  return (from, name, input, timeoutMs) =>
    new Promise((resolve, reject) => {
      const body = JSON.stringify({ ...input, autoRegisterEndpoints: false })
      from.after(timeoutMs, () => reject(new Error('No answer.')))

      const { lagMs = 0, areLost = false } = name === 'sdk.renewLeases' ? from.renewals : {}
      if (areLost) return

      async function serve(node: Node): Promise<void> {
        await node.host.wait(0)
        const arrivedAt = time.now
        let conclude: () => void
        try {
          const answer = await node.runAs(actor)(name as never, JSON.parse(body))
          witness(history, { name, input: JSON.parse(body), answer, arrivedAt, answeredAt: time.now })
          conclude = () => resolve(answer)
        } catch (error) {
          if (!EXPECTED.includes((error as { code: string }).code)) history.errors.push(`${name}: ${error}`)
          conclude = () => reject(error)
        }
        carry(from, node, lagMs, () => from.after(0, conclude))
      }

      const hasCopy = random.next() < CHANCE.copy
      if (hasCopy) history.count('messages doubled')
      for (const extraMs of hasCopy ? [0, random.scale(1, 4000)] : [0]) {
        const node = random.pick(nodes)
        carry(from, node, extraMs, () => void serve(node))
      }
    })
}
