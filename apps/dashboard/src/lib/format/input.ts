import { markInexact } from '@apikee/protocol/exact-numbers'
import { FieldError } from '../state/failure.ts'
import { formatCount } from './numbers.ts'

/** Entries separated by commas, semicolons, spaces or lines, as pasted from anywhere. */
export function readList(text: string): string[] {
  return [...new Set(text.split(/[\s,;]+/).filter(Boolean))]
}

const symbolOf = (type: string): string | undefined =>
  new Intl.NumberFormat().formatToParts(1_000_000.5).find((part) => part.type === type)?.value

const DIGITS = Array.from({ length: 10 }, (_, digit) => formatCount(digit))
/** Never the decimal mark: `10,000` is ten in Germany, as `10.000` is in Britain. */
const GROUP_MARKS = [' ', '_', "'", '’', ',', symbolOf('group')].filter(
  (mark) => mark !== symbolOf('decimal'),
)

/** In ASCII digits, with one space for any kind. */
function toAscii(text: string): string {
  return [...text.trim().replace(/\s/g, ' ')]
    .map((character) => (DIGITS.includes(character) ? DIGITS.indexOf(character) : character))
    .join('')
}

/** Blank is null. It reads what `formatCount` prints, but `1.5` and `1,5` are refused rather than read as 15. */
export function readCount(field: string, text: string, advice = 'or leave it empty'): number | null {
  const typed = toAscii(text)
  if (typed === '') return null
  const count = Number(typed.replace(/\D/g, ''))
  const [, mark] = /^[1-9]\d{0,2}(\D)\d{3}(?:\1\d{3})*$/.exec(typed) ?? []
  if (/^\d+$/.test(typed) || (mark && GROUP_MARKS.includes(mark)) || typed === toAscii(formatCount(count)))
    return count
  throw new FieldError(field, `Enter a whole number such as ${formatCount(10_000)}, ${advice}.`)
}

/** A count, or a number with one or two decimals after a point or a comma. */
export function readNumber(field: string, text: string): number {
  const typed = toAscii(text)
  if (/^\d+[.,٫]\d{1,2}$/.test(typed)) return Number(typed.replace(/\D/, '.'))
  const count = readCount(field, text, 'or one with up to two decimals')
  if (count === null) throw new FieldError(field, 'Enter a number.')
  return count
}

export function readJsonObject(field: string, text: string): Record<string, unknown> | null {
  if (text.trim() === '') return null
  let value: unknown
  let isExact = true
  try {
    value = JSON.parse(markInexact(text.trim()), (_name, inner) => {
      if (typeof inner === 'number' && !Number.isFinite(inner)) isExact = false
      return inner
    })
  } catch (error) {
    throw new FieldError(field, `This is not valid JSON: ${(error as Error).message}`)
  }
  if (typeof value !== 'object' || value === null || Array.isArray(value))
    throw new FieldError(field, 'Enter a JSON object, such as {"plan": "pro"}.')
  if (!isExact)
    throw new FieldError(field, 'A number here is too large or too long to keep exactly. Put it in quotes.')
  return value as Record<string, unknown>
}

/** Empty for an object that holds nothing. */
export function writeJsonObject(value: object | null | undefined): string {
  return value && Object.keys(value).length > 0 ? JSON.stringify(value, null, 2) : ''
}
