import { Temporal } from 'temporal-polyfill'
import { RowProblem } from './cells.ts'

export const DATE_ORDERS = ['dmy', 'mdy', 'ymd'] as const

export interface DateOptions {
  dateOrder?: (typeof DATE_ORDERS)[number]
  /** For times that carry no offset. */
  timeZone: string
}

type Day = [year: number, month: number, day: number]

export const LAST_MS = Date.UTC(10_000, 0) - 1
const MONTHS = 'january february march april may june july august september october november december'.split(
  ' ',
)
/** With the zero dates of MySQL, Go and .NET. */
const NO_DATE = /^(never|none|no expiry|infinity|unlimited|0|-1|(0000-00-00|0001-01-01)([ T].*)?)$/i
const TIME =
  /(?:T|,? )(\d\d?):(\d\d)(?::(\d\d)(?:[.,](\d+))?)?(?: ?([ap])\.?m\.?)? ?(Z|UTC|GMT)? ?(?:([+-]\d\d):?(\d\d)?)?(?: UTC| \(.*\))?$/i
const NUMERIC_DAY = /^(\d{1,4})[-/.] ?(\d\d?)[-/.] ?(\d{1,4})\.?$/

const unreadable = (): RowProblem =>
  new RowProblem('The expiry is no date. Write it as 2027-12-31 or 2027-12-31T23:59:59Z.')

export const meansNoDate = (text: string): boolean => NO_DATE.test(text)

/** null is never. A date without a time is the start of that day. */
export function readExpiry(cell: string | undefined, options: DateOptions): Date | null {
  if (cell === undefined || meansNoDate(cell)) return null
  if (cell.length > 100) throw unreadable()
  const text = cell.replace(/\s+/g, ' ')
  const at = readUnixTime(text) ?? readCalendarTime(text, options)
  // The last moment of 9999 in a western zone is a common way to say never.
  return new Date(Math.min(Math.max(at, 0), LAST_MS))
}

function readUnixTime(text: string): number | undefined {
  const digits = /^(\d+)(\.\d+)?$/.exec(text)?.[1]?.length
  if (digits === 5) {
    throw new RowProblem(
      "The expiry is a spreadsheet's day number. Format the column as a date and save it again.",
    )
  }
  if (digits === 9 || digits === 10) return Math.floor(Number(text) * 1000)
  if (digits === 13) return Math.floor(Number(text))
  return digits === 16 ? Math.floor(Number(text) / 1000) : undefined
}

function readCalendarTime(text: string, { dateOrder, timeZone }: DateOptions): number {
  const time = TIME.exec(text)
  const [, hours = '0', minutes = '0', seconds = '0', fraction = '', half, utc, offsetHours, offsetMinutes] =
    time ?? []
  const [year, month, day] = readDay(text.slice(0, time?.index), dateOrder)
  if (half && Number(hours) > 12) throw unreadable()
  const hour = half ? (Number(hours) % 12) + (/p/i.test(half) ? 12 : 0) : Number(hours)
  const millisecond = Number(fraction.padEnd(3, '0').slice(0, 3))
  const wall = new Date(Date.UTC(year, month - 1, day, hour, Number(minutes), Number(seconds), millisecond))
  const exists =
    wall.getUTCFullYear() === year && wall.getUTCMonth() === month - 1 && wall.getUTCDate() === day
  if (!exists || Number(minutes) > 59 || Number(seconds) > 59) {
    throw new RowProblem(
      `The expiry names a day or a time that does not exist${dateOrder ? ` in the order ${dateOrder}` : ''}.`,
    )
  }

  if (offsetHours) {
    const size = Math.abs(Number(offsetHours)) * 60 + Number(offsetMinutes ?? 0)
    if (size > 14 * 60) throw unreadable()
    return wall.getTime() - (offsetHours.startsWith('-') ? -size : size) * 60_000
  }
  if (utc || timeZone === 'UTC') return wall.getTime()
  try {
    return Temporal.PlainDateTime.from(wall.toISOString().slice(0, -1)).toZonedDateTime(timeZone, {
      disambiguation: time ? 'reject' : 'compatible',
    }).epochMilliseconds
  } catch {
    throw new RowProblem(`A clock change in ${timeZone} skips or repeats the time of expiry. Add its offset.`)
  }
}

function readDay(text: string, dateOrder: DateOptions['dateOrder']): Day {
  const parts = (NUMERIC_DAY.exec(text) ?? /^(20\d\d)(\d\d)(\d\d)$/.exec(text))?.slice(1)
  if (!parts) return readNamedDay(text, dateOrder)
  const [a, b, c] = parts.map(Number) as Day
  if (parts[0]?.length === 4) return [a, b, c]
  const hasFullYear = parts[2]?.length === 4
  if (!hasFullYear && dateOrder === 'ymd') return [fullYear(a), b, c]
  const evident = !hasFullYear ? undefined : a > 12 || a === b ? 'dmy' : b > 12 ? 'mdy' : undefined
  const order = dateOrder === 'ymd' ? evident : (dateOrder ?? evident)
  if (!order) throw ambiguous(text)
  return order === 'dmy' ? [fullYear(c), b, a] : [fullYear(c), a, b]
}

/** Such as `31-Dec-2027`, `December 31st, 2027` and `Fri, 31 Dec 2027`. */
function readNamedDay(text: string, dateOrder: DateOptions['dateOrder']): Day {
  const words = text
    .toLowerCase()
    .replace(/^(mon|tue|wed|thu|fri|sat|sun)[a-z]*/, '')
    .replace(/(?<=\d)(st|nd|rd|th)\b/, '')
    .split(/[-/., ]+/)
    .filter(Boolean)
  const month = MONTHS.findIndex((name) => words.some((word) => word.length > 2 && name.startsWith(word))) + 1
  const [first, second] = words.filter((word) => /^(\d\d?|\d{4})$/.test(word))
  if (words.length !== 3 || !month || !first || !second) throw unreadable()
  if (first.length < 4 && second.length < 4 && !dateOrder) throw ambiguous(text)
  const yearLeads = first.length === 4 || (second.length < 4 && dateOrder === 'ymd')
  return yearLeads
    ? [fullYear(Number(first)), month, Number(second)]
    : [fullYear(Number(second)), month, Number(first)]
}

/** As POSIX reads two digits. */
function fullYear(year: number): number {
  return year >= 100 ? year : year + (year < 69 ? 2000 : 1900)
}

/** `text` has the shape of a date, so it is no key. */
function ambiguous(text: string): RowProblem {
  return new RowProblem(
    `The expiry ${text} can be read in more than one way. Set the date order: dmy, mdy or ymd.`,
  )
}
