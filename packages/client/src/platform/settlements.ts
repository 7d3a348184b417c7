import type { SettleResult } from '@apikee/protocol/messages'
import { Alarm } from '../alarm.ts'
import { ApikeeError } from '../errors.ts'
import type { ApikeeOptions } from '../options.ts'
import { isCost, REPEAT_MS, rejectUnits } from '../units.ts'
import type { PlatformClock } from './clock.ts'
import type { Health } from './health.ts'
import type { Leases } from './leases/leases.ts'
import type { Allowances } from './outage/allowances.ts'
import type { Backlog } from './outage/backlog.ts'
import { SETTLEMENT_BYTES } from './outbox.ts'
import type { Settling, Ticket } from './ticket.ts'

const WHY: Partial<Record<SettleResult, string>> = {
  ALREADY_SETTLED: 'it was settled before',
  NOT_CHARGED: 'it was refused or refunded',
  UNKNOWN_CHECK: 'the platform has no record of it',
  TOO_LATE: 'it is more than a day old',
}

export interface SettlementParts {
  health: Health
  clock: PlatformClock
  backlog: Backlog
  allowances: Allowances
  leases: Leases | undefined
  send(settling: Settling): void
}

/** Takes each request's real cost to the platform: once, never ahead of its check, and never lost in silence. */
export class Settlements {
  readonly #parts: SettlementParts
  readonly #alarm: Alarm
  #platformCannot = false

  constructor(parts: SettlementParts, onError: ApikeeOptions['onError']) {
    this.#parts = parts
    this.#alarm = new Alarm(onError, REPEAT_MS)
  }

  settle(ticket: Ticket, units: number): Promise<void> {
    if (ticket.successor) return ticket.successor.settle(units)
    if (!isCost(units)) return rejectUnits(units, this.#alarm)
    return new Promise((resolve) => {
      if (ticket.refunded || ticket.units !== undefined) {
        if (units !== (ticket.refunded ? 0 : ticket.units))
          this.heard(ticket.refunded ? 'NOT_CHARGED' : 'ALREADY_SETTLED', units)
        return resolve()
      }
      const { health, clock, backlog, allowances, leases, send } = this.#parts
      allowances.correct(ticket, units - (ticket.check.cost ?? 1), 0, clock.now())
      ticket.units = units
      if (leases?.carries(ticket)) return resolve(leases.addSettlement(ticket, units))
      const { client } = ticket
      const settling = {
        ticket,
        units,
        client,
        bytes: SETTLEMENT_BYTES,
        resolve,
        failedSends: 0,
        mayHaveArrived: false,
      }
      if (health.pausedBy || (ticket.state === 'served' && backlog.owes)) this.postponed(settling)
      else send(settling)
    })
  }

  answered(settlings: Settling[], results: SettleResult[] | undefined): void {
    if (!results) this.cannotSettle()
    for (const [index, settling] of settlings.entries()) {
      const result = results?.[index]
      // Another process may have taken its check from `stateDir`, and not have sent it yet.
      const isEarly = result === 'UNKNOWN_CHECK' && settling.ticket.state === 'served'
      if (results && (!result || isEarly)) this.postponed(settling)
      else {
        if (result && !(result === 'ALREADY_SETTLED' && settling.mayHaveArrived))
          this.heard(result, settling.units)
        settling.resolve()
      }
    }
  }

  postponed({ ticket, units, resolve }: Settling): void {
    this.#parts.backlog.addSettlement(ticket, units)
    this.#parts.allowances.markOwed(ticket)
    resolve()
  }

  heard(result: SettleResult, units: number): void {
    if (result === 'SETTLED') return
    const message = `A request was not settled at ${units} units: ${WHY[result] ?? 'the platform declined'} (${result}).`
    this.#alarm.raise(new ApikeeError('NOT_SETTLED', message))
  }

  /** Settlements are still sent, since the platform may be upgraded at any time. */
  cannotSettle(): void {
    if (this.#platformCannot) return
    this.#platformCannot = true
    this.#alarm.clear()
    const message =
      'The platform cannot settle, so every request is charged its estimate. Upgrade it to 0.3.0 or later.'
    this.#alarm.raise(new ApikeeError('NOT_SETTLED', message))
  }
}
