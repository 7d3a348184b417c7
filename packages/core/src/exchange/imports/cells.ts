/** Why one row cannot be imported. It never quotes a cell that could be a key. */
export class RowProblem {
  readonly message: string

  constructor(message: string) {
    this.message = message
  }
}

export function attempt<T>(read: () => T): T | RowProblem {
  try {
    return read()
  } catch (error) {
    if (error instanceof RowProblem) return error
    throw error
  }
}

const NULL_IN_ANY_CASE = /^(|[([<]?null[)\]>]?|\\N|undefined|#?n\/a|[-–—])$/i
/** Only as programs print them: Nan and Nil are also names. */
const NULL_AS_PRINTED = /^(None|NaN|NaT|nil|<NA>|NA)$/
const PADDING = /^[\s\u200b]+|(?<![\s\u200b])[\s\u200b]+$/g
const SCIENTIFIC = /^\d([.,]\d+e[+-]?|e\+)\d+$/i
const JSON_ATOM = /"(?:[^"\\]|\\.)*"?|-?\d[\d.eE+-]*|[[\]{}]/gs
export const MAX_JSON_DEPTH = 32
const FORMULA_ERROR = /^#(NAME\?|VALUE!|REF!|NUM!|DIV\/0!|ERROR!|#+)$/

/** A cell as text, or undefined for any spelling of NULL. `what` names it in a problem. */
export function textOf(cell: unknown, what: string): string | undefined {
  const value = withoutTypeWrapper(cell)
  if (value === undefined || value === null) return undefined
  if (typeof value === 'object')
    throw new RowProblem(`The ${what} must be one value, not a list or an object.`)
  // Both forms tell a spreadsheet that the cell is text.
  const text = String(value)
    .replace(PADDING, '')
    .replace(/^="(.*)"$/, '$1')
    .replace(/^'(?=[=+@-])/, '')
  return NULL_IN_ANY_CASE.test(text) || NULL_AS_PRINTED.test(text) ? undefined : text
}

/** Like `textOf`, for a cell of which every character counts. */
export function identifierOf(cell: unknown, what: string): string | undefined {
  const text = textOf(cell, what)
  if (text === undefined) return undefined
  const damage = SCIENTIFIC.test(text) ? 'scientific notation' : FORMULA_ERROR.test(text) && 'an error value'
  if (!damage) return text
  throw new RowProblem(
    `A spreadsheet turned the ${what} into ${damage}, which loses it. Export it again, with the column as text.`,
  )
}

/** pandas writes the ids of a column that has gaps as `7.0`. */
export function serialOf(cell: unknown, what: string): string | undefined {
  return identifierOf(cell, what)?.replace(/^(\d+)\.0$/, '$1')
}

/** The list or object that a cell is, or holds as JSON text. */
export function jsonOf(cell: unknown): object | undefined {
  const value = withoutTypeWrapper(cell)
  if (typeof value === 'object') return value ?? undefined
  // Some libraries encode it twice.
  if (typeof value !== 'string' || !/^\s*"?[[{]/.test(value)) return undefined
  let depth = 0
  function prepare(atom: string): string {
    depth += '[{'.includes(atom) ? 1 : ']}'.includes(atom) ? -1 : 0
    if (depth > MAX_JSON_DEPTH) throw new RangeError()
    // Numbers stay text, as in a JSON file: an id of twenty digits does not survive as a number.
    return /^[-\d]/.test(atom) ? `"${atom}"` : atom
  }
  try {
    return jsonOf(JSON.parse(value.replace(JSON_ATOM, prepare)))
  } catch {
    return undefined
  }
}

export function objectOf(cell: unknown): object | undefined {
  const json = jsonOf(cell)
  return Array.isArray(json) ? undefined : json
}

/** MongoDB's tools write `{"$oid": …}` and `{"$date": {"$numberLong": …}}`. */
function withoutTypeWrapper(cell: unknown): unknown {
  if (typeof cell !== 'object' || cell === null) return cell
  const [first, second] = Object.entries(cell)
  return first?.[0].startsWith('$') && !second ? withoutTypeWrapper(first[1]) : cell
}
