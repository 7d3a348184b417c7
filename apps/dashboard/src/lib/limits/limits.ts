import { type LimitOwner, type Period, WINDOWS, type Window } from '@apikee/protocol/messages'
import type { Outputs } from '../api.ts'
import { formatCount } from '../format/numbers.ts'
import { capitalize } from '../format/words.ts'

type LimitField = `rateLimit${Capitalize<Window>}`

export type Limits = Record<LimitField, number | null>
export type Limit = Outputs['template']['get']['limits'][number]
export type LimitInForce = Outputs['client']['get']['limitsInForce'][number]

/** An environment has only the five fields, a client or a key only items, and a template both. */
export type Limited = Partial<Limits> & { limits?: Limit[] }

export const WHOSE: Record<LimitOwner, string> = {
  environment: "the environment's",
  template: "the template's",
  client: "the client's",
  key: "the key's",
}

export const limitField = (window: Window): LimitField => `rateLimit${capitalize(window)}` as LimitField

export const hasLapsed = ({ until }: Pick<Limit, 'until'>): boolean =>
  until !== undefined && Date.parse(until) <= Date.now()

/** The fields that are set, as items. An item of the same name hides one, unless that item will lapse. */
export function fieldsAsItems(owner: Limited): Limit[] {
  return WINDOWS.flatMap((name) => {
    const limit = owner[limitField(name)] ?? null
    const isHidden = owner.limits?.some((item) => item.name === name && !item.until)
    return limit === null || isHidden ? [] : { name, per: name, limit }
  })
}

/** What applies now, one for each name. */
export function currentLimits(owner: Limited = {}): Limit[] {
  const items = owner.limits?.filter((item) => !hasLapsed(item)) ?? []
  const fields = fieldsAsItems(owner).filter(({ name }) => !items.some((item) => item.name === name))
  return [...fields, ...items].filter(({ limit }) => limit !== null)
}

export const describePeriod = (per: Period): string => (per === 'total' ? 'in total' : `per ${per}`)

/** Such as "100 per day". */
export function describeSize({ limit, per = 'total' }: Pick<Limit, 'limit' | 'per'>): string {
  return limit === null ? 'unlimited' : `${formatCount(limit)} ${describePeriod(per)}`
}

/** Such as "reports: 100 per day". A name that only repeats the period is left out. */
export function describeLimit(item: Limit): string {
  return item.name === item.per ? describeSize(item) : `${item.name}: ${describeSize(item)}`
}

/** What sets it apart from a plain limit, in a few words each. */
export function traitsOf(item: Pick<Limit, 'routes' | 'counts' | 'burst' | 'soft'>): string[] {
  return [
    item.routes?.join(', '),
    item.counts === 'requests' && 'counts requests',
    item.burst && `bursts of ${formatCount(item.burst)}`,
    item.soft && 'soft',
  ].filter((trait) => typeof trait === 'string')
}

/** Such as "60 per minute · reports: 100 per day · 5,000 credits a month". */
export function describeLimits(owner: Limited & { monthlyCredits?: number | null }): string {
  const parts = currentLimits(owner).map((item) => describeLimit(item) + (item.soft ? ' (soft)' : ''))
  if (typeof owner.monthlyCredits === 'number')
    parts.push(`${formatCount(owner.monthlyCredits)} credits a month`)
  return parts.join(' · ') || 'Unlimited'
}
