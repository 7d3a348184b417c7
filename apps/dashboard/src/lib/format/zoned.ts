import { fromAbsolute, parseDateTime, toCalendarDateTime } from '@internationalized/date'
import { FieldError } from '../state/failure.ts'

// Cycles and bills follow the environment's zone, wherever the browser is.

/** The value of a `datetime-local` field. */
export function toZonedInput(at: string, timeZone: string): string {
  return toCalendarDateTime(fromAbsolute(Date.parse(at), timeZone))
    .toString()
    .slice(0, 16)
}

export function readZonedTime(field: string, text: string, timeZone: string): string {
  try {
    return parseDateTime(text).toDate(timeZone).toISOString()
  } catch {
    throw new FieldError(field, 'Enter a date and a time.')
  }
}

/** Such as "Day 15 of each month, 09:00 Europe/Paris". */
export function describeCycle(cycleStart: string | null, timeZone: string): string {
  if (!cycleStart) return `Calendar months, ${timeZone}`
  const { day, hour } = fromAbsolute(Date.parse(cycleStart), timeZone)
  const orLast = day > 28 ? ', or its last day' : ''
  return `From day ${day} of each month${orLast}, ${String(hour).padStart(2, '0')}:00 ${timeZone}`
}

/** Midnight in the browser's zone, on the date that `at` has in `timeZone`. */
export function toLocalDay(at: number, timeZone: string): number {
  const { year, month, day } = fromAbsolute(at, timeZone)
  return new Date(year, month - 1, day).getTime()
}
