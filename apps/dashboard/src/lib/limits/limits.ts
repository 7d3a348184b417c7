import { WINDOWS, type Window } from '@apikee/protocol/messages'
import { readCount } from '../format/input.ts'
import { formatCount } from '../format/numbers.ts'
import { capitalize } from '../format/words.ts'

type LimitField = `rateLimit${Capitalize<Window>}`

export type Limits = Record<LimitField, number | null>
export type TypedLimits = Record<LimitField, string>

export const limitField = (window: Window): LimitField => `rateLimit${capitalize(window)}` as LimitField

function mapLimits<Value>(read: (field: LimitField) => Value): Record<LimitField, Value> {
  return Object.fromEntries(WINDOWS.map(limitField).map((field) => [field, read(field)])) as Record<
    LimitField,
    Value
  >
}

export const writeLimits = (limits?: Limits): TypedLimits =>
  mapLimits((field) => String(limits?.[field] ?? ''))

export const readLimits = (typed: TypedLimits): Limits => mapLimits((field) => readCount(field, typed[field]))

/** Such as "60 per minute · 10,000 per day". */
export function describeLimits(limits: Limits): string {
  const set = WINDOWS.flatMap((window) => {
    const max = limits[limitField(window)]
    return max === null ? [] : `${formatCount(max)} per ${window}`
  })
  return set.join(' · ') || 'Unlimited'
}

export function hasLimit(use: Record<Window, { max?: number }>): boolean {
  return WINDOWS.some((window) => use[window].max !== undefined)
}
