import { fromAbsolute, parseDateTime, toCalendarDateTime } from '@internationalized/date'
import { FieldError } from '../state/failure.ts'
import { shownZone } from './times.ts'

/** The value of a `datetime-local` field. */
export function toZonedInput(at: string | number, timeZone = shownZone()): string {
  return toCalendarDateTime(fromAbsolute(new Date(at).getTime(), timeZone))
    .toString()
    .slice(0, 16)
}

export function readZonedTime(field: string, text: string, timeZone = shownZone()): string {
  try {
    return parseDateTime(text).toDate(timeZone).toISOString()
  } catch {
    throw new FieldError(field, 'Enter a date and a time.')
  }
}

/** The moment that a field holds, once it is filled in. */
export function typedTime(text: string): string | undefined {
  try {
    return readZonedTime('', text)
  } catch {
    return undefined
  }
}

/** Such as "Day 15 of each month, 09:00 Europe/Paris". */
export function describeCycle(cycleStart: string | null, timeZone: string): string {
  if (!cycleStart) return `Calendar months, ${timeZone}`
  const { day, hour } = fromAbsolute(Date.parse(cycleStart), timeZone)
  const orLast = day > 28 ? ', or its last day' : ''
  return `From day ${day} of each month${orLast}, ${String(hour).padStart(2, '0')}:00 ${timeZone}`
}
