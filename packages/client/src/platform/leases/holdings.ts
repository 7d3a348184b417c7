import { randomInt } from 'node:crypto'
import {
  type Grant,
  LEASE_LIMITS,
  type LoggedGrant,
  type Offer,
  type Return,
  type Want,
} from '@apikee/protocol/leases'
import { LIMITS } from '@apikee/protocol/limits'
import type { Check } from '@apikee/protocol/messages'
import { toRouteText } from '@apikee/protocol/routes'
import { BoundedMap } from '../../bounded-map.ts'
import type { Ticket } from '../ticket.ts'

const MAX_HOLDINGS = 4000
/** Of the requests that they keep as samples. */
const MAX_BYTES = 10 * 1024 * 1024
const SIGHTINGS = 16_000
const WANTS_BYTES = 500_000
/** A caller gets a grant at its second request within this time, and loses it after this long without one. */
const IDLE_MS = 20_000
/** A grant is for this much of its caller's traffic. */
const HORIZON_MS = 10_000
const FIRST_REQUESTS = 16
const GROWTH = 8
/** What is left must last this long, or the next grant cannot wait for the next renewal. */
const PRESSING_MS = 500
/** After a recall, those who wait for the units come first. */
const REST_MS = { recalled: 300, declined: 1000, longest: 60_000 }
/** A grant ends this much early, for a clock that runs slow. */
const EARLY = { share: 0.01, ms: 100 }

/** A grant in this process's hands. */
export interface Held {
  readonly id: number
  readonly terms: Grant
  readonly logged: LoggedGrant
  readonly endsAt: number
  /** What is left. */
  requests: number
  units: number
}

/** One key, from one address, on routes that the same limits cover. */
interface Holding {
  /** One of its requests, which stands for all in a want. */
  readonly sample: Ticket
  /** Each limit by route, and whether it covers these requests. Until an offer has told, every route is taken to be alike. */
  routes: { pattern: RegExp; covers: boolean }[]
  /** The one in use, then the next. */
  grants: Held[]
  /** Its traffic since the last want. */
  demand: { since: number; requests: number; units: number }
  usedAt: number
  /** The requests in its last grant. */
  size: number
  isAsking: boolean
  restsUntil: number
  declines: number
}

export interface Asked {
  want: Want
  holding: Holding
}

export interface HoldingsListener {
  wanted(isPressing: boolean): void
  granted(sample: Ticket, grant: Grant): void
}

/** The grants that this process holds, and the demand that they follow. It knows nothing of the session. */
export class Holdings {
  /** Grants that have ended here, until the platform has confirmed it. */
  readonly returns: Return[] = []
  readonly #listener: HoldingsListener
  readonly #byCaller = new Map<string, Holding[]>()
  readonly #held = new Map<number, Holding>()
  readonly #wanting: Holding[] = []
  readonly #sightings = new BoundedMap<number>(SIGHTINGS)
  readonly #patterns = new BoundedMap<RegExp>(2000)
  #count = 0
  #bytes = 0
  #lastId = 0

  constructor(listener: HoldingsListener) {
    this.#listener = listener
  }

  get hasWants(): boolean {
    return this.#wanting.length > 0
  }

  get hasGrants(): boolean {
    return this.#held.size > 0
  }

  /** Takes a request's cost from a grant that covers it. */
  take(check: Check, now: number): Held | undefined {
    const holding = this.#find(check)
    if (!holding) return undefined
    const cost = check.cost ?? 1
    const { grants } = holding
    const held = grants.find((each) => each.requests > 0 && each.units >= cost && now < each.endsAt)
    if (!held) return undefined
    if (held !== grants[0]) this.#close(grants[0] as Held)
    held.requests--
    held.units -= cost
    this.#noteUse(holding, cost, now)
    return held
  }

  /** Undoes `take`, if the grant is still here. */
  putBack(held: Held, cost: number): boolean {
    if (!this.#held.has(held.id)) return false
    held.requests++
    held.units += cost
    return true
  }

  /** For a request that the platform admitted. */
  noteAdmitted(ticket: Ticket, now: number): void {
    const holding = this.#find(ticket.check) ?? this.#addIfBusy(ticket, now)
    if (holding) this.#noteUse(holding, ticket.check.cost ?? 1, now)
  }

  takeWants(now: number): Asked[] {
    // Not at construction: workerd gives no random numbers at start-up.
    this.#lastId ||= randomInt(2 ** 47) * 32
    let bytes = 0
    const end = this.#wanting.findIndex(({ sample }, place) => {
      bytes += sample.bytes
      return place === LEASE_LIMITS.wants || bytes > WANTS_BYTES
    })
    return this.#wanting.splice(0, end < 0 ? this.#wanting.length : end).map((holding) => {
      const { sample, demand, size } = holding
      const { key, ip, methodPath, method, path } = sample.check
      const cost = demand.units / demand.requests
      const expected = (demand.requests * HORIZON_MS) / Math.max(1, now - demand.since)
      const most = Math.min(size * GROWTH, LIMITS.cost / Math.max(1, cost))
      const requests = Math.floor(Math.max(2, Math.min(Math.max(expected, FIRST_REQUESTS), most)))
      holding.demand = { since: now, requests: 0, units: 0 }
      const units = Math.min(LIMITS.cost, Math.ceil(requests * cost))
      return {
        holding,
        want: { grant: ++this.#lastId, requests, cost: units, key, ip, methodPath, method, path },
      }
    })
  }

  /** `sentAt` is when the wants left: a grant is timed from then, since its answer may have been slow. */
  accept(asked: Asked[], offers: Offer[], sentAt: number, now: number): void {
    for (const [place, { want, holding }] of asked.entries()) {
      const { patterns = [], grant: terms } = offers[place] ?? {}
      holding.isAsking = false
      this.#learnRoutes(holding, patterns)
      if (!terms) {
        holding.restsUntil = now + Math.min(REST_MS.declined * 2 ** holding.declines++, REST_MS.longest)
        continue
      }
      const { requests, units, lastsMs, keyId, chargedAt, chargedTo } = terms
      const logged = { grant: want.grant, keyId, chargedAt, chargedTo, ip: want.ip }
      const endsAt = sentAt + lastsMs * (1 - EARLY.share) - EARLY.ms
      holding.grants.push({ id: want.grant, terms, logged, endsAt, requests, units })
      holding.size = requests
      holding.declines = 0
      this.#held.set(want.grant, holding)
      this.#listener.granted(holding.sample, terms)
    }
  }

  /** For wants whose answer was lost or came too late. They may have been granted. */
  abandon(asked: Asked[]): void {
    for (const { want, holding } of asked) {
      holding.isAsking = false
      this.returns.push({ grant: want.grant, requests: 0, units: 0 })
    }
  }

  recall(ids: number[], now: number): void {
    for (const id of ids) {
      const holding = this.#held.get(id)
      if (!holding) continue
      holding.restsUntil = now + REST_MS.recalled
      this.#close(holding.grants.find((held) => held.id === id) as Held)
    }
  }

  /** Gives back what has run out or lies idle. */
  sweep(now: number): void {
    for (const [name, holdings] of this.#byCaller) {
      for (const holding of [...holdings]) {
        const isIdle = now - holding.usedAt > IDLE_MS && !holding.isAsking
        for (const held of [...holding.grants]) if (isIdle || now >= held.endsAt) this.#close(held)
        if (!isIdle) continue
        holdings.splice(holdings.indexOf(holding), 1)
        this.#count--
        this.#bytes -= holding.sample.bytes
      }
      if (holdings.length === 0) this.#byCaller.delete(name)
    }
  }

  closeAll(): void {
    for (const holding of this.#held.values()) this.#close(holding.grants[0] as Held)
    for (const holding of this.#wanting.splice(0)) holding.isAsking = false
  }

  #find(check: Check): Holding | undefined {
    let route: string | undefined
    return this.#byCaller.get(nameOf(check))?.find(
      ({ sample, routes }) =>
        sample.check.key === check.key &&
        routes.every(({ pattern, covers }) => {
          route ??= toRouteText(check)
          return pattern.test(route) === covers
        }),
    )
  }

  #addIfBusy(sample: Ticket, now: number): Holding | undefined {
    const name = nameOf(sample.check)
    const since = this.#sightings.get(name) ?? Number.NEGATIVE_INFINITY
    this.#sightings.set(name, now)
    if (now - since > IDLE_MS) return undefined
    if (this.#count >= MAX_HOLDINGS || this.#bytes + sample.bytes > MAX_BYTES) return undefined
    const holding: Holding = {
      sample,
      routes: [],
      grants: [],
      demand: { since, requests: 0, units: 0 },
      usedAt: now,
      size: FIRST_REQUESTS / GROWTH,
      isAsking: false,
      restsUntil: now,
      declines: 0,
    }
    this.#count++
    this.#bytes += sample.bytes
    this.#byCaller.set(name, [...(this.#byCaller.get(name) ?? []), holding])
    return holding
  }

  /** Asks for the next grant when half of the last is gone, or it is about to end. */
  #noteUse(holding: Holding, cost: number, now: number): void {
    const { demand, grants } = holding
    holding.usedAt = now
    demand.requests++
    demand.units += cost
    if (holding.isAsking || grants.length > 1 || now < holding.restsUntil) return
    const held = grants[0]
    if (held) {
      const { requests, units } = held.terms
      const isLow = held.requests * 2 <= requests || held.units * 2 < units || held.units < cost
      // A grant that ends with a window gets no successor before the window has.
      const isEnding =
        now >= held.endsAt || (held.endsAt - now < PRESSING_MS && held.terms.lastsMs > HORIZON_MS)
      if (!isLow && !isEnding) return
    }
    holding.isAsking = true
    this.#wanting.push(holding)
    // A caller with no grant is pressing if it would make several more round trips.
    const left = held?.requests ?? FIRST_REQUESTS / 2
    this.#listener.wanted((left * (now - demand.since)) / demand.requests < PRESSING_MS)
  }

  /** Grants that were judged under other limits do not hold for the requests that these tell apart. */
  #learnRoutes(holding: Holding, sources: string[]): void {
    const patterns = sources.map((source) => {
      const pattern = this.#patterns.get(source) ?? new RegExp(source)
      this.#patterns.set(source, pattern)
      return pattern
    })
    const { routes, grants, sample } = holding
    if (patterns.length === routes.length && patterns.every((each, place) => each === routes[place]?.pattern))
      return
    for (const held of [...grants]) this.#close(held)
    const route = toRouteText(sample.check)
    holding.routes = patterns.map((pattern) => ({ pattern, covers: pattern.test(route) }))
  }

  #close(held: Held): void {
    const { id, terms } = held
    const { grants } = this.#held.get(id) as Holding
    grants.splice(grants.indexOf(held), 1)
    this.#held.delete(id)
    this.returns.push({
      grant: id,
      requests: terms.requests - held.requests,
      units: terms.units - held.units,
    })
  }
}

/** By the end of the key's signature, since hashing all of it would cost more than the rest of an admission. */
function nameOf({ key, ip = '' }: Check): string {
  return key.slice(-12) + ip
}
