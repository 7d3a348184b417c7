import { WINDOWS } from '@apikee/protocol/messages'
import type { Outputs } from '../api.ts'
import { readCount } from '../format/input.ts'
import { type LimitInForce, type Limits, limitField } from './limits.ts'

// An environment has the five windows, and no named limits.

export type TypedLimits = Record<keyof Limits, string>

function mapLimits<Value>(read: (field: keyof Limits) => Value): Record<keyof Limits, Value> {
  const entries = WINDOWS.map(limitField).map((field) => [field, read(field)])
  return Object.fromEntries(entries) as Record<keyof Limits, Value>
}

export const writeLimits = (limits?: Limits): TypedLimits =>
  mapLimits((field) => String(limits?.[field] ?? ''))

export const readLimits = (typed: TypedLimits): Limits => mapLimits((field) => readCount(field, typed[field]))

export function windowsInForce(use: Outputs['environment']['get']['rateLimits']): LimitInForce[] {
  return WINDOWS.flatMap((window): LimitInForce[] => {
    const { count: used, max: limit, resetsAt } = use[window]
    if (limit === undefined) return []
    const left = { remaining: Math.max(0, limit - used), overage: Math.max(0, used - limit) }
    return [
      {
        name: window,
        owner: 'environment',
        window,
        limit,
        used,
        ...left,
        resetsAt,
        counts: 'units',
        soft: false,
      },
    ]
  })
}
