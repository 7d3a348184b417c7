import { readLocalTime } from '../format/input.ts'
import { DAY } from '../format/times.ts'
import { FieldError } from '../kit/index.ts'

export interface TypedExpiry {
  /** `keep`, `never`, `date`, or a number of days. */
  choice: string
  date: string
}

/** As the platform takes it: undefined keeps the expiry, and null is never. */
export function readExpiry({ choice, date }: TypedExpiry): string | null | undefined {
  if (choice === 'keep') return undefined
  if (choice === 'never') return null
  if (choice !== 'date') return new Date(Date.now() + Number(choice) * DAY).toISOString()
  const at = readLocalTime('date', date)
  if (Date.parse(at) <= Date.now()) throw new FieldError('date', 'Choose a time in the future.')
  return at
}
