/** Two words of the digest, then the value. A value of 0 marks a free slot. */
const WIDTH = 3

/**
 * Maps SHA-256 digests to positive 32-bit numbers, by their first 64 bits. A `Map` of a million of them
 * would take several times the memory.
 */
export class DigestTable {
  readonly #slots: Uint32Array

  constructor(maxEntries: number) {
    this.#slots = new Uint32Array((Math.ceil(maxEntries * 1.3) + 1) * WIDTH)
  }

  get(hex: string): number | undefined {
    return this.#slots[this.#find(wordsOf(hex)) + 2] || undefined
  }

  set(hex: string, value: number): void {
    const words = wordsOf(hex)
    this.#slots.set([...words, value], this.#find(words))
  }

  #find([high, low]: [number, number]): number {
    const slots = this.#slots
    let at = (((high ^ low) >>> 0) % (slots.length / WIDTH)) * WIDTH
    while (slots[at + 2] && (slots[at] !== high || slots[at + 1] !== low)) at = (at + WIDTH) % slots.length
    return at
  }
}

function wordsOf(hex: string): [number, number] {
  return [Number.parseInt(hex.slice(0, 8), 16), Number.parseInt(hex.slice(8, 16), 16)]
}
