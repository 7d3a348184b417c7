import { DAY_MS, HOUR_MS } from '@apikee/protocol/duration'
import { z } from 'zod'
import { invalidField } from '../../kernel/errors.ts'
import { instantInput } from '../../kernel/operations/fields.ts'
import { windowsAt } from '../../metering/limits/windows.ts'
import { MINUTE_ROLLUP_DAYS } from '../../metering/logs/retention.ts'

const MAX_POINTS = 1500

export const interval = z.enum(['minute', 'hour', 'day'])
export type Interval = z.infer<typeof interval>

export const periodInput = {
  from: instantInput.optional().meta({ description: 'Default: 24 hours before `to`.' }),
  to: instantInput.optional().meta({ description: 'Default: now.' }),
}

/** A span of time, widened to whole intervals of the environment's calendar. */
export interface Period {
  interval: Interval
  /** The start of each interval. */
  starts: Date[]
  from: Date
  to: Date
}

interface PeriodRequest {
  from?: Date
  to?: Date
  interval?: Interval
  /** Clients and keys are rolled up by the hour only. */
  byKey?: boolean
}

export function resolvePeriod(request: PeriodRequest, timeZone: string, now: Date): Period {
  const to = request.to?.getTime() ?? now.getTime() + 1
  const from = request.from?.getTime() ?? Math.max(0, to - DAY_MS)
  if (from >= to) throw invalidField('from', 'must be before `to`')

  const hasMinutes = !request.byKey && from >= now.getTime() - MINUTE_ROLLUP_DAYS * DAY_MS
  const span = to - from
  const fitting = span <= 3 * HOUR_MS && hasMinutes ? 'minute' : span <= 8 * DAY_MS ? 'hour' : 'day'
  const chosen = request.interval ?? fitting
  if (chosen === 'minute' && !hasMinutes) {
    throw invalidField(
      'interval',
      `minutes are kept for ${MINUTE_ROLLUP_DAYS} days, and not by client or key`,
    )
  }
  const step = { minute: 60_000, hour: HOUR_MS, day: DAY_MS }[chosen]
  if (span / step > MAX_POINTS) {
    throw invalidField('from', `gives more than ${MAX_POINTS} points by ${chosen}: shorten the period`)
  }

  const starts: Date[] = []
  let start = windowsAt(from, timeZone).starts[interval.options.indexOf(chosen)] as number
  while (start < to) {
    starts.push(new Date(start))
    start = chosen === 'day' ? (windowsAt(start, timeZone).ends[2] as number) : start + step
  }
  return {
    interval: chosen,
    starts,
    from: starts[0] as Date,
    to: new Date(Math.min(start, Date.UTC(9999, 11, 31, 23, 59, 59))),
  }
}
