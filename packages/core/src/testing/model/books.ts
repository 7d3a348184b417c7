import { DAY_MS } from '@apikee/protocol/duration'
import { Wallet } from './credits.ts'
import { type Counter, type Item, inForce, isWindow, Meter, Subject, windowOf } from './limits.ts'

export interface Plan {
  id: string
  /** With the `rateLimit*` fields, as the items that they stand for. */
  items: Item[]
  monthlyCredits?: number
}

export class Client {
  items: Item[] = []
  keyItems: Item[] = []
  prepaid?: boolean
  readonly own = new Subject()
  readonly key = new Subject()
  readonly wallet = new Wallet()
  readonly id: string
  readonly cycleStart: string | undefined
  plan: Plan

  constructor(id: string, plan: Plan, cycleStart?: string) {
    this.id = id
    this.plan = plan
    this.cycleStart = cycleStart
  }

  get isPrepaid(): boolean {
    return this.prepaid ?? this.plan.monthlyCredits !== undefined
  }

  catchUp(now: number, isDue = false): void {
    const monthly = this.isPrepaid ? (this.plan.monthlyCredits ?? 0) : 0
    this.wallet.catchUp(now, monthly, this.cycleStart, isDue)
  }
}

export interface Request {
  id: string
  at: number
  client: Client
  route: string
  cost: number
  reason?: string
  isSettled?: boolean
  /** The rest is set once it is charged. */
  counters?: Counter[]
  isPaid?: boolean
  overage?: number
  /** It reached a soft limit of units. */
  isOver?: boolean
  /** With what corrections have made of it. */
  billedOverage?: number
}

const amountOf = ({ item }: Meter, units: number, requests: number): number =>
  item.counts === 'requests' ? requests : units

/** What one environment should decide and count. `note` hears of each kind of thing that happens. */
export class Books {
  readonly shared = new Subject()
  readonly alerts = new Set<string>()
  readonly #sharedItems: Item[]
  readonly #note: (kind: string) => void

  constructor(sharedItems: Item[], note: (kind: string) => void) {
    this.#sharedItems = sharedItems
    this.#note = note
  }

  metersOf(client: Client, now: number): Meter[] {
    const { own, key, cycleStart } = client
    return [
      ...inForce(client.items, client.plan.items, now).map(
        ([item, owner]) =>
          new Meter(item, owner, isWindow(item.name) ? own.all : own.named(item.name), now, cycleStart),
      ),
      ...inForce(client.keyItems, [], now).map(
        ([item]) => new Meter(item, 'key', key.named(item.name), now, cycleStart),
      ),
      ...this.#sharedItems.map((item) => new Meter(item, 'environment', this.shared.all, now)),
    ]
  }

  /** Gives the limits that apply and, of a refusal, when each spent one reopens. */
  decide(request: Request, now: number, wasServed: boolean) {
    const { client, cost, route, at } = request
    client.catchUp(now)
    const meters = this.metersOf(client, now).filter((meter) => meter.covers(route))
    const spent = wasServed ? [] : meters.filter((meter) => meter.refuses(amountOf(meter, cost, 1)))
    request.reason = spent.length > 0 ? 'RATE_LIMITED' : undefined
    if (!wasServed && client.isPrepaid && cost > client.wallet.balance) request.reason = 'OUT_OF_CREDITS'

    if (!request.reason) {
      const reached = meters.filter((meter) => meter.reaches(at))
      request.counters = reached.map(({ counter }) => counter)
      request.isPaid = client.isPrepaid
      request.overage = this.#charge(request, reached, cost, 1, !wasServed)
      request.billedOverage = request.overage ?? 0
      request.isOver = reached.some(
        ({ item, used, size }) => item.soft && !item.burst && item.counts !== 'requests' && used >= size,
      )
    }
    return { meters, spent: spent.map((meter) => ({ meter, at: meter.reopensAt(amountOf(meter, cost, 1)) })) }
  }

  settle(request: Request, units: number, now: number): string {
    if (request.at < now - DAY_MS) return 'TOO_LATE'
    if (request.reason) return 'NOT_CHARGED'
    if (request.isSettled) return 'ALREADY_SETTLED'
    request.isSettled = true
    if (units !== request.cost) this.#correct(request, units, 0, now)
    return 'SETTLED'
  }

  refund(request: Request, now: number): void {
    if (request.reason) return
    this.#note(request.isSettled ? 'refund after settling' : 'refund')
    this.#correct(request, 0, -1, now)
    request.reason = 'INSUFFICIENT_SCOPE'
  }

  #correct(request: Request, units: number, requests: number, now: number): void {
    const { client, cost, counters = [], overage = 0, at } = request
    client.catchUp(now)
    const charged = this.metersOf(client, now).filter(({ counter }) =>
      [...counters, client.own.all, this.shared.all].includes(counter),
    )
    const open = charged.filter((meter) => meter.reaches(at))
    if (open.length < charged.length) this.#note('correction after its window')
    // Where no soft limit can say, a request's overage is at most its cost.
    const capped = Math.min(0, Math.min(overage, units) - Math.min(overage, cost))
    const late = request.isOver && units > cost ? units - cost : capped
    const change = this.#charge(request, open, units - cost, requests, true) ?? late
    request.billedOverage = (request.billedOverage ?? 0) + change
    request.cost = units
  }

  /** Gives the largest change in overage, if a soft limit has a say. */
  #charge(
    { client, at, isPaid }: Request,
    meters: Meter[],
    units: number,
    requests: number,
    mayLeaveDebt: boolean,
  ) {
    const before = meters.map(({ used, beyond }) => ({ used, beyond }))
    const totals = [client.own.all, this.shared.all]
    for (const { charges } of totals) charges.push({ at, amount: units })
    if (isPaid) client.wallet.spend(units)

    let overage: number | undefined
    for (const [index, meter] of meters.entries()) {
      const { used, beyond } = before[index] as { used: number; beyond: number }
      const { name, soft, burst, per } = meter.item
      const amount = amountOf(meter, units, requests)
      const change = totals.includes(meter.counter)
        ? meter.beyond - beyond
        : meter.add(at, amount, mayLeaveDebt && !soft)
      if (soft && (!burst || amount > 0) && (overage === undefined || Math.abs(change) > Math.abs(overage)))
        overage = change
      if (soft && change > 0) this.#note(burst ? 'overage of a bucket' : 'overage of a window')

      for (const percent of meter.thresholds) {
        if (used * 100 >= meter.size * percent || meter.used * 100 < meter.size * percent) continue
        const whose =
          meter.owner === 'environment' ? 'all' : `${client.id}${meter.owner === 'key' ? "'s key" : ''}`
        this.alerts.add(`${whose} ${name} ${percent} ${per === 'total' ? meter.size : meter.end}`)
      }
    }
    return overage
  }
}

/** What usage should say of each client's hours. */
export function usageOf(requests: Request[]) {
  const hours: Record<string, { requests: number; refused: number; units: number; overage: number }> = {}
  for (const { client, at, reason, cost, billedOverage = 0 } of requests) {
    const name = `${client.id} ${new Date(windowOf('hour', at)[0]).toISOString()}`
    hours[name] ??= { requests: 0, refused: 0, units: 0, overage: 0 }
    hours[name].requests++
    hours[name].refused += reason ? 1 : 0
    hours[name].units += reason ? 0 : cost
    hours[name].overage += billedOverage
  }
  return hours
}
