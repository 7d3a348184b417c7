import { parseV4 } from '@apikee/protocol/ip'

/** An address as 32-bit words, the most significant first: one for IPv4, four for IPv6. */
export type Words = readonly number[]

const HEADER_BYTES = 4
const V4_RANGE_BYTES = 8

/** `ip` must be normalised, as validation and the database give it. */
export function wordsOf(ip: string): Words {
  return ip.includes(':') ? v6Words(ip) : [parseV4(ip)]
}

function v6Words(ip: string): Words {
  const [head = '', tail = ''] = ip.split('::')
  const words = [0, 0, 0, 0]
  const put = (group: string, place: number): void => {
    const value = Number.parseInt(group || '0', 16)
    words[place >> 1] = (words[place >> 1] as number) + (place % 2 === 0 ? value * 0x10000 : value)
  }
  head.split(':').forEach(put)
  // PostgreSQL writes the end of some addresses as IPv4, such as ::1.2.3.4.
  if (tail.includes('.')) return [0, 0, 0, ...wordsOf(tail)]
  const last = tail.split(':')
  for (const [index, group] of last.entries()) put(group, 8 - last.length + index)
  return words
}

/**
 * Sorted ranges that do not overlap, searched where they lie in one blob: the number of IPv4 ranges,
 * those ranges, then the IPv6 ones. A range is its first and last address. All is big-endian.
 */
export class RangeSet {
  readonly blob: Buffer
  readonly #view: DataView
  readonly #v6Start: number

  constructor(blob: Buffer) {
    this.blob = blob
    this.#view = viewOf(blob)
    this.#v6Start = HEADER_BYTES + blob.readUInt32BE(0) * V4_RANGE_BYTES
  }

  static of(v4: Buffer, v6: Buffer): RangeSet {
    const header = Buffer.alloc(HEADER_BYTES)
    header.writeUInt32BE(v4.length / V4_RANGE_BYTES)
    return new RangeSet(Buffer.concat([header, v4, v6]))
  }

  has(address: Words): boolean {
    const width = address.length * 4
    const [start, end] = width === 4 ? [HEADER_BYTES, this.#v6Start] : [this.#v6Start, this.blob.length]
    let low = 0
    let high = (end - start) / (2 * width)
    while (low < high) {
      const middle = (low + high) >>> 1
      const at = start + middle * 2 * width
      if (this.#compare(address, at) < 0) high = middle
      else if (this.#compare(address, at + width) > 0) low = middle + 1
      else return true
    }
    return false
  }

  #compare(address: Words, at: number): number {
    for (let index = 0; index < address.length; index++) {
      const difference = (address[index] as number) - this.#view.getUint32(at + index * 4)
      if (difference !== 0) return difference
    }
    return 0
  }
}

export function viewOf(bytes: Buffer): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.length)
}
