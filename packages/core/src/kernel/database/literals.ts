// PostgreSQL's text for lists and rows. The driver's general serialiser costs several times as much.

type Bare = string | number | null | undefined

/**
 * A list, or null when there are no items. Only numbers, ids, hex and normalised addresses may go in bare.
 */
export function listLiteral<Item>(items: Item[], element: (item: Item) => Bare): string | null {
  let literal = ''
  for (const item of items) literal += `${literal ? ',' : '{'}${element(item) ?? 'NULL'}`
  return literal ? `${literal}}` : null
}

/** A list of rows. Any field that may not go in bare goes through `textField`. */
export function rowsLiteral<Item>(items: Item[], fields: (item: Item) => Bare[]): string | null {
  return listLiteral(items, (item) => `"(${fields(item).join(',')})"`)
}

/** An item of a list that may not go in bare. */
export function textElement(text: string | null): string | null {
  return text === null ? null : `"${text.replace(/["\\]/g, '\\$&')}"`
}

/** Escaped twice: for its row, and for the row's list. */
export function textField(text: string | null | undefined): string | null {
  if (text == null) return null
  return `\\"${text.includes('"') || text.includes('\\') ? text.replace(/["\\]/g, '\\\\\\$&') : text}\\"`
}

export function flagField(flag: boolean | undefined): string {
  return flag ? 't' : 'f'
}
