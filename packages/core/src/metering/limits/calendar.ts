import { type SQL, sql } from 'drizzle-orm'
import { routines } from '../../kernel/database/routines.ts'
import { windowsAt } from './windows.ts'

export interface Zoned {
  id: string
  timeZone: string
}

/** The text of a `routines.calendar`. A time zone's name has no character that would need quoting. */
export function calendarLiteral({ id, timeZone }: Zoned, now: number): string {
  const { starts, ends, offsetSeconds } = windowsAt(now, timeZone)
  const windows = starts.map((start, index) => `${start},${ends[index]}`)
  return `(${id},${now},${timeZone},${offsetSeconds},${windows},f)`
}

export function calendarOf(environment: Zoned, now: Date): SQL {
  return sql`${calendarLiteral(environment, now.getTime())}::text::${routines}.calendar`
}
