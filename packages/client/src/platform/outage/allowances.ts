import { DAY_MS, HOUR_MS, MINUTE_MS } from '@apikee/protocol/duration'
import type { Quota } from '@apikee/protocol/messages'
import { BoundedMap } from '../../bounded-map.ts'
import { SavedLimits } from './saved-limits.ts'
import type { StateFolder } from './state-folder.ts'

const CAPACITY = 200_000
/** No tenant is empty. */
const SHARED = ''
const MAX_LIMITS = 10
/** By then no answer that overtook another is still on its way. */
const SETTLED_MS = 5000
const LENGTH_MS: Record<string, number> = { minute: MINUTE_MS, hour: HOUR_MS, day: DAY_MS, week: 7 * DAY_MS }

interface Limit extends Quota {
  /** On the monotonic clock. */
  heardAt: number
  /** The start of the window, if this process saw it begin. */
  openedAt: number
  /** This process has admitted from it without the platform. */
  drawnOn: boolean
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
  readonly #saved: SavedLimits<Limit> | undefined

  constructor(state: StateFolder | undefined) {
    this.#saved = state && new SavedLimits(state)
    const restored = this.#saved?.restore() ?? new Map<string, Limit[]>()
    // That clock was another process's.
    for (const limit of [...restored.values()].flat()) limit.heardAt = 0
    this.#shared = restored.get(SHARED) ?? []
    for (const [tenant, limits] of restored) if (tenant !== SHARED) this.#byTenant.set(tenant, limits)
  }

  save(): void {
    this.#saved?.save()
  }

  /** Without a tenant, it is of the limits that all clients share. */
  learn(tenant: string | undefined, { quota, isTightest, cost, askedAt, isShort }: Word, now: number): void {
    let limits = tenant === undefined ? this.#shared : this.#byTenant.get(tenant)
    if (!quota && !limits?.length) return
    if (!limits) {
      limits = []
      this.#byTenant.set(tenant as string, limits)
    }
    this.#saved?.note(tenant ?? SHARED, limits, now)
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
    this.#saved?.note(SHARED, this.#shared, now)
    this.#saved?.note(tenant, this.#byTenant.get(tenant) ?? [], now)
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
