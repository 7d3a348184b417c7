import { setImmediate as yieldToOthers } from 'node:timers/promises'
import type { Range } from '@apikee/protocol/ip'
import { RangeSet, viewOf } from './range-set.ts'

export type Span = Pick<Range, 'version' | 'first' | 'last'>

/** Bytes in an address. */
const WIDTH = { 4: 4, 6: 16 } as const

export function rangeSetOf(spans: Span[]): RangeSet {
  return RangeSet.of(pack(spans, 4), pack(spans, 6))
}

/** Sorts a long list in short steps, because the same thread gives verdicts. */
export class RangeSetBuilder {
  readonly #v4: Buffer[] = []
  readonly #v6: Buffer[] = []

  async add(spans: Span[]): Promise<void> {
    this.#v4.push(pack(spans, 4))
    this.#v6.push(pack(spans, 6))
    await yieldToOthers()
  }

  async finish(): Promise<RangeSet> {
    return RangeSet.of(await uniteAll(this.#v4, WIDTH[4]), await uniteAll(this.#v6, WIDTH[6]))
  }
}

function pack(spans: Span[], version: 4 | 6): Buffer {
  const sorted = spans.filter((span) => span.version === version).sort((a, b) => (a.first < b.first ? -1 : 1))
  const bounds: bigint[] = []
  for (const { first, last } of sorted) {
    const end = bounds.at(-1)
    if (end === undefined || first > end + 1n) bounds.push(first, last)
    else if (last > end) bounds[bounds.length - 1] = last
  }
  const packed = Buffer.alloc(bounds.length * WIDTH[version])
  const view = viewOf(packed)
  for (const [index, bound] of bounds.entries()) {
    if (version === 4) view.setUint32(index * 4, Number(bound))
    else {
      view.setBigUint64(index * 16, bound >> 64n)
      view.setBigUint64(index * 16 + 8, bound)
    }
  }
  return packed
}

async function uniteAll(runs: Buffer[], width: number): Promise<Buffer> {
  const queue = runs.filter((run) => run.length > 0)
  while (queue.length > 1) {
    queue.push(unite(queue.shift() as Buffer, queue.shift() as Buffer, width))
    await yieldToOthers()
  }
  return queue[0] ?? Buffer.alloc(0)
}

/** Merges two sorted runs, joining the ranges that overlap. */
function unite(a: Buffer, b: Buffer, width: number): Buffer {
  const source = viewOf(Buffer.concat([a, b]))
  const united = Buffer.alloc(source.byteLength)
  const target = viewOf(united)
  const compare = (at: number, other: DataView, otherAt: number): number => {
    let difference = 0
    for (let offset = 0; offset < width && difference === 0; offset += 4) {
      difference = source.getUint32(at + offset) - other.getUint32(otherAt + offset)
    }
    return difference
  }
  const copy = (from: number, to: number, bytes: number): void => {
    for (let offset = 0; offset < bytes; offset += 4)
      target.setUint32(to + offset, source.getUint32(from + offset))
  }

  let inA = 0
  let inB = a.length
  let end = 0
  while (inA < a.length || inB < source.byteLength) {
    const fromA = inB === source.byteLength || (inA < a.length && compare(inA, source, inB) <= 0)
    const next = fromA ? inA : inB
    if (fromA) inA += 2 * width
    else inB += 2 * width

    if (end === 0 || compare(next, target, end - width) > 0) {
      copy(next, end, 2 * width)
      end += 2 * width
    } else if (compare(next + width, target, end - width) > 0) copy(next + width, end - width, width)
  }
  return united.subarray(0, end)
}
