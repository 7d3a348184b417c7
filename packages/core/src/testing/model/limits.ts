import { WINDOWS } from '@apikee/protocol/messages'
import { windowsAt } from '../../metering/limits/windows.ts'

// The rules of limits, with no thought for speed: a counter is every charge that it ever had. All in UTC.

export interface Item {
  name: string
  limit: number | null
  per?: string
  routes?: string[]
  counts?: 'units' | 'requests'
  burst?: number
  soft?: boolean
  alertAt?: number[]
  until?: string
}

export class Counter {
  charges: { at: number; amount: number }[] = []
  /** What a bucket lacked at `at`, times the length of its period: a whole number. */
  lack = 0
  at = 0
}

/** An environment, a client, or a key with its successors. */
export class Subject {
  /** Every unit, whether or not a limit asks. */
  readonly all = new Counter()
  readonly #named = new Map<string, Counter>()

  named(name: string): Counter {
    if (!this.#named.has(name)) this.#named.set(name, new Counter())
    return this.#named.get(name) as Counter
  }
}

export const isWindow = (name: string): boolean => (WINDOWS as readonly string[]).includes(name)

export function windowOf(per: string, now: number, cycleStart?: string): [start: number, end: number] {
  if (per === 'total') return [0, Date.UTC(10_000, 0) - 1]
  if (per === 'second') return [now - (now % 1000), now - (now % 1000) + 1000]
  if (per === 'month' && cycleStart) {
    const first = new Date(cycleStart)
    const startOf = (month: number): number => {
      const days = new Date(Date.UTC(2000, month + 1, 0)).getUTCDate()
      return Date.UTC(2000, month, Math.min(first.getUTCDate(), days), first.getUTCHours())
    }
    let month = 300
    while (startOf(month + 1) <= now) month++
    return [startOf(month), startOf(month + 1)]
  }
  const { starts, ends } = windowsAt(now, 'UTC')
  const index = (WINDOWS as readonly string[]).indexOf(per)
  return [starts[index] as number, ends[index] as number]
}

/** One limit at one moment. While it is lifted, `limit` is null and it only counts. */
export class Meter {
  readonly start: number
  readonly end: number
  readonly item: Item
  readonly owner: string
  readonly counter: Counter
  readonly #now: number

  constructor(item: Item, owner: string, counter: Counter, now: number, cycleStart?: string) {
    this.item = item
    this.owner = owner
    this.counter = counter
    this.#now = now
    ;[this.start, this.end] = windowOf(item.per ?? item.name, now, cycleStart)
  }

  get size(): number {
    return this.item.burst ?? this.item.limit ?? Number.POSITIVE_INFINITY
  }

  get #period(): number {
    return this.end - this.start
  }

  get #lack(): number {
    return Math.max(0, this.counter.lack - (this.#now - this.counter.at) * (this.item.limit as number))
  }

  get used(): number {
    if (this.item.burst) return Math.ceil(this.#lack / this.#period)
    return this.counter.charges.reduce((sum, { at, amount }) => sum + (at >= this.start ? amount : 0), 0)
  }

  get beyond(): number {
    return Math.max(0, this.used - this.size)
  }

  get thresholds(): number[] {
    const { alertAt, burst, per } = this.item
    return alertAt ?? (burst || this.#period <= 60_000 || per === 'second' ? [] : [80, 100])
  }

  covers(route: string): boolean {
    const matches = (each: string) =>
      each.endsWith('*') ? route.includes(each.slice(0, -1)) : each === route
    return this.item.routes?.some(matches) ?? true
  }

  /** Whether something that was charged at `at` still concerns it. */
  reaches(at: number): boolean {
    return at >= (this.item.burst ? this.#now - this.#period : this.start)
  }

  refuses(amount: number): boolean {
    return !this.item.soft && (this.size === 0 || (amount > 0 && this.used + amount > this.size))
  }

  reopensAt(amount: number): number {
    if (!this.item.burst) return this.end
    const room = Math.max(0, this.size - amount) * this.#period
    return this.#now + Math.ceil((this.#lack - room) / (this.item.limit as number))
  }

  /** Gives the change in what lies beyond it. */
  add(at: number, amount: number, mayLeaveDebt: boolean): number {
    const [beyond, lack] = [this.beyond, this.#lack]
    if (!this.item.burst) {
      this.counter.charges.push({ at, amount: Math.max(amount, -this.used) })
      return this.beyond - beyond
    }
    Object.assign(this.counter, { lack: Math.max(0, lack + amount * this.#period), at: this.#now })
    const change = this.beyond - beyond
    if (!mayLeaveDebt)
      this.counter.lack = Math.min(this.counter.lack, Math.max(lack, this.size * this.#period))
    return change
  }
}

/** The items that count now, each with its owner: a client's replace its plan's of the same name, or lift them. */
export function inForce(own: Item[], plan: Item[], now: number): [item: Item, owner: string][] {
  const live = own.filter(({ until }) => !until || Date.parse(until) > now)
  const found = live.filter(({ limit }) => limit !== null).map((item): [Item, string] => [item, 'client'])
  for (const item of plan) {
    const override = live.find(({ name }) => name === item.name)
    if (!override) found.push([item, 'template'])
    else if (override.limit === null && !item.burst) found.push([{ ...item, limit: null }, 'template'])
  }
  return found
}
