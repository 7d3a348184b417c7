import { HOUR_MS, MINUTE_MS } from '@apikee/protocol/duration'
import { LRUCache } from 'lru-cache'
import { Temporal } from 'temporal-polyfill'

/** The calendar windows around one moment, in the order of `WINDOWS`, in Unix milliseconds. */
export interface Windows {
  starts: number[]
  ends: number[]
  /** How far the zone is ahead of UTC. */
  offsetSeconds: number
}

const recent = new LRUCache<string, Windows>({ max: 1000 })

export function windowsAt(now: number, timeZone: string): Windows {
  const minute = now - (now % MINUTE_MS)
  const cacheKey = `${minute} ${timeZone}`
  let windows = recent.get(cacheKey)
  if (!windows) {
    windows = compute(minute, timeZone)
    recent.set(cacheKey, windows)
  }
  return windows
}

function compute(minute: number, timeZone: string): Windows {
  const local = Temporal.Instant.fromEpochMilliseconds(minute).toZonedDateTimeISO(timeZone)
  const hour = minute - local.minute * MINUTE_MS
  const day = local.toPlainDate()
  const monday = day.subtract({ days: day.dayOfWeek - 1 })
  const first = day.with({ day: 1 })
  // A date's start is its first moment, also where a clock change skips or repeats midnight.
  const start = (date: Temporal.PlainDate): number => date.toZonedDateTime(timeZone).epochMilliseconds
  return {
    offsetSeconds: Math.round(local.offsetNanoseconds / 1e9),
    starts: [minute, hour, start(day), start(monday), start(first)],
    ends: [
      minute + MINUTE_MS,
      hour + HOUR_MS,
      start(day.add({ days: 1 })),
      start(monday.add({ weeks: 1 })),
      start(first.add({ months: 1 })),
    ],
  }
}

export function isTimeZone(name: string): boolean {
  try {
    new Intl.DateTimeFormat('en', { timeZone: name })
    return /^[A-Za-z]/.test(name)
  } catch {
    return false
  }
}
