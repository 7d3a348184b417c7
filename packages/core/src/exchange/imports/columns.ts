import { invalidField } from '../../kernel/errors.ts'
import { objectOf } from './cells.ts'
import { CAP_FIELDS, type Choices, FIELDS, type Field, HEADERS, isQuotable, normalize } from './headers.ts'
import { listed, PRODUCTS, type Product, type ProductId, recognize } from './products.ts'

/** Every column of these counts, so that none that turns a key off is overlooked. */
const CUMULATIVE: Field[] = [
  'status',
  'enabled',
  'disabled',
  'revoked',
  'expiresAt',
  'notBefore',
  ...CAP_FIELDS,
]
/** A key belongs to one of these or another, so each may be empty in some rows. */
const PARTIES = listed('organizationid organisationid orgid accountid userid teamid')
/** The ids that are unique only with the column that names their table. */
const OWNER_TYPES: Record<string, string> = { tokenableid: 'tokenabletype', ownerid: 'ownertype' }

/** What the user said of the file. */
export interface Hints {
  choices: Choices
  from?: ProductId | 'generic'
}

export interface Layout {
  from?: ProductId
  product?: Product
  /** The file's own, then one for each of `paths`. */
  headers: string[]
  names: string[]
  /** How many are the file's own. */
  width: number
  /** Values inside cells that the user named, such as `consumer.id`. */
  paths: { parent: number; steps: string[] }[]
  /** Each field's columns, by position. */
  places: Partial<Record<Field, number[]>>
  /** The columns of each choice. */
  chosen: Map<Choices[number], number[]>
  waived: number[]
  skipping: number[]
  /** Neither read nor named by the user. */
  ignored: number[]
}

export interface SourceRow {
  row: number
  layout: Layout
  cells: unknown[]
  problem?: string
}

export function layOut(own: string[], { choices, from: named }: Hints): Layout {
  const headers = [...own]
  const names = own.map(normalize)
  const from = named === 'generic' ? undefined : (named ?? recognize(names))
  const product = from && PRODUCTS[from]
  const paths: Layout['paths'] = []
  const placesOf = (wanted: string[]): number[] =>
    wanted.flatMap((name) => names.flatMap((each, place) => (each === name ? place : [])))

  function find(header: string): number[] {
    const found = placesOf([normalize(header)].filter(Boolean))
    if (found.length > 0) return found
    const numbered = Number(/^column (\d+)$/.exec(header)?.[1]) - 1
    if (numbered in own) return [numbered]
    const [first = '', ...steps] = header.split('.').map(normalize)
    const parent = names.indexOf(first)
    if (parent < 0 || steps.length === 0) return []
    paths.push({ parent, steps })
    names.push(normalize(header))
    return [headers.push(header) - 1]
  }
  const chosen = new Map(choices.map((choice) => [choice, find(choice[1])]))
  const chosenFor = (wanted: string): number[] =>
    [...chosen].flatMap(([[field], found]) => (field === wanted ? found : []))
  const [waived, skipping] = [chosenFor('ignore'), chosenFor('skip')]
  const taken = [...[...chosen.values()].flat(), ...placesOf(listed(product?.misleading))]
  const free = (wanted?: string): number[] => placesOf(listed(wanted)).filter((at) => !taken.includes(at))
  const namesakes = (found: number[]): number[] => found.filter((at) => names[at] === names[found[0] ?? 0])

  function usualOwners(): number[] {
    const ofProduct = product ? free(`owner tenant ${product.owners}`) : []
    if (ofProduct.length > 0) return ofProduct
    const usual = free(HEADERS.owner)
    const parties = usual.filter((at) => PARTIES.includes(names[at] ?? ''))
    return parties[0] === usual[0] ? parties : namesakes(usual)
  }

  const places: Layout['places'] = {}
  function usualFor(field: Field): number[] {
    if (field === 'owner') return usualOwners()
    if (field === 'ownerType') return free(OWNER_TYPES[names[places.owner?.[0] ?? -1] ?? ''])
    if (field === 'createdAt' && !places.ttl) return []
    // To go without a cap is not to bring back the keys that have reached it.
    if (field === 'remaining') return placesOf(listed(HEADERS.remaining))
    const ofProduct = free(product?.headers?.[field])
    const found = ofProduct.length > 0 ? ofProduct : free(HEADERS[field])
    // Two columns for the key, or one header twice, are kept for `refuseUnclear` to find.
    return CUMULATIVE.includes(field) || field === 'key' || field === 'hash' ? found : namesakes(found)
  }
  for (const field of FIELDS) {
    const isChosen = choices.some(([each]) => each === field)
    const usual = isChosen && !CUMULATIVE.includes(field) ? [] : usualFor(field)
    const found = [...new Set([...chosenFor(field), ...usual])]
    if (found.length > 0) places[field] = found
  }

  const used = new Set([...Object.values(places).flat(), ...waived, ...skipping])
  const ignored = own.flatMap((_, place) => (names[place] && !used.has(place) ? place : []))
  return {
    from,
    product,
    headers,
    names,
    width: own.length,
    paths,
    places,
    chosen,
    waived,
    skipping,
    ignored,
  }
}

export const hasKeys = ({ places }: Layout): boolean => Boolean(places.key ?? places.hash)

export const isUsable = (layout: Layout): boolean => hasKeys(layout) && layout.places.owner !== undefined

export function labelOf({ headers }: Layout, place: number): string {
  const header = headers[place]?.trim() ?? ''
  return isQuotable(header) ? header : `column ${place + 1}`
}

export function refuseUnclear(layout: Layout): void {
  for (const field of FIELDS) {
    const [first, second] = layout.places[field] ?? []
    if (first === undefined || second === undefined || CUMULATIVE.includes(field)) continue
    if (field === 'owner' && layout.names[first] !== layout.names[second]) continue
    const [one, other] = [labelOf(layout, first), labelOf(layout, second)]
    throw invalidField(
      'file',
      `has two columns for the ${field}, "${one}" and "${other}". Rename one, or set the column ${field}=${one}.`,
    )
  }
}

export function noSuchColumn([field]: Choices[number]): Error {
  return invalidField('columns', `the file has no column by the name given for ${field}`)
}

export function missingColumns(sawKeys: boolean, { choices }: Hints): Error {
  const choice = choices.find(([field]) =>
    sawKeys ? field === 'owner' : field === 'key' || field === 'hash',
  )
  if (choice) return noSuchColumn(choice)
  return invalidField(
    'file',
    sawKeys
      ? 'has no column for the owner. Call it owner, or set the column owner=YOUR_HEADER.'
      : 'has no keys. It needs a header row, or JSON objects, that name a key or a hash, and an owner. For other names, set the column key=YOUR_HEADER.',
  )
}

export function cellAt({ layout, cells }: SourceRow, place: number): unknown {
  const path = place < layout.width ? undefined : layout.paths[place - layout.width]
  return path ? path.steps.reduce(memberOf, cells[path.parent]) : cells[place]
}

export function memberOf(cell: unknown, name: string): unknown {
  return Object.entries(objectOf(cell) ?? {}).find(([each]) => normalize(each) === name)?.[1]
}

export function cellsOf(source: SourceRow, field: Field): unknown[] {
  return source.layout.places[field]?.map((place) => cellAt(source, place)) ?? []
}

/** The cell under the first of these headers that the file has, whether or not it is read. */
export function cellUnder(source: SourceRow, names: string[]): unknown {
  return source.cells[source.layout.names.findIndex((name) => names.includes(name))]
}
