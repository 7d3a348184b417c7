/** A seeded generator (xorshift), so that a run can be repeated exactly. Arrow members may be destructured. */
export class Random {
  #state: number

  constructor(seed: string) {
    let state = 0x811c9dc5
    for (const byte of Buffer.from(seed)) state = Math.imul(state ^ byte, 0x01000193)
    this.#state = state || 1
    for (let round = 0; round < 10; round++) this.next()
  }

  /** Above 0 and below 1. */
  next(): number {
    this.#state ^= this.#state << 13
    this.#state ^= this.#state >>> 17
    this.#state ^= this.#state << 5
    return (this.#state >>> 0) / 2 ** 32
  }

  between(low: number, high: number): number {
    return low + this.next() * (high - low)
  }

  /** Both ends included. */
  whole = (low: number, high: number): number => Math.floor(this.between(low, high + 1))

  pick = <Item>(items: readonly Item[]): Item => items[this.whole(0, items.length - 1)] as Item

  shuffle = <Item>(items: readonly Item[]): Item[] =>
    items
      .map((item) => ({ item, place: this.next() }))
      .sort((a, b) => a.place - b.place)
      .map(({ item }) => item)

  /** Each order of magnitude is as likely as the next, as with the sizes of real customers. */
  scale(low: number, high: number): number {
    return low * (high / low) ** this.next()
  }

  normal(): number {
    return Math.sqrt(-2 * Math.log(this.next())) * Math.cos(2 * Math.PI * this.next())
  }

  /** How many independent events happen when `mean` are expected. */
  events(mean: number): number {
    if (mean > 20) return Math.max(0, Math.round(mean + Math.sqrt(mean) * this.normal()))
    let count = 0
    const wait = (): number => -Math.log(this.next())
    for (let elapsed = wait(); elapsed < mean; elapsed += wait()) count++
    return count
  }

  /** A public address. */
  address(): string {
    if (this.next() < 0.2) return `2001:db8:${this.whole(1, 9999)}:${this.whole(1, 9999)}::1`
    return `${this.whole(11, 99)}.${this.whole(0, 255)}.${this.whole(0, 255)}.${this.whole(1, 254)}`
  }

  fingerprint(): string {
    return this.next().toString(16).slice(2) + this.next().toString(16).slice(2)
  }
}
