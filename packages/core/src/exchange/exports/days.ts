import { Temporal } from 'temporal-polyfill'
import { z } from 'zod'
import { instantInput } from '../../kernel/operations/fields.ts'

const DAY_LENGTH = 'YYYY-MM-DD'.length

export const dayOrTime = z
  .string()
  .refine(
    (text) => instantInput.safeParse(text.length === DAY_LENGTH ? `${text}T00:00:00Z` : text).success,
    'must be a real day or ISO 8601 time, such as 2027-12-31 or 2027-12-31T23:59:59Z',
  )
  .optional()

/** A day stands for its first moment in the time zone, or that of a later day. */
export function timeOf(text: string, timeZone: string, daysLater = 0): number {
  if (text.length > DAY_LENGTH) return Date.parse(text)
  return Temporal.PlainDate.from(text).add({ days: daysLater }).toZonedDateTime(timeZone).epochMilliseconds
}
