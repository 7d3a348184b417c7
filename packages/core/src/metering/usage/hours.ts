import { DAY_MS, HOUR_MS } from '@apikee/protocol/duration'
import { type SQL, sql } from 'drizzle-orm'
import { Temporal } from 'temporal-polyfill'
import { windowsAt } from '../limits/windows.ts'

/** Further back than late usage is likely to reach, and not past two clock changes. */
const LOOK_BACK_MS = 90 * DAY_MS

/**
 * Where a time zone's hours start, so that each lies within one day and one billing cycle. A clock change of
 * half an hour, as on Lord Howe Island, shifts them: what comes late must still find the hour that it fell in.
 */
export interface HourGrid {
  /** The start of any one hour since `shiftedAt`, and of any one before. */
  origin: Date
  earlierOrigin: Date
  shiftedAt?: Date
}

export function hourGridAt(now: number, timeZone: string): HourGrid {
  const originAt = (time: number): Date => new Date(windowsAt(time, timeZone).starts[1] as number)
  const [origin, earlierOrigin] = [originAt(now), originAt(now - LOOK_BACK_MS)]
  if ((origin.getTime() - earlierOrigin.getTime()) % HOUR_MS === 0) return { origin, earlierOrigin }
  const local = Temporal.Instant.fromEpochMilliseconds(now + 1).toZonedDateTimeISO(timeZone)
  const shift = local.getTimeZoneTransition('previous') ?? local
  return { origin, earlierOrigin, shiftedAt: new Date(shift.epochMilliseconds) }
}

/** The start of the hour that the column `minute` falls in. */
export function hourOfMinute({ origin, earlierOrigin, shiftedAt }: HourGrid): SQL {
  const hourFrom = (start: Date): SQL => sql`date_bin('1 hour', minute, ${start}::timestamptz)`
  if (!shiftedAt) return hourFrom(origin)
  return sql`case when minute < ${shiftedAt}::timestamptz then ${hourFrom(earlierOrigin)}
    else greatest(${hourFrom(origin)}, ${shiftedAt}::timestamptz) end`
}
