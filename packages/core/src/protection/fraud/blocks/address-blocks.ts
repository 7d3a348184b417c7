import { type Words, wordsOf } from '../../block-lists/range-set.ts'

type Expiries = Map<number | string, number>

/** Blocks overlap and each has its own end, so they are looked up by prefix instead of being merged. */
export class AddressBlocks {
  readonly #v4 = new Map<number, Expiries>()
  readonly #v6 = new Map<number, Expiries>()

  constructor(blocks: [range: string, expiresAt: number][]) {
    for (const [range, expiresAt] of blocks) {
      const [host = '', written] = range.split('/')
      const address = wordsOf(host)
      const length = written === undefined ? address.length * 32 : Number(written)
      const byLength = this.#familyOf(address)
      const expiries: Expiries = byLength.get(length) ?? new Map()
      byLength.set(length, expiries.set(prefixOf(address, length), expiresAt))
    }
  }

  has(address: Words, now: number): boolean {
    for (const [length, expiries] of this.#familyOf(address)) {
      if ((expiries.get(prefixOf(address, length)) ?? 0) > now) return true
    }
    return false
  }

  #familyOf(address: Words): Map<number, Expiries> {
    return address.length === 1 ? this.#v4 : this.#v6
  }
}

function prefixOf(address: Words, length: number): number | string {
  const leading = (word: number, index: number): number =>
    Math.floor(word / 2 ** Math.min(32, Math.max(0, 32 * (index + 1) - length)))
  return address.length === 1 ? leading(address[0] as number, 0) : address.map(leading).join()
}
