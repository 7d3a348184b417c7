import type { Template } from '../../catalog/templates/schema.ts'
import { textOf } from './cells.ts'
import { cellsOf, cellUnder, type SourceRow } from './columns.ts'
import { splitNames } from './scopes.ts'

const USAGE_PLANS = 'usageplanids'
const DAY = 24 * 60
const MINUTES = {
  rateLimitMinute: 1,
  rateLimitHour: 60,
  rateLimitDay: DAY,
  rateLimitWeek: 7 * DAY,
  rateLimitMonth: 31 * DAY,
}

type Limit = keyof typeof MINUTES
type Limits = Partial<Pick<Template, Limit>>
const LIMITS = Object.keys(MINUTES) as Limit[]

/** Whether a client on `template`, or on none, could make more requests in some window than `plan` lets it. */
export function allowsMore(template: Limits | undefined, plan: Limits): boolean {
  const mostIn = (window: Limit): number =>
    Math.min(...LIMITS.map((each) => (template?.[each] ?? Infinity) * overlapping(each, window)))
  return LIMITS.some((window) => mostIn(window) > (plan[window] ?? Infinity))
}

/** How many windows of one kind can overlap one of another. Only weeks and months do not nest. */
function overlapping(kind: Limit, other: Limit): number {
  const straddles = kind !== other && Math.min(MINUTES[kind], MINUTES[other]) > DAY
  return Math.ceil(MINUTES[other] / MINUTES[kind]) + Number(straddles)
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
