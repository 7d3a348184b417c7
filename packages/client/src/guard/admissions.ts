import type { Quota } from '@apikee/protocol/messages'
import type { Admission as Admitted, Apikee } from '../index.ts'
import { ChargedAdmission } from '../platform/ticket.ts'
import { areTwins } from '../twins.ts'
import type { Refusal, Stop } from './gate.ts'
import type { Refuser } from './headers.ts'

/** One client's yes to one request. */
export interface Admission {
  readonly client: Apikee
  readonly refuse: Refuser
  readonly verdict: Admitted
  readonly cost: number
  /** These two are as the nearest guard that sets them has them. */
  wildcardScopes: boolean | undefined
  chargeErrors: boolean | undefined
  refunded: boolean
  /** Other calls may run on this charge, so it is never given back. */
  shared?: boolean
}

const ADMISSIONS = Symbol.for('apikee.admissions')
const NONE: readonly Admission[] = []

type Holder = { [ADMISSIONS]?: readonly Admission[] }

/** The nearest guard's comes first. */
export function admissionsOf(holder: object): readonly Admission[] {
  return (holder as Holder)[ADMISSIONS] ?? NONE
}

export function admit(holder: Holder, admission: Admission): void {
  const earlier = holder[ADMISSIONS]
  holder[ADMISSIONS] = earlier ? [admission, ...earlier.filter((other) => other !== admission)] : [admission]
}

export function findAdmission(holder: object, client: Apikee, key: string): Admission | undefined {
  for (const admission of admissionsOf(holder)) {
    if (
      areTwins(admission.client, client) &&
      !admission.refunded &&
      admission.verdict.claims.rawKey === key
    ) {
      return admission
    }
  }
  return undefined
}

export async function refund(admission: Admission, replaced = false): Promise<void> {
  if (admission.refunded || admission.shared) return
  admission.refunded = true
  await admission.client.refund(admission.verdict, { replaced })
}

/** Whoever still holds the claims of a replaced check settles the one that took its place. */
export function succeed(replaced: Admission, { claims }: Admitted): void {
  const ticket = replaced.refunded && ChargedAdmission.ticketOf(replaced.verdict)
  if (ticket) ticket.successor = claims
}

/** Settles a request that failed at 0, unless it is settled already. */
export function waive({ verdict, refunded }: Admission): Promise<void> | undefined {
  const isOpen = !refunded && ChargedAdmission.ticketOf(verdict)?.units === undefined
  return isOpen ? verdict.claims.settle(0) : undefined
}

/** Refuses a request that was admitted before. The refund comes first, so the caller's next request sees it. */
export async function refuseUncharged(holder: object, refuse: Refuser, refusal: Refusal): Promise<Stop> {
  let quota: Quota | undefined
  for (const admission of admissionsOf(holder)) {
    await refund(admission)
    const charged = admission.verdict.quota
    quota ??= charged && {
      ...charged,
      remaining: Math.min(charged.limit, charged.remaining + (admission.refunded ? admission.cost : 0)),
    }
  }
  return refuse(refusal, quota)
}

/** Ends a request whose holder may be used for another. */
export function forget(holder: object): void {
  Object.assign(holder, { [ADMISSIONS]: undefined })
}

const firstCalls = new WeakMap<object, object>()

/**
 * Every call of a batch is charged by itself. Only the first takes over what the HTTP request was charged,
 * or a batch would be a way around the limits. Says whether this is that call.
 */
export function startCall(call: object, request: object): boolean {
  if (!firstCalls.has(request)) firstCalls.set(request, call)
  const isFirst = firstCalls.get(request) === call
  if (!(ADMISSIONS in call)) Object.assign(call, { [ADMISSIONS]: isFirst ? admissionsOf(request) : NONE })
  return isFirst
}

/** A request that a handler makes inside the app runs on the charge of the handler's own. */
export function lend(request: object, subRequest: object): void {
  const admissions = admissionsOf(request)
  for (const admission of admissions) admission.shared = true
  Object.assign(subRequest, { [ADMISSIONS]: admissions.map((admission) => ({ ...admission })) })
}

/** The admissions as a property to spread into a context that gets copied. */
export function carried(holder: object): object {
  return { [ADMISSIONS]: admissionsOf(holder) }
}
