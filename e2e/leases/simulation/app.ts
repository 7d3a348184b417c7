import type { CheckVerdict } from '@apikee/protocol/messages'
import type { Leases } from '../../../packages/client/src/platform/leases/leases.ts'
import { inherit, LogFiles } from '../../../packages/client/src/platform/leases/log-files.ts'
import type { LeaseClock, LeaseLink } from '../../../packages/client/src/platform/leases/ports.ts'
import { sizeOf, type Ticket, toCheck } from '../../../packages/client/src/platform/ticket.ts'
import type { Random } from '../../support/random.ts'
import { type Disk, openFolder } from './folder.ts'
import { type Caller, type History, NEVER, type Request } from './history.ts'
import type { Host } from './host.ts'
import type { Call } from './network.ts'
import type { Time } from './time.ts'

const TIMEOUT_MS = { renewal: 1200, other: 3000 }

export interface AppParts {
  time: Time
  random: Random
  history: History
  call: Call
  host: Host
  /** Its `stateDir`. */
  disk: Disk | undefined
  StateMachine: typeof Leases
}

export type Arrival = Caller & { rawKey: string; cost: number }

/**
 * One process: the SDK's real leases, joined as `platform.ts` and `books.ts` join them. Its round trips are a
 * stand-in that never fails open. They are repeated until they are answered, even after a crash, so that each
 * has a known end.
 */
export class App {
  /** Round trips and requests that have yet to end. */
  unfinished = 0
  readonly #parts: AppParts
  readonly #leases: Leases
  readonly #leased: Request[] = []
  #isDead = false

  constructor(parts: AppParts) {
    const { host, call, disk, time, history, StateMachine } = parts
    this.#parts = parts
    const clock: LeaseClock = {
      now: () => host.now(),
      wall: () => host.wall(),
      after: (ms, run) => host.after(ms, () => this.#isDead || run()),
    }
    const whileAlive = <Answer>(answer: Promise<Answer>): Promise<Answer> =>
      answer.finally(() => (this.#isDead ? new Promise(() => {}) : undefined))
    const link: LeaseLink = {
      renew: (request) => whileAlive(call(host, 'sdk.renewLeases', request, TIMEOUT_MS.renewal)),
      log: (request) => whileAlive(call(host, 'sdk.logLeased', request, TIMEOUT_MS.other)),
    }
    const folder = disk && openFolder(disk, `w${Math.floor(time.now)}`, time)
    const files = folder && new LogFiles(folder)
    const lost = (count: number) => history.errors.push(`An app reported ${count} rows as lost.`)
    this.#leases = new StateMachine(clock, link, files, {
      lost,
      granted() {},
      settled() {},
      failed() {},
      busy() {},
    })
    async function tendFiles(): Promise<void> {
      files?.touch()
      if (folder) await inherit(folder, link, { booked() {}, lost }).catch(() => {})
      clock.after(1000, tendFiles)
    }
    void tendFiles()
  }

  receive(arrivals: Arrival[]): void {
    const { time, history } = this.#parts
    const asking: Ticket[] = []
    for (const { rawKey, ...arrival } of arrivals) {
      const { path, ip, cost } = arrival
      const id = `00000000-0000-4000-8000-${String(history.requests.size).padStart(12, '0')}`
      const check = { ...toCheck(rawKey, true, { path, url: path, ip, cost }, Math.floor(time.now)), id }
      const ticket = { check, bytes: sizeOf(check) } as Ticket
      const request: Request = { ...arrival, id, startedAt: time.now, endedAt: NEVER }
      history.requests.set(id, request)
      if (this.#leases.admit(ticket)) {
        Object.assign(request, { reason: null, endedAt: time.now, grant: ticket.leased?.held.id })
        this.#leased.push(request)
        void this.#serve(ticket)
      } else asking.push(ticket)
    }
    void this.#ask(asking)
  }

  crash(): void {
    this.#isDead = true
    if (!this.#parts.disk) for (const request of this.#leased) request.isOrphan = true
  }

  /** Sends the log and gives all units back, unless a call fails. */
  release(): Promise<void> {
    return this.#leases.release(true)
  }

  async #ask(tickets: Ticket[]): Promise<void> {
    for (let open = tickets, retry = false; open.length > 0; retry = true) {
      const checks = open.map(({ check }) => ({ ...check, retry }))
      const { verdicts } = await this.#roundTrip({ checks })
      for (const ticket of open.filter((_, place) => verdicts[place]?.success && !this.#isDead)) {
        this.#leases.noteAdmitted(ticket)
        void this.#serve(ticket)
      }
      open = open.filter((_, place) => verdicts[place]?.reason === 'OVERLOADED')
    }
  }

  async #roundTrip(input: object): Promise<{ verdicts: CheckVerdict[] }> {
    const { call, host } = this.#parts
    this.unfinished++
    for (;;) {
      const answer = await call(host, 'validation.batch', input, TIMEOUT_MS.other).catch(() => host.wait(100))
      if (!answer) continue
      this.unfinished--
      return answer as { verdicts: CheckVerdict[] }
    }
  }

  /** Most requests only have an outcome. Some are refunded or settled, before or after their row has left. */
  async #serve(ticket: Ticket): Promise<void> {
    const { time, random, host, history } = this.#parts
    const leases = this.#leases
    const { id, at } = ticket.check
    const request = history.requests.get(id) as Request
    if (random.next() > 0.02) {
      if (leases.carries(ticket)) leases.addOutcome(ticket, 200, 1)
      return
    }
    this.unfinished++
    await host.wait(random.scale(1, 500))
    this.unfinished--
    if (this.#isDead) return

    const kind = random.pick(['refund', 'settlement', ticket.leased ? 'replaced' : 'settlement'] as const)
    const units = kind === 'settlement' ? random.pick([0, 1, 3, 10, 60]) : 0
    request.correction = { kind, units, begunAt: time.now, bookedAt: NEVER, settledAt: NEVER }
    history.count(`corrections: ${kind}`)
    const refund = { id, at, reason: 'INSUFFICIENT_SCOPE' as const, replaced: kind === 'replaced' }
    ticket.refunded = kind !== 'settlement'
    if (!leases.carries(ticket))
      await this.#roundTrip(ticket.refunded ? { refunds: [refund] } : { settlements: [{ id, at, units }] })
    else if (kind === 'settlement') void leases.addSettlement(ticket, units)
    else {
      void leases.addRefund(ticket, refund)
      request.isWithdrawn = refund.replaced && ticket.leased?.batch.state === 'open'
      if (request.isWithdrawn) request.correction.bookedAt = time.now
    }
  }
}
