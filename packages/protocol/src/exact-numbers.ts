// JSON.parse rounds a number to the nearest double without a word: 12345678901234567890 becomes …567000.

const LONG = /\d[\d.]{15}|[eE]-\d{3}/
const STRING_OR_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"?|\d+(?:\.\d+)?(?:[eE][+-]?\d+)?/gs
/** C and its kin print a double with 17 digits, so 0.10000000000000001 is their way to write 0.1. */
const PRINTED_DIGITS = 17

/** It parses as Infinity, which every field refuses. */
export const INEXACT = '1e999'

function significantDigits(number: string): string {
  return number.replace(/[eE].*|[-.]/g, '').replace(/^0+|(?<!0)0+$/g, '')
}

/** Whether a number in JSON would be written back as another. */
export function isInexact(literal: string): boolean {
  const value = Math.abs(Number(literal))
  const digits = significantDigits(literal)
  if (digits === significantDigits(String(value))) return false
  return value === 0 || value > Number.MAX_SAFE_INTEGER || digits.length > PRINTED_DIGITS
}

/** The same JSON with `INEXACT` for each such number, so that the field which holds it is refused by name. */
export function markInexact(json: string): string {
  if (!LONG.test(json)) return json
  return json.replace(STRING_OR_NUMBER, (token) =>
    token[0] !== '"' && isInexact(token) ? INEXACT.padEnd(token.length) : token,
  )
}
