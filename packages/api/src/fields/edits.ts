import { invalidField, type OutputOf } from '@apikee/core'
import { isObject } from '@apikee/protocol/json'
import { WINDOWS } from '@apikee/protocol/messages'
import type { Row } from './walk.ts'

// A field that only reports was edited if it is stricter than what was stored before the change, and than what
// is stored after it. One that is merely out of date is as strict as one of the two, or less.

export type Key = OutputOf<'client.get'>['keys'][number]
export type Template = OutputOf<'template.get'>

/** A thing before and after the change. A new one has only the second. */
export type States<Thing> = Thing[]

export const LIMIT_FIELDS = WINDOWS.map((window) => ({
  window,
  field: `rateLimit${window.charAt(0).toUpperCase()}${window.slice(1)}`,
}))

const REVOKE = 'To revoke the key, call key.revoke (POST /key/{keyId}/revoke)'
const DISABLE = 'To stop the key, send enabled: false'
const OTHER_TEMPLATE = 'Send templateId or limits, or change the template itself with template.update'

export function refuseEdit(field: string, advice: string): never {
  throw invalidField(field, `only reports, so this value would be dropped. ${advice}`)
}

export function fieldOf(thing: unknown, ...path: string[]): unknown {
  return path.reduce((holder, name) => (isObject(holder) ? holder[name] : undefined), thing)
}

/** A limit that is absent or null is no limit. */
export function isBelow(limit: unknown, others: unknown[]): boolean {
  if (typeof limit !== 'number' && typeof limit !== 'string') return false
  return others.every((other) => typeof other !== 'number' || Number(limit) < other)
}

/** The item of a list of limits that has this name. A key's and its client's may share one. */
function namesakeIn(list: unknown, name: unknown, isKeys = false): Row | undefined {
  const items = Array.isArray(list) ? list.filter(isObject) : []
  return items.find((item) => item.name === name && (item.owner === 'key') === isKeys)
}

/** The place of the first limit that is lower than its namesake in each of `others`, or -1. */
export function findTighter(list: unknown, others: unknown[], now?: Date): number {
  return (Array.isArray(list) ? list : []).findIndex((item) => {
    if (!isObject(item) || (now && timeOf(item.until) <= now.getTime())) return false
    const stored = others.map((other) => namesakeIn(other, item.name, item.owner === 'key')?.limit)
    return isBelow(item.limit, stored)
  })
}

export function isTighter(template: unknown, other: unknown): boolean {
  const fields = ['monthlyCredits', ...LIMIT_FIELDS.map(({ field }) => field)]
  return (
    fields.some((field) => isBelow(fieldOf(template, field), [fieldOf(other, field)])) ||
    findTighter(fieldOf(template, 'limits'), [fieldOf(other, 'limits')]) >= 0
  )
}

export function checkLimitsInForce(sent: Row, states: States<unknown>, now: Date): void {
  const stored = states.map((each) => fieldOf(each, 'limitsInForce'))
  const index = findTighter(sent.limitsInForce, stored, now)
  if (index >= 0) refuseEdit(`limitsInForce.${index}.limit`, 'Send it as an item of limits')
}

const timeOf = (value: unknown): number => (typeof value === 'string' ? Date.parse(value) : Number.NaN)

/** `stored` is absent for a new key, which may be the copy of a revoked one if it is disabled. */
export function checkKey(sent: Row, stored: Key | undefined, now: Date, at: string): void {
  const { status, revokedAt, blockedUntil } = sent
  const isOff = sent.enabled === false || stored?.enabled === false
  if (stored ? stored.revokedAt : isOff) return
  if (status === 'revoked') refuseEdit(`${at}status`, REVOKE)
  if (revokedAt) refuseEdit(`${at}revokedAt`, REVOKE)
  if (isOff) return

  const blockEnd = Math.max(now.getTime(), timeOf(stored?.blockedUntil) || 0)
  if (blockedUntil && !(timeOf(blockedUntil) <= blockEnd)) refuseEdit(`${at}blockedUntil`, DISABLE)
  if (!status || status === 'active') return
  if (status === 'expired') {
    if ([sent.expiresAt, stored?.expiresAt].some((end) => timeOf(end) <= now.getTime())) return
    refuseEdit(`${at}status`, 'To end the key, send expiresAt')
  }
  // Its start may have come since it was read.
  if (status !== 'scheduled' || !(sent.notBefore ?? stored?.notBefore)) refuseEdit(`${at}status`, DISABLE)
}

/** The new key takes these from the old one, whatever the request says. */
export function checkRotation(sent: Row, old: Key, now: Date): void {
  const { scopes, enabled, notBefore } = sent
  const issue = 'A rotation keeps it: issue a new key with key.create instead'
  if (Array.isArray(scopes) && !old.scopes.every((scope) => scopes.includes(scope)))
    refuseEdit('scopes', issue)
  if (notBefore && timeOf(notBefore) !== timeOf(old.notBefore)) refuseEdit('notBefore', issue)
  if (findTighter(sent.limits, [old.limits]) >= 0) refuseEdit('limits', 'Change them with key.update first')
  if (enabled === false && old.enabled) refuseEdit('enabled', 'Disable the key with key.update first')
  checkKey(sent, old, now, '')
}

/** `templates` are the client's own, and undefined where it has none. */
export function checkClientLimits(
  sent: Row,
  templates: States<Template | undefined>,
  at: string,
  before?: Row,
): void {
  const { template, rateLimits } = sent
  const stored = (field: string) => templates.map((each) => fieldOf(each, field))
  for (const { window, field } of LIMIT_FIELDS) {
    if (isBelow(fieldOf(template, field), stored(field))) refuseEdit(`${at}template.${field}`, OTHER_TEMPLATE)
    const overrides = [sent.limits, before?.limits, ...stored('limits')].map(
      (list) => namesakeIn(list, window)?.limit,
    )
    if (isBelow(fieldOf(rateLimits, window, 'max'), [...stored(field), ...overrides])) {
      refuseEdit(`${at}rateLimits.${window}.max`, OTHER_TEMPLATE)
    }
  }
  if (!isObject(template)) return
  if (findTighter(template.limits, stored('limits')) >= 0) refuseEdit(`${at}template.limits`, OTHER_TEMPLATE)
  if (isBelow(template.monthlyCredits, stored('monthlyCredits')))
    refuseEdit(`${at}template.monthlyCredits`, OTHER_TEMPLATE)
  const own = templates.find((each) => each !== undefined && each.id === (template.id ?? each.id))
  if (own) {
    if (isBelow(template.maxClients, [own.maxClients])) refuseEdit(`${at}template.maxClients`, OTHER_TEMPLATE)
    const isRenamedSince = timeOf(template.updatedAt) < timeOf(own.updatedAt)
    if ((template.name ?? own.name) !== own.name && !isRenamedSince)
      refuseEdit(`${at}template.name`, OTHER_TEMPLATE)
  } else if (!(template.createdAt && templates.some((each) => isTighter(each, template)))) {
    // Another template passes only as the wider one that the client had when it was read.
    refuseEdit(`${at}template`, OTHER_TEMPLATE)
  }
}
