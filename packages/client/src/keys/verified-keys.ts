import type { KeyResult } from '@apikee/protocol/client-key'
import { BoundedMap } from '../bounded-map.ts'

const CAPACITY = 10_000
/**
 * Keys are found by the end of their signature, since hashing a whole key would be half the cost of a hit.
 * At 71 bits it cannot be guessed, so the comparison that follows tells a stranger nothing.
 */
const TAIL_LENGTH = 12
const SIGHTING_BITS = 2 ** 18

/**
 * A bounded cache of good signatures; dates are not its concern. A key gets in at its second sighting, so a
 * stream of keys that are used once neither pushes the busy ones out nor leaves work for the collector.
 */
export class VerifiedKeys {
  readonly #entries = new BoundedMap<{ rawKey: string; result: KeyResult }>(CAPACITY)
  /** One bit for each recent key. Two keys that share a bit only get in early. */
  readonly #sighted = new Uint8Array(SIGHTING_BITS / 8)
  #sightings = 0

  get(rawKey: string): KeyResult | undefined {
    const entry = this.#entries.get(rawKey.slice(-TAIL_LENGTH))
    return entry?.rawKey === rawKey ? entry.result : undefined
  }

  offer(rawKey: string, result: KeyResult): void {
    let hash = 0
    for (let back = 1; back <= 4; back++) hash = hash * 67 + rawKey.charCodeAt(rawKey.length - back)
    const index = (hash % SIGHTING_BITS) >> 3
    const byte = this.#sighted[index] as number
    const bit = 1 << (hash & 7)
    if (byte & bit) this.#entries.set(rawKey.slice(-TAIL_LENGTH), { rawKey, result })
    else if (++this.#sightings % CAPACITY === 0) this.#sighted.fill(0)
    else this.#sighted[index] = byte | bit
  }

  clear(): void {
    this.#entries.clear()
  }
}
