import { identifierOf, RowProblem, textOf } from './cells.ts'
import { cellsOf, cellUnder, type SourceRow } from './columns.ts'
import { type DateOptions, LAST_MS, readExpiry } from './dates.ts'
import type { Field } from './headers.ts'
import { hasNoUsagePlan } from './plans.ts'
import { listed } from './products.ts'
import { type RowStatus, readStatus } from './status.ts'

/** From ten digits on, a `ttl` is a Unix time, as in DynamoDB. */
const SECONDS = /^-?\d{1,9}(\.\d+)?$/
/** Counters, and the caps that they run up to. */
const METERS = [
  [listed('spend spent'), listed('maxbudget budget')],
  [listed('uses used usecount usagecount timesused'), listed('maxuses usagelimit uselimit')],
] as const

export interface LifetimeOptions extends DateOptions {
  /** When a `ttl` in seconds began. */
  ttlFrom?: 'created' | Date
  now: Date
}

export interface Lifetime {
  status: RowStatus
  /** It has no uses left, and is therefore disabled. */
  isSpent: boolean
  /** It is in no usage plan of API Gateway, and is therefore disabled. */
  hasNoPlan: boolean
  expiresAt: Date | null
  notBefore: Date | null
}

/** The shortest life that any of the row's columns gives. */
export function readLifetime(source: SourceRow, options: LifetimeOptions): Lifetime {
  const said = readStatus(source)
  const isSpent = said !== 'revoked' && hasNoUsesLeft(source)
  const hasNoPlan = said !== 'revoked' && hasNoUsagePlan(source)
  const ends = [...timesOf(source, 'expiresAt', 'expiry', options), ...endOfTtl(source, options)]
  if (said === 'expired') ends.push(options.now.getTime())
  const starts = timesOf(source, 'notBefore', 'start', options)
  return {
    status: isSpent || hasNoPlan ? 'disabled' : said,
    isSpent,
    hasNoPlan,
    expiresAt: ends.length > 0 ? new Date(Math.min(...ends)) : null,
    notBefore: starts.length > 0 ? new Date(Math.max(...starts)) : null,
  }
}

export function hasEnded({ status, expiresAt }: Pick<Lifetime, 'status' | 'expiresAt'>, now: Date): boolean {
  return status !== 'active' || (expiresAt !== null && expiresAt <= now)
}

function timesOf(source: SourceRow, field: Field, what: string, options: DateOptions): number[] {
  return cellsOf(source, field).flatMap((cell) => {
    try {
      return readExpiry(identifierOf(cell, what), options)?.getTime() ?? []
    } catch (error) {
      throw error instanceof RowProblem ? new RowProblem(error.message.replace('expiry', what)) : error
    }
  })
}

/** Undefined unless the row's `ttl` is a length of time. */
export function ttlSeconds(source: SourceRow): number | undefined {
  const text = textOf(cellsOf(source, 'ttl')[0], 'ttl') ?? ''
  return SECONDS.test(text) ? Number(text) : undefined
}

function endOfTtl(source: SourceRow, options: LifetimeOptions): number[] {
  const seconds = ttlSeconds(source)
  if (seconds === undefined) return timesOf(source, 'ttl', 'ttl', options)
  const { ttlFrom } = options
  // The survey has asked for it, unless the key is dead anyway.
  if (!ttlFrom) return []
  const [start] =
    ttlFrom === 'created' ? timesOf(source, 'createdAt', 'time of creation', options) : [+ttlFrom]
  if (start === undefined) throw new RowProblem('It has a ttl, and no time of creation to count it from.')
  return [Math.min(Math.max(start + seconds * 1000, 0), LAST_MS)]
}

/** With a decimal point and with a decimal comma, since `1,250` may be either. NaN where it is not. */
export function numbersOf(cell: unknown): [withPoint: number, withComma: number] {
  const text = (typeof cell === 'string' && textOf(cell, 'count')?.replace(/[\s'’\p{Sc}]/gu, '')) || 'NaN'
  return [
    Number(text.replace(/,(?=\d{3}(?!\d))/g, '')),
    Number(text.replace(/\.(?=\d{3}(?!\d))/g, '').replace(',', '.')),
  ]
}

/** A negative count, or a cap of 0, often stands for no cap, so it is asked about unless its meaning is known. */
function hasNoUsesLeft(source: SourceRow): boolean {
  if (cellsOf(source, 'remaining').some((cell) => numbersOf(cell).includes(0))) return true
  if (numbersOf(cellUnder(source, ['maxbudget'])).includes(0)) return true
  const caps = listed(source.layout.product?.strictCaps)
  if (caps.some((name) => numbersOf(cellUnder(source, [name])).some((cap) => cap <= 0))) return true
  return METERS.some((headers) => {
    const [counter, cap] = headers.map((names) => cellUnder(source, names))
    if (!cap) return false
    const [used, allowed] = [numbersOf(counter), numbersOf(cap)]
    const reaches = (reading: 0 | 1): boolean => allowed[reading] > 0 && used[reading] >= allowed[reading]
    return reaches(0) || (`${counter}${cap}`.includes(',') && reaches(1))
  })
}
