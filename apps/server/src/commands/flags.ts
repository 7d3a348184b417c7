import { parseDuration } from '@apikee/protocol/duration'
import { InvalidArgumentError } from 'commander'

// Parsers of the values of flags.

export function wholeNumber(text: string): number {
  if (/^\d{1,9}$/.test(text)) return Number(text)
  throw new InvalidArgumentError('It must be a whole number.')
}

/** Units or credits. The platform judges the range. */
export function amount(text: string): number {
  if (/^-?\d{1,15}$/.test(text)) return Number(text)
  throw new InvalidArgumentError('It must be a whole number, without separators.')
}

/** In milliseconds. */
export function duration(text: string): number {
  const length = parseDuration(text)
  if (length) return length
  throw new InvalidArgumentError('It must be a duration, such as 45s, 30m, 12h or 90d.')
}

/** A date alone is midnight in UTC. */
export function moment(text: string): Date {
  const day = /^\d{4}-\d\d-\d\d(?=$|T\d\d:\d\d(:\d\d(\.\d+)?)?(Z|[+-]\d\d:\d\d)$)/.exec(text)?.[0]
  const date = new Date(text)
  // The built-in parser would turn 30 February into March.
  if (day && !Number.isNaN(date.getTime()) && new Date(day).toISOString().startsWith(day)) return date
  throw new InvalidArgumentError(
    'It must be a date such as 2027-12-31, or a time such as 2027-12-31T09:00:00Z.',
  )
}

export function repeated(value: string, earlier: string[] = []): string[] {
  return [...earlier, value]
}

export function list(text: string, earlier: string[] = []): string[] {
  return [...earlier, ...text.split(/[\s,]+/).filter(Boolean)]
}
