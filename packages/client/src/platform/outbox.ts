import { LIMITS } from '@apikee/protocol/limits'
import type { Outcome, Refund } from '@apikee/protocol/messages'
import type { Validation } from './channel.ts'
import { REPORT_BYTES, RefusalReports } from './refusal-reports.ts'

export const OUTCOME_BYTES = 110
export const REFUND_BYTES = 120
export const SETTLEMENT_BYTES = 100
/** What is left of a body after base64, the frame with its server key, and the other lists at their longest. */
export const CHECK_BUDGET_BYTES =
  LIMITS.bodyBytes * 0.75 - 16_384 - LIMITS.batchItems * (OUTCOME_BYTES + REFUND_BYTES) - REPORT_BYTES

/** What follows checks that the platform has recorded, until an envelope takes it along. */
export class Outbox {
  readonly outcomes: Outcome[] = []
  readonly refunds: Refund[] = []
  readonly reports = new RefusalReports()

  get size(): number {
    return this.outcomes.length + this.refunds.length + this.reports.size
  }

  /** Whether there is more than a ride on the next check would carry, or something that should not wait for one. */
  get isPressing(): boolean {
    return this.refunds.length > 0 || this.outcomes.length >= LIMITS.batchItems
  }

  take(isErrand: boolean): Validation {
    const { outcomes, refunds } = this
    return {
      outcomes: outcomes.length > 0 ? outcomes.splice(0, LIMITS.batchItems) : undefined,
      refunds: isErrand && refunds.length > 0 ? refunds.splice(0, LIMITS.batchItems) : undefined,
      refusals: this.reports.take(isErrand),
    }
  }
}
