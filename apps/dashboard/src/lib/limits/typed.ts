import type { Period } from '@apikee/protocol/messages'
import { readCount, readList } from '../format/input.ts'
import { readZonedTime, toZonedInput } from '../format/zoned.ts'
import { FieldError } from '../state/failure.ts'
import type { Limit } from './limits.ts'

/** One limit, as its fields hold it. */
export interface TypedLimit {
  /** Empty for a limit that is named after its period. */
  name: string
  limit: string
  isLifted: boolean
  per: Period
  routes: string
  counts: 'units' | 'requests'
  burst: string
  whenSpent: 'refuse' | 'admit'
  alertAt: string
  until: string
}

const NO_ALERTS = 'none'

export const nameOf = ({ name, per }: TypedLimit): string => name.trim() || per

export function writeLimit(item: Limit): TypedLimit {
  const isLifted = item.limit === null
  return {
    name: item.name === item.per && !item.routes && !isLifted ? '' : item.name,
    limit: String(item.limit ?? ''),
    isLifted,
    per: item.per ?? 'month',
    routes: item.routes?.join('\n') ?? '',
    counts: item.counts ?? 'units',
    burst: String(item.burst ?? ''),
    whenSpent: item.soft ? 'admit' : 'refuse',
    alertAt: item.alertAt ? item.alertAt.join(', ') || NO_ALERTS : '',
    until: item.until ? toZonedInput(item.until) : '',
  }
}

/** `at` starts the names of its fields, for errors. */
export function readLimit(typed: TypedLimit, at: string): Limit {
  const name = nameOf(typed)
  const until = typed.until ? readZonedTime(`${at}until`, typed.until) : undefined
  if (typed.isLifted) return { name, limit: null, until }

  const limit = readCount(`${at}limit`, typed.limit, 'or remove the limit')
  if (limit === null) throw new FieldError(`${at}limit`, 'Enter a number, or remove the limit.')
  // A route has a space in it and may have a comma, so a comma separates only before the next route.
  const routes = typed.routes
    .split(/\n|[,;]\s*(?=(?:[A-Za-z*]+ +)?\/|$)/m)
    .map((route) => route.trim())
    .filter(Boolean)
  if (routes.length > 0 && !typed.name.trim())
    throw new FieldError(`${at}name`, 'A limit on routes needs a name, such as "reports".')
  return {
    name,
    limit,
    per: typed.per,
    routes: routes.length > 0 ? routes : undefined,
    counts: typed.counts === 'requests' ? 'requests' : undefined,
    burst: readCount(`${at}burst`, typed.burst) ?? undefined,
    soft: typed.whenSpent === 'admit' || undefined,
    alertAt: readPercentages(`${at}alertAt`, typed.alertAt),
    until,
  }
}

function readPercentages(field: string, text: string): number[] | undefined {
  if (text.trim().toLowerCase() === NO_ALERTS) return []
  const entries = readList(text.replaceAll('%', ' '))
  if (entries.some((entry) => !/^\d+$/.test(entry)))
    throw new FieldError(field, `Enter whole percentages such as 50, 90, or "${NO_ALERTS}".`)
  return entries.length > 0 ? entries.map(Number) : undefined
}
