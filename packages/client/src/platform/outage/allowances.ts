import type { KeyPayload } from '@apikee/protocol/client-key'
import type { AppliedLimit, Check, CheckVerdict, Quota } from '@apikee/protocol/messages'
import { toRouteText } from '@apikee/protocol/routes'
import { BoundedMap } from '../../bounded-map.ts'
import type { Ticket } from '../ticket.ts'
import {
  amountOf,
  bringUpToDate,
  correct,
  hasSameShape,
  isBalance,
  isSameLimit,
  type Meter,
  refuses,
  remainingOf,
  toBalance,
  toQuota,
} from './meter.ts'
import { KEY, SavedLimits, SHARED } from './saved-limits.ts'
import type { StateFolder } from './state-folder.ts'

const CAPACITY = 200_000
const PATTERNS = 2000
/** Room for all of a plan's, a client's and its balance. */
const MAX_METERS = 50
/** By then no answer that overtook another is still on its way. */
const OVERTAKING_MS = 5000
const NONE: readonly AppliedLimit[] = []

type Scope = 'shared' | 'client' | 'key'

/** What one answer says of the limits. */
interface Word {
  told: readonly AppliedLimit[]
  /** A limit of this request with less left than this would have been told, were it still in force. */
  toldBelow: number
  check: Check | undefined
  /** What it charged, that this process has not counted. */
  charged: number
  /** The cost that it refused. */
  refused: number | undefined
  /** On the monotonic clock. */
  askedAt: number
}

/** Usage that this process has yet to send. */
export interface Debts {
  readonly owes: boolean
  /** When it last had sent all, on the monotonic clock. */
  readonly clearedAt: number
}

/** What was last left of each limit and balance that this process was told of, counted down in an outage. */
export class Allowances {
  readonly #shared: Meter[]
  readonly #byTenant = new BoundedMap<Meter[]>(CAPACITY)
  /** A rotated key and its successor have one list. */
  readonly #byKey = new BoundedMap<Meter[]>(CAPACITY)
  readonly #patterns = new BoundedMap<{ source: string; regex: RegExp }>(PATTERNS)
  readonly #debts: Debts
  readonly #saved: SavedLimits | undefined

  constructor(debts: Debts, state: StateFolder | undefined) {
    this.#debts = debts
    this.#saved = state && new SavedLimits(state)
    const restored = this.#saved?.restore() ?? new Map<string, Meter[]>()
    this.#shared = restored.get(SHARED) ?? []
    for (const [holder, meters] of restored) {
      if (holder.startsWith(KEY)) this.#byKey.set(holder.slice(KEY.length), meters)
      else if (holder !== SHARED) this.#byTenant.set(holder, meters)
    }
  }

  save(): void {
    this.#saved?.save()
  }

  /** `quota` is the tightest of the limits that all clients share. */
  learnShared(quota: Quota | undefined, askedAt: number, now: number): void {
    if (!quota && this.#shared.length === 0) return
    const told = quota ? [quota] : NONE
    const toldBelow = quota?.remaining ?? Number.POSITIVE_INFINITY
    this.#hear(
      this.#shared,
      undefined,
      { told, toldBelow, check: undefined, charged: 0, refused: undefined, askedAt },
      now,
    )
    this.#saved?.note(SHARED, this.#shared, now)
  }

  /** Takes an admission, which tells of all that applies, or a refusal by a limit or the balance. */
  learn(
    { check, askedAt, hasDrawn }: Ticket,
    { id, tid }: KeyPayload,
    verdict: CheckVerdict,
    now: number,
  ): void {
    const { success, quota, credits } = verdict
    const limits = verdict.limits ?? (quota ? [quota] : NONE)
    const told = credits === undefined ? limits : [...limits, toBalance(credits)]
    const cost = check.cost ?? 1
    // A platform before 0.3.0 tells of the tightest alone.
    const tightest = quota && !quota.name ? quota.remaining : Number.POSITIVE_INFINITY
    const word: Word = {
      told,
      toldBelow: success ? tightest : Number.NEGATIVE_INFINITY,
      check,
      charged: success && !hasDrawn ? cost : 0,
      refused: success ? undefined : cost,
      askedAt,
    }

    const own = this.#byTenant.get(tid) ?? (told.length > 0 ? added(this.#byTenant, tid) : undefined)
    if (own) this.#hear(own, 'client', word, now)
    // The answer's `sharedQuota` has counted the request already.
    if (this.#shared.length > 0 && tightest === Number.POSITIVE_INFINITY)
      this.#hear(this.#shared, 'shared', { ...word, charged: 0 }, now)
    const ofKey = this.#listOfKey(id, told)
    if (ofKey) this.#hear(ofKey, 'key', word, now)
    this.#note(id, tid, now)
  }

  /** Whether the platform's counts of what applies to a request leave out what this process has charged. */
  isOwedFor(check: Check, payload: KeyPayload): boolean {
    return this.#debts.owes && this.#metersOf(check, payload).some((meter) => this.#isOwed(meter))
  }

  /**
   * Charges all that applies to a request, or none: then it gives the refusal. With `owedOnly` the platform is
   * asked next, so only what it cannot know refuses.
   */
  take(check: Check, payload: KeyPayload, now: number, owedOnly = false): CheckVerdict | undefined {
    const cost = check.cost ?? 1
    const meters = this.#metersOf(check, payload)
    for (const meter of meters) bringUpToDate(meter, now)
    const spent = meters.filter((meter) => refuses(meter, cost) && (!owedOnly || this.#isOwed(meter)))
    if (spent.length > 0) return toRefusal(spent, cost, now)
    const drawnAt = performance.now()
    for (const meter of meters) {
      meter.remaining -= amountOf(meter, cost)
      if (!owedOnly) meter.drawnAt = drawnAt
    }
    this.#note(payload.id, payload.tid, now)
    return undefined
  }

  /** Adds to what a request was charged. A refund adds less than nothing, and also takes the request back. */
  correct({ check, payload }: Ticket, units: number, requests: 0 | -1, now: number): void {
    if (!payload) return
    for (const meter of this.#metersOf(check, payload)) {
      correct(meter, amountOf(meter, units, requests), check.at, now)
    }
    this.#note(payload.id, payload.tid, now)
  }

  /** The platform will hear late of a correction. */
  markOwed({ check, payload }: Ticket): void {
    for (const meter of payload ? this.#metersOf(check, payload) : []) meter.drawnAt = performance.now()
  }

  /** Brings one list into line with what was told of its `scope`. */
  #hear(meters: Meter[], scope: Scope | undefined, word: Word, now: number): void {
    const { told, toldBelow, check, charged, refused, askedAt } = word
    const heardAt = performance.now()
    for (let index = meters.length - 1; index >= 0; index--) {
      const meter = meters[index] as Meter
      if (told.some((limit) => isKept(limit, scope) && isSameLimit(limit, meter))) continue
      if (check && !this.#covers(meter, check)) continue
      bringUpToDate(meter, now)
      meter.remaining -= amountOf(meter, charged, Math.sign(charged))
      const isSure = askedAt > meter.heardAt || heardAt - meter.heardAt > OVERTAKING_MS
      if (Math.max(0, meter.remaining) < toldBelow && isSure && !this.#isOwed(meter)) meters.splice(index, 1)
    }

    for (const limit of told) {
      if (!isKept(limit, scope)) continue
      const remaining = remainingOf(limit, now, refused)
      const place = meters.findIndex((meter) => isSameLimit(meter, limit))
      const meter = meters[place]
      if (!meter || !hasSameShape(meter, limit)) {
        const pattern = limit.pattern && this.#compiled(limit.pattern).source
        const fresh = { ...limit, pattern, remaining, heardAt, drawnAt: 0, openedAt: limit.burst ? now : 0 }
        if (meter) meters[place] = fresh
        else if (meters.push(fresh) > MAX_METERS) meters.shift()
        continue
      }
      if (meter.burst) bringUpToDate(meter, now)
      const later = meter.burst ? 0 : limit.resetAt - meter.resetAt
      // Answers overtake each other: more can be left only if this one was asked for after the last arrived.
      const isNews = askedAt > meter.heardAt && !this.#isOwed(meter)
      if (!isNews && (later < 0 || (later === 0 && remaining > meter.remaining))) continue
      if (later !== 0) meter.openedAt = 0
      meter.remaining = remaining
      meter.resetAt = limit.resetAt
      meter.heardAt = heardAt
    }
  }

  #listOfKey(id: string, told: readonly AppliedLimit[]): Meter[] | undefined {
    const limit = told.find(isKeys)
    if (!limit) return this.#byKey.size > 0 ? this.#byKey.get(id) : undefined
    const { countedFor = id } = limit
    const meters = this.#byKey.get(countedFor) ?? added(this.#byKey, countedFor)
    if (countedFor !== id) this.#byKey.set(id, meters)
    return meters
  }

  #metersOf(check: Check, { id, tid }: KeyPayload): Meter[] {
    return this.#shared
      .concat(this.#byTenant.get(tid) ?? [], this.#byKey.get(id) ?? [])
      .filter((meter) => this.#covers(meter, check))
  }

  #covers({ pattern }: Meter, check: Check): boolean {
    return !pattern || this.#compiled(pattern).regex.test(toRouteText(check))
  }

  /** All clients of a plan share one copy of a pattern. */
  #compiled(source: string): { source: string; regex: RegExp } {
    const compiled = this.#patterns.get(source) ?? { source, regex: new RegExp(source) }
    this.#patterns.set(compiled.source, compiled)
    return compiled
  }

  #isOwed({ drawnAt }: Meter): boolean {
    return this.#debts.owes && drawnAt > this.#debts.clearedAt
  }

  #note(id: string, tid: string, now: number): void {
    const saved = this.#saved
    if (!saved) return
    const [own, ofKey] = [this.#byTenant.get(tid), this.#byKey.get(id)]
    if (this.#shared.length > 0) saved.note(SHARED, this.#shared, now)
    if (own) saved.note(tid, own, now)
    if (ofKey) saved.note(KEY + id, ofKey, now)
  }
}

function added(lists: BoundedMap<Meter[]>, holder: string): Meter[] {
  const meters: Meter[] = []
  lists.set(holder, meters)
  return meters
}

function isKeys({ owner }: AppliedLimit): boolean {
  return owner === 'key'
}

/** A soft limit refuses nothing, so there is nothing to keep. */
function isKept({ owner, soft }: AppliedLimit, scope: Scope | undefined): boolean {
  return (
    !soft && (!scope || scope === (owner === 'environment' ? 'shared' : owner === 'key' ? 'key' : 'client'))
  )
}

/** Credits come first, since no wait would help. Of spent limits, the last to reopen binds. */
function toRefusal(spent: Meter[], cost: number, now: number): CheckVerdict {
  const balance = spent.find(isBalance)
  if (balance) return { success: false, reason: 'OUT_OF_CREDITS', credits: balance.remaining }
  const quota = spent
    .map((meter) => toQuota(meter, cost, now))
    .reduce((a, b) => (b.resetAt > a.resetAt ? b : a))
  const retryAfter =
    quota.window === 'total' ? undefined : Math.max(1, Math.ceil((quota.resetAt - now) / 1000))
  return { success: false, reason: 'RATE_LIMITED', retryAfter, quota }
}
