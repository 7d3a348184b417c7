export const REDACTED = '[redacted]'

const SECRET_FIELD =
  /secret$|passw(or)?d|token$|authorization|cookie|^key$|(raw|api|server|master|private)[-_]?key$/i

/** Client keys, server keys and webhook secrets, wherever they turn up in text. */
const KEY_SHAPED = /(?:apikee_|sk_live_|whsec_)[\w.+/=-]{20,}/g

export function redactText(text: string): string {
  return text.includes('_') ? text.replace(KEY_SHAPED, REDACTED) : text
}

/** A copy of JSON-like data that is safe to store. */
export function redact(value: unknown, scrub: (text: string) => string = redactText): unknown {
  if (typeof value === 'string') return scrub(value)
  if (Array.isArray(value)) return value.map((item) => redact(item, scrub))
  if (typeof value !== 'object' || value === null || value instanceof Date) return value
  return Object.fromEntries(
    Object.entries(value).map(([field, inner]) => [
      scrub(field),
      SECRET_FIELD.test(field) ? REDACTED : redact(inner, scrub),
    ]),
  )
}
