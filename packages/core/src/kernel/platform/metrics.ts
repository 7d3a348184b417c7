import type { Reason } from '@apikee/protocol/reasons'

/** One node's running totals, as plain numbers: the hot path only increments. */
export class Metrics {
  readonly verdicts: Partial<Record<Reason | 'ADMITTED', number>> = {}
  /** Database round trips made for validation, and the seconds that they took. */
  batches = 0
  batchSeconds = 0
  /** Checks waiting or in flight now. */
  queuedChecks = 0
  /** Checks turned away with a 503 because a queue was full. */
  shedChecks = 0
  jobFailures = 0
  readonly webhookAttempts = { delivered: 0, failed: 0 }
}
