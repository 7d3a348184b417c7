import { FieldError } from '../state/failure.ts'

/** Entries separated by commas, semicolons, spaces or lines, as pasted from anywhere. */
export function readList(text: string): string[] {
  return [...new Set(text.split(/[\s,;]+/).filter(Boolean))]
}

/** Blank is null. Thousands may be grouped, but `1.5` and `1,5` are refused rather than read as 15. */
export function readCount(field: string, text: string, advice = 'or leave it empty'): number | null {
  const trimmed = text.trim()
  if (trimmed === '') return null
  if (!/^(\d+|\d{1,3}([,\s_']\d{3})+)$/.test(trimmed))
    throw new FieldError(field, `Enter a whole number such as 1000, ${advice}.`)
  return Number(trimmed.replace(/\D/g, ''))
}

export function readJsonObject(field: string, text: string): Record<string, unknown> | null {
  if (text.trim() === '') return null
  let value: unknown
  try {
    value = JSON.parse(text.trim())
  } catch (error) {
    throw new FieldError(field, `This is not valid JSON: ${(error as Error).message}`)
  }
  if (typeof value !== 'object' || value === null || Array.isArray(value))
    throw new FieldError(field, 'Enter a JSON object, such as {"plan": "pro"}.')
  return value as Record<string, unknown>
}

/** Empty for an object that holds nothing. */
export function writeJsonObject(value: object | null | undefined): string {
  return value && Object.keys(value).length > 0 ? JSON.stringify(value, null, 2) : ''
}

export function readLocalTime(field: string, text: string): string {
  const date = new Date(text)
  if (Number.isNaN(date.getTime())) throw new FieldError(field, 'Enter a date and a time.')
  return date.toISOString()
}
