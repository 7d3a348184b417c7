import { DAY_SECONDS as DAY } from '@apikee/protocol/duration'
import { type Period, WINDOWS, type Window } from '@apikee/protocol/messages'
import type { Template } from '../../catalog/templates/schema.ts'
import type { StoredLimit } from '../../metering/limits/schema.ts'
import { textOf } from './cells.ts'
import { cellsOf, cellUnder, type SourceRow } from './columns.ts'
import { splitNames } from './scopes.ts'

const USAGE_PLANS = 'usageplanids'
const SECONDS = {
  second: 1,
  minute: 60,
  hour: 3600,
  day: DAY,
  week: 7 * DAY,
  month: 31 * DAY,
  total: Infinity,
}
const WINDOW_FIELDS = {
  minute: 'rateLimitMinute',
  hour: 'rateLimitHour',
  day: 'rateLimitDay',
  week: 'rateLimitWeek',
  month: 'rateLimitMonth',
} as const

type Terms = Partial<Pick<Template, (typeof WINDOW_FIELDS)[Window] | 'limits' | 'monthlyCredits'>>
type Cap = StoredLimit & { limit: number; per: Period }

/** Whether a client on `template`, or on none, could use more than `plan` lets it. In doubt, it could. */
export function allowsMore(template: Terms | undefined, plan: Terms, now: Date): boolean {
  if (template === plan) return false
  if ((template?.monthlyCredits ?? Infinity) > (plan.monthlyCredits ?? Infinity)) return true
  const held = capsOf(template ?? {}, now)
  return capsOf(plan, now).some((cap) => !held.some((each) => implies(each, cap)))
}

/** The limits that refuse requests. An item hides the window of its name. */
function capsOf(terms: Terms, now: Date): Cap[] {
  const items = (terms.limits ?? []).filter(({ until = Infinity }) => until > now.getTime())
  const windows = WINDOWS.filter((window) => !items.some(({ name }) => name === window)).map(
    (name): StoredLimit => ({ name, per: name, limit: terms[WINDOW_FIELDS[name]] ?? null }),
  )
  return [...items, ...windows].filter((item): item is Cap => item.limit !== null && !item.soft)
}

/** Whether whatever stays within `held` stays within `cap`. */
function implies(held: Cap, cap: Cap): boolean {
  const covers = !held.routes || cap.routes?.every((route) => held.routes?.includes(route))
  const lasts = (held.until ?? Infinity) >= (cap.until ?? Infinity)
  if (!covers || !lasts) return false
  if (held.limit === 0) return true
  if ((held.counts ?? 'units') !== (cap.counts ?? 'units')) return false
  if (!held.burst && !cap.burst) return held.limit * overlapping(held.per, cap.per) <= cap.limit
  return (
    (held.burst ?? Infinity) <= (cap.burst ?? 0) &&
    held.limit / SECONDS[held.per] <= cap.limit / SECONDS[cap.per]
  )
}

/** How many windows of one kind can overlap one of another. Only weeks and months do not nest. */
function overlapping(kind: Period, other: Period): number {
  if (kind === other || kind === 'total') return 1
  const straddles = Math.min(SECONDS[kind], SECONDS[other]) > DAY
  return Math.ceil(SECONDS[other] / SECONDS[kind]) + Number(straddles)
}

/** In API Gateway a key has a plan for each API. Here each API has an environment, with a template for its own. */
export function usagePlansOf(source: SourceRow): string[] | undefined {
  const { names, places } = source.layout
  return names[places.template?.[0] ?? -1] === USAGE_PLANS ? idsIn(cellsOf(source, 'template')[0]) : undefined
}

/** Such a key opens nothing in API Gateway, so this holds even where the user goes without the column. */
export function hasNoUsagePlan(source: SourceRow): boolean {
  return source.layout.names.includes(USAGE_PLANS) && idsIn(cellUnder(source, [USAGE_PLANS])).length === 0
}

function idsIn(cell: unknown): string[] {
  const text = textOf(Array.isArray(cell) ? cell.join() : cell, 'usage plan') ?? ''
  return splitNames(text.replaceAll("'", '')).filter(Boolean)
}
