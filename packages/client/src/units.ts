import { LIMITS } from '@apikee/protocol/limits'
import { Alarm } from './alarm.ts'
import { ApikeeError } from './errors.ts'

export const REPEAT_MS = 60_000
const unowned = new Alarm(undefined, REPEAT_MS)

export function isCost(units: number): boolean {
  return Number.isInteger(units) && units >= 0 && units <= LIMITS.cost
}

/** `settle` is often not awaited. So a mistake is logged too, and does not end the process if nobody catches it. */
export function rejectUnits(units: unknown, alarm: Alarm): Promise<never> {
  const given = typeof units === 'number' || units == null ? units : `a value of type ${typeof units}`
  const message = `\`units\` must be a whole number from 0 to ${LIMITS.cost}; got ${given}. Nothing was settled.`
  const error = new ApikeeError('INVALID_ARGUMENT', message)
  alarm.raise(error)
  const rejection = Promise.reject(error)
  rejection.catch(() => {})
  return rejection
}

/** For a request that was not charged. Bad units still show, so that they are found in local mode. */
export function settleNothing(units: number): Promise<void> {
  return isCost(units) ? Promise.resolve() : rejectUnits(units, unowned)
}
