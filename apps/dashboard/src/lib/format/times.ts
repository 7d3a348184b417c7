// Every format uses the browser's own locale and time zone.
const FORMATS = {
  date: new Intl.DateTimeFormat(undefined, { dateStyle: 'medium' }),
  day: new Intl.DateTimeFormat(undefined, { month: 'short', day: 'numeric' }),
  time: new Intl.DateTimeFormat(undefined, { timeStyle: 'short' }),
  minute: new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeStyle: 'short' }),
  second: new Intl.DateTimeFormat(undefined, {
    month: 'short',
    day: 'numeric',
    hour: '2-digit',
    minute: '2-digit',
    second: '2-digit',
    hourCycle: 'h23',
  }),
  full: new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeStyle: 'long' }),
}

export type TimeFormat = keyof typeof FORMATS

export const MINUTE = 60_000
export const HOUR = 60 * MINUTE
export const DAY = 24 * HOUR

export const localZone = FORMATS.date.resolvedOptions().timeZone

export function formatTime(at: string | number, format: TimeFormat): string {
  return FORMATS[format].format(new Date(at))
}

const relative = new Intl.RelativeTimeFormat('en', { style: 'short' })

export function formatRelative(at: string, now: number): string {
  const ahead = Date.parse(at) - now
  const distance = Math.abs(ahead)
  if (distance < MINUTE) return ahead > 2000 ? 'in under a minute' : 'just now'
  if (distance < HOUR) return relative.format(Math.round(ahead / MINUTE), 'minute').replace('.', '')
  if (distance < DAY) return relative.format(Math.round(ahead / HOUR), 'hour').replace('.', '')
  if (distance < 100 * DAY) return relative.format(Math.round(ahead / DAY), 'day')
  return `on ${formatTime(at, 'date')}`
}

/** The value of a `datetime-local` field, which is wall-clock time without a zone. */
export function toLocalInput(at: string | number): string {
  const date = new Date(at)
  return new Date(date.getTime() - date.getTimezoneOffset() * MINUTE).toISOString().slice(0, 16)
}

export function formatSpan(from: string, to: string): string {
  return FORMATS.minute.formatRange(new Date(from), new Date(to))
}

/** A day without a time, such as 2027-01-31, is that day in every zone. */
export function formatDays(first: string | number, last: string | number, timeZone = 'UTC'): string {
  const format = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeZone })
  return format.formatRange(new Date(first), new Date(last))
}
