import type { StoredLimit } from '../../metering/limits/schema.ts'
import { windowsAt } from '../../metering/limits/windows.ts'
import { identifierOf, RowProblem, textOf } from './cells.ts'
import { cellAt, cellUnder, labelOf, type SourceRow } from './columns.ts'
import { CAP_FIELDS, CAPS } from './headers.ts'
import { numbersOf } from './lifetime.ts'

// A row's caps as limits on its key, where they mean the same here.

const USES = 'uses'
const REFILL = 'refill'

export interface LimitOptions {
  now: Date
  /** The environment's, in which its days and months begin. */
  limitTimeZone: string
}

export interface RowLimits {
  limits: StoredLimit[]
  /** The columns that they stand for, which need no question. */
  read: string[]
  /** The column of a refill that has no equal here. */
  unreadRefill?: number
}

export function readLimits(source: SourceRow, options: LimitOptions): RowLimits {
  const { layout } = source
  const limits: StoredLimit[] = []
  const read: string[] = []
  for (const field of CAP_FIELDS) {
    const per = CAPS[field]
    let least: StoredLimit | undefined
    for (const place of layout.places[field] ?? []) {
      if (layout.waived.includes(place)) continue
      const limit = countAt(source, place)
      // A rate of 0 often stands for no limit.
      if (limit === undefined || (limit === 0 && per !== 'total')) continue
      read.push(labelOf(layout, place))
      const counts = holdsCredits(source, place) ? 'units' : 'requests'
      if (limit < (least?.limit ?? Infinity))
        least = { name: per === 'total' ? USES : `per-${per}`, limit, per, counts }
    }
    if (least) limits.push(least)
  }

  const [uses, ...rates] = limits
  const place = layout.names.indexOf('refillamount')
  if (uses?.name !== USES || !textOf(source.cells[place], 'refill')) return { limits, read }
  const refilled = layout.waived.includes(place)
    ? undefined
    : withRefill(source, uses, countAt(source, place), options)
  return refilled ? { limits: [...refilled, ...rates], read } : { limits, read, unreadRefill: place }
}

function holdsCredits({ layout }: SourceRow, place: number): boolean {
  return layout.names[place]?.includes('credit') ?? false
}

/** Undefined unless the cell holds a whole number of 0 or more. */
function countAt(source: SourceRow, place: number): number | undefined {
  const text = identifierOf(cellAt(source, place), 'count')
  if (text === undefined) return undefined
  const isCount = (value: number): boolean => Number.isSafeInteger(value) && value >= 0
  // Uses are whole, so `1.250` of them can only be thousands. Credits may have fractions.
  const isPossible = holdsCredits(source, place) ? Number.isFinite : isCount
  const [count, other] = /\p{Sc}/u.test(text) ? [] : new Set(numbersOf(text).filter(isPossible))
  const label = labelOf(source.layout, place)
  if (other !== undefined) {
    throw new RowProblem(`Its "${label}" may be ${count} or ${other}. Write it without separators.`)
  }
  if (count !== undefined && isCount(count)) return count
  // No question is asked about a value inside a cell that the user has named.
  if (place >= source.layout.width) throw new RowProblem(`Its "${label}" is no whole number of 0 or more.`)
  return undefined
}

/**
 * Unkey sets the uses back to the refill's amount at midnight in UTC: daily, or on one day of the month.
 * Until the next one, the key has only what it had left.
 */
function withRefill(
  source: SourceRow,
  uses: StoredLimit,
  amount: number | undefined,
  { now, limitTimeZone }: LimitOptions,
): StoredLimit[] | undefined {
  const { from, names } = source.layout
  if (from !== 'unkey' || !names.includes('refillday') || !/^(Etc\/)?UTC$/i.test(limitTimeZone))
    return undefined
  const day = Number(textOf(cellUnder(source, ['refillday']), 'refill day') ?? 0)
  if (!amount || amount < (uses.limit ?? 0) || (day !== 0 && day !== 1)) return undefined
  const [, , dayEnd, , monthEnd] = windowsAt(now.getTime(), 'UTC').ends
  return [
    { ...uses, until: day ? monthEnd : dayEnd },
    { ...uses, name: REFILL, limit: amount, per: day ? 'month' : 'day' },
  ]
}

/**
 * Compares a row's limits with its stored key's. `narrowed` has the lower of each. A limit keeps its name, and
 * with that what was used of it, so no run gives uses back.
 */
export function compareLimits(
  wanted: StoredLimit[],
  stored: StoredLimit[],
): { differs: boolean; narrowed?: StoredLimit[] } {
  let differs = false
  let narrowed: StoredLimit[] | undefined
  for (const item of wanted) {
    const held = stored.find(({ name }) => name === item.name)
    // What was left before a refill counts once, however late the file is imported again.
    if (item.until && stored.some(({ name }) => name === REFILL) && held?.until !== item.until) continue
    const outlasts = held?.until !== undefined && item.until === undefined
    if (held?.limit === item.limit && !outlasts) continue
    differs = true
    const limit = Math.min(item.limit ?? Infinity, held?.limit ?? Infinity)
    if (held?.limit === limit && !outlasts) continue
    const lower = held ? { ...held, limit, until: outlasts ? undefined : held.until } : item
    narrowed = [...(narrowed ?? stored).filter((each) => each !== held), lower]
  }
  return { differs, narrowed }
}
