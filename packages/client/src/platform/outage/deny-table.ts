import { ENTRY_BYTES, FINGERPRINT_BYTES } from '@apikee/protocol/deny-entries'

const BUCKETS = 1024
const EMPTY = Buffer.alloc(0)

/**
 * Entries of the deny list as they come on the wire, 16 bytes each, sorted in buckets by their first bits.
 * Each bucket grows by itself, so no change moves more than a thousandth of the table.
 */
export class DenyTable {
  readonly #buckets: Buffer[] = Array(BUCKETS).fill(EMPTY)
  readonly #lengths = new Uint32Array(BUCKETS)
  #size = 0

  get size(): number {
    return this.#size
  }

  /** A view, valid until the table changes. */
  get(fingerprint: Buffer): Buffer | undefined {
    const index = fingerprint.readUInt16BE(0) >> 6
    const at = this.#search(index, fingerprint, 0)
    return at < 0 ? undefined : this.#buckets[index]?.subarray(at, at + ENTRY_BYTES)
  }

  /** Sets or lifts each of the entries. Past `capacity` it adds none, and answers false. */
  apply(entries: Buffer, capacity: number): boolean {
    let fitted = true
    for (let from = 0; from + ENTRY_BYTES <= entries.length; from += ENTRY_BYTES) {
      const index = entries.readUInt16BE(from) >> 6
      const found = this.#search(index, entries, from)
      const lifts = entries[from + FINGERPRINT_BYTES] === 0 && entries.readBigUInt64BE(from + 8) === 0n
      if (lifts) {
        if (found >= 0) this.#shift(index, found + ENTRY_BYTES, -ENTRY_BYTES)
      } else if (found < 0 && this.#size >= capacity) fitted = false
      else {
        const at = found < 0 ? ~found : found
        if (found < 0) this.#shift(index, at, ENTRY_BYTES)
        entries.copy(this.#buckets[index] as Buffer, at, from, from + ENTRY_BYTES)
      }
    }
    return fitted
  }

  *pieces(): Generator<Buffer> {
    for (const [index, bucket] of this.#buckets.entries()) {
      if (this.#lengths[index]) yield bucket.subarray(0, this.#lengths[index])
    }
  }

  /** Where the entry is in its bucket, or the complement of where it belongs. */
  #search(index: number, source: Buffer, from: number): number {
    const bucket = this.#buckets[index] as Buffer
    // Six bytes fit a number exactly, and the first is the same in all of a bucket.
    const wanted = source.readUIntBE(from + 1, 6)
    let [low, high] = [0, (this.#lengths[index] as number) / ENTRY_BYTES]
    while (low < high) {
      const middle = (low + high) >>> 1
      const there = bucket.readUIntBE(middle * ENTRY_BYTES + 1, 6)
      if (there === wanted) return middle * ENTRY_BYTES
      if (there < wanted) low = middle + 1
      else high = middle
    }
    return ~(low * ENTRY_BYTES)
  }

  /** Moves the end of a bucket by one entry, to open a gap or to close one. */
  #shift(index: number, from: number, by: number): void {
    const length = this.#lengths[index] as number
    let bucket = this.#buckets[index] as Buffer
    if (length + by > bucket.length) {
      const larger = Buffer.alloc(Math.ceil(length * 1.25) + 4 * ENTRY_BYTES)
      bucket.copy(larger)
      bucket = this.#buckets[index] = larger
    }
    if (from < length) bucket.copyWithin(from + by, from, length)
    this.#lengths[index] = length + by
    this.#size += by / ENTRY_BYTES
  }
}
