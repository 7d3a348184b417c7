const FORMATS = {
  date: { dateStyle: 'medium' },
  day: { month: 'short', day: 'numeric' },
  time: { timeStyle: 'short' },
  minute: { dateStyle: 'medium', timeStyle: 'short' },
  second: {
    month: 'short',
    day: 'numeric',
    hour: '2-digit',
    minute: '2-digit',
    second: '2-digit',
    hourCycle: 'h23',
  },
  full: { dateStyle: 'medium', timeStyle: 'long' },
} satisfies Record<string, Intl.DateTimeFormatOptions>

export type TimeFormat = keyof typeof FORMATS

export const MINUTE = 60_000
export const HOUR = 60 * MINUTE
export const DAY = 24 * HOUR

export const localZone = new Intl.DateTimeFormat().resolvedOptions().timeZone

let zoneOfPage: () => string | undefined = () => undefined

/** Limits, bills and charts follow an environment's zone, so its pages show and read every time in that one. */
export function showTimesIn(zone: () => string | undefined): void {
  zoneOfPage = zone
}

export const shownZone = (): string => zoneOfPage() ?? localZone

const formatters = new Map<string, Intl.DateTimeFormat>()

function formatter(format: TimeFormat, timeZone: string): Intl.DateTimeFormat {
  const name = `${format} ${timeZone}`
  const made = formatters.get(name) ?? new Intl.DateTimeFormat(undefined, { ...FORMATS[format], timeZone })
  formatters.set(name, made)
  return made
}

export function formatTime(at: string | number, format: TimeFormat, timeZone = shownZone()): string {
  return formatter(format, timeZone).format(new Date(at))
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

export function formatSpan(from: string, to: string): string {
  return formatter('minute', shownZone()).formatRange(new Date(from), new Date(to))
}

/** A day without a time, such as 2027-01-31, is that day in every zone. */
export function formatDays(first: string | number, last: string | number, timeZone = 'UTC'): string {
  return formatter('date', timeZone).formatRange(new Date(first), new Date(last))
}
