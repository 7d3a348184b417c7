import { plural } from '../format/numbers.ts'
import { DAY, HOUR } from '../format/times.ts'
import { readZonedTime } from '../format/zoned.ts'
import { FieldError, type Option } from '../kit/index.ts'

export interface TypedExpiry {
  /** `keep`, `never`, `date`, a number of days, or a number of milliseconds with `ms`. */
  choice: string
  date: string
}

/** The choice that gives a successor as long a life as this key was given. */
export function sameLifetime(key: { createdAt: string; expiresAt: string | null }): Option | undefined {
  const ms = key.expiresAt ? Date.parse(key.expiresAt) - Date.parse(key.createdAt) : 0
  if (ms <= 0) return undefined
  const span =
    ms < 2 * DAY ? plural(Math.max(1, Math.round(ms / HOUR)), 'hour') : plural(Math.round(ms / DAY), 'day')
  return { value: `${ms}ms`, label: `After the same lifetime: ${span}` }
}

/** As the platform takes it: undefined keeps the expiry, and null is never. */
export function readExpiry({ choice, date }: TypedExpiry): string | null | undefined {
  if (choice === 'keep') return undefined
  if (choice === 'never') return null
  if (choice.endsWith('ms')) return new Date(Date.now() + Number.parseInt(choice, 10)).toISOString()
  if (choice !== 'date') return new Date(Date.now() + Number(choice) * DAY).toISOString()
  const at = readZonedTime('date', date)
  if (Date.parse(at) <= Date.now()) throw new FieldError('date', 'Choose a time in the future.')
  return at
}
