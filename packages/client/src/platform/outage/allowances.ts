import type { Quota } from '@apikee/protocol/messages'
import { BoundedMap } from '../../bounded-map.ts'
import type { StateFolder } from './state-folder.ts'

const CAPACITY = 200_000
/** Few enough to be written out every few seconds. */
const SAVED_CLIENTS = 2000
const MAX_LIMITS = 10
/** By then no answer that overtook another is still on its way. */
const SETTLED_MS = 5000
const DAY_MS = 86_400_000
const LENGTH_MS = { minute: 60_000, hour: 3_600_000, day: DAY_MS, week: 7 * DAY_MS }

interface Limit extends Quota {
  /** On the monotonic clock. */
  heardAt: number
  /** The start of the window, if this process saw it begin. */
  openedAt: number
  /** This process has admitted from it without the platform. */
  drawnOn: boolean
}

interface Saved {
  shared: Limit[]
  clients: [string, Limit[]][]
}

/** What one answer says of a client's limits, or of the shared ones. */
export interface Word {
  /** The limit that binds; none if there is no limit. */
  quota: Quota | undefined
  /** No other limit has less left. */
  isTightest: boolean
  /** What it charged. */
  cost: number
  /** When the question was asked, on the monotonic clock. */
  askedAt: number
  /** It leaves out usage that this process has yet to send. */
  isShort: boolean
}

/** What was last left of each limit that this process was told of, counted down while the platform is away. */
export class Allowances {
  readonly #byTenant = new BoundedMap<Limit[]>(CAPACITY)
  readonly #shared: Limit[]
  readonly #state: StateFolder | undefined
  /** The clients that were seen last, which are the ones that are saved. */
  readonly #latest = new BoundedMap<Limit[]>(SAVED_CLIENTS)
  #hasChanged = false

  constructor(state: StateFolder | undefined) {
    const saved = state?.readJson<Saved>('limits')
    const revive = (limits: Limit[] = []): Limit[] => limits.map((limit) => ({ ...limit, heardAt: 0 }))
    this.#state = state
    this.#shared = revive(saved?.shared)
    for (const [tenant, stored] of saved?.clients ?? []) {
      const limits = revive(stored)
      this.#byTenant.set(tenant, limits)
      this.#latest.set(tenant, limits)
    }
  }

  save(): void {
    if (this.#hasChanged)
      this.#state?.writeJson('limits', {
        shared: this.#shared,
        clients: this.#latest.entries(),
      } satisfies Saved)
    this.#hasChanged = false
  }

  /** Without a tenant, it is of the limits that all clients share. */
  learn(tenant: string | undefined, { quota, isTightest, cost, askedAt, isShort }: Word, now: number): void {
    let limits = tenant === undefined ? this.#shared : this.#byTenant.get(tenant)
    if (!quota && !limits?.length) return
    if (!limits) {
      limits = []
      this.#byTenant.set(tenant as string, limits)
    }
    this.#touch(tenant)
    const heardAt = performance.now()
    let same: Limit | undefined
    for (let index = limits.length - 1; index >= 0; index--) {
      const limit = limits[index] as Limit
      if (limit.window === quota?.window && limit.limit === quota.limit) {
        same = limit
        continue
      }
      rollOver(limit, now)
      limit.remaining = Math.max(0, limit.remaining - cost)
      // It would have been named, were it still in force.
      const isGone = isTightest && limit.remaining < (quota?.remaining ?? Number.POSITIVE_INFINITY)
      const isSure = askedAt > limit.heardAt || heardAt - limit.heardAt > SETTLED_MS
      if (isGone && isSure && !(isShort && limit.drawnOn)) limits.splice(index, 1)
    }
    if (!quota) return
    if (!same) {
      if (limits.push({ ...quota, heardAt, openedAt: 0, drawnOn: false }) > MAX_LIMITS) limits.shift()
      return
    }
    // Answers overtake each other: more can be left only if this one was asked for after the last arrived.
    const isNews = askedAt > same.heardAt && !(isShort && same.drawnOn)
    if (quota.resetAt > same.resetAt || isNews) {
      same.remaining = quota.remaining
      same.resetAt = quota.resetAt
    } else if (quota.resetAt === same.resetAt) same.remaining = Math.min(same.remaining, quota.remaining)
    same.drawnOn &&= isShort
    same.heardAt = heardAt
  }

  isDrawnOn(tenant: string): boolean {
    return this.#limitsOf(tenant).some((limit) => limit.drawnOn)
  }

  /** Charges all of a client's limits, or none: then it gives the last to reopen of those without room. */
  take(tenant: string, cost: number, now: number): Quota | undefined {
    const limits = this.#limitsOf(tenant)
    for (const limit of limits) rollOver(limit, now)
    const [spent] = limits
      .filter(({ limit, remaining }) => limit === 0 || cost > remaining)
      .sort((a, b) => b.resetAt - a.resetAt)
    if (spent)
      return { limit: spent.limit, remaining: spent.remaining, window: spent.window, resetAt: spent.resetAt }
    this.#touch(tenant)
    for (const limit of limits) {
      limit.remaining -= cost
      limit.drawnOn = true
    }
    return undefined
  }

  /** Undoes a `take` of that time. */
  giveBack(tenant: string, cost: number, at: number): void {
    for (const limit of this.#limitsOf(tenant)) {
      if (limit.drawnOn && at >= limit.openedAt)
        limit.remaining = Math.min(limit.limit, limit.remaining + cost)
    }
  }

  #touch(tenant: string | undefined): void {
    if (!this.#state) return
    this.#hasChanged = true
    const limits = tenant !== undefined && this.#byTenant.get(tenant)
    if (limits) this.#latest.set(tenant, limits)
  }

  #limitsOf(tenant: string): Limit[] {
    return this.#shared.concat(this.#byTenant.get(tenant) ?? [])
  }
}

/** The time zone is not known here, so a day that has a clock change ends an hour off. */
function rollOver(limit: Limit, now: number): void {
  while (now >= limit.resetAt) {
    const { window, resetAt } = limit
    const length =
      window === 'month' ? lengthOfMonth(resetAt) : (LENGTH_MS[window] ?? Number.POSITIVE_INFINITY)
    const skipped = window === 'month' ? 0 : now - resetAt - ((now - resetAt) % length)
    limit.openedAt = resetAt + skipped
    limit.resetAt = limit.openedAt + length
    limit.remaining = limit.limit
  }
}

function lengthOfMonth(start: number): number {
  const middle = new Date(start + 14 * DAY_MS)
  return new Date(Date.UTC(middle.getUTCFullYear(), middle.getUTCMonth() + 1, 0)).getUTCDate() * DAY_MS
}
