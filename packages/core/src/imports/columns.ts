import { invalidField } from '../errors.ts'

/** The headers that each field goes by, the most telling first. */
const HEADERS = {
  key: 'plaintext plaintextkey rawkey key apikey token apitoken accesstoken secret secretkey keyvalue',
  hash: 'sha256 keysha256 sha256hash hash keyhash hashedkey apikeyhash tokenhash hashedtoken secrethash digest keydigest tokendigest',
  owner:
    'owner tenant ownerid tenantid externalid client clientid customer customerid organization organisation organizationid organisationid org orgid account accountid consumer consumerid user userid referenceid tokenableid username company email owneremail useremail customeremail ownername clientname customername',
  ownerName: 'ownername clientname customername companyname tenantname accountname organizationname',
  name: 'keyname name label title description',
  scopes: 'scopes scope permissions abilities',
  template: 'template templatename templateid plan tier',
  expiresAt:
    'expiresat expires expiry expiration expireson expireat expire expirydate expirationdate expiredate expiresdate expirytime expirationtime expiredat validuntil validto notafter enddate exp',
  status: 'status keystatus state',
  enabled: 'enabled isenabled active isactive valid isvalid',
  disabled: 'disabled isdisabled disabledat inactive suspended issuspended suspendedat blocked isblocked',
  revoked: 'revoked isrevoked revokedat revokedon revokeddate revocationdate deleted isdeleted deletedat',
}

export type Field = keyof typeof HEADERS
export const FIELDS = Object.keys(HEADERS) as Field[]

/** Every column of these counts, so that none that turns a key off is overlooked. */
const CUMULATIVE: Field[] = ['status', 'enabled', 'disabled', 'revoked']

/** Passing over such a column could leave a dead key working. */
const TELLING: [RegExp, Field[]][] = [
  [/expir/, ['expiresAt']],
  [/revo[ck]/, ['revoked']],
  [/status/, CUMULATIVE],
]

const SYNONYMS = FIELDS.map((field) => [field, HEADERS[field].split(' ')] as const)
/** A header is quoted only if it reads like one, since a damaged file may have a key in its place. */
const PLAIN_HEADER = /^[\p{L}_ .()/#$-]{1,30}\d{0,3}[\p{L}_ )]{0,8}$/u

/** Headers that the user assigned, such as `['owner', 'account_ref']`. */
export type Choices = [field: Field | 'ignore', header: string][]

export interface Layout {
  headers: string[]
  /** Each field's columns, by position. */
  places: Partial<Record<Field, number[]>>
  ignored: number[]
  /** Whether the key's header says that it is no hash. */
  saysPlaintext: boolean
}

export interface SourceRow {
  row: number
  layout: Layout
  cells: unknown[]
  problem?: string
}

const normalize = (header: string): string =>
  header
    .slice(0, 100)
    .toLowerCase()
    .replace(/\((?!sha).*\)/, '')
    .replace(/[^\p{L}\p{N}]/gu, '')

export function layOut(headers: string[], choices: Choices): Layout {
  const names = headers.map(normalize)
  const placesOf = (wanted: readonly string[]): number[] =>
    wanted.flatMap((name) => names.flatMap((each, place) => (each === name ? place : [])))
  const chosenFor = (field: string): string[] =>
    choices.filter(([each]) => each === field).map(([, header]) => normalize(header))
  const assigned = choices.map(([, header]) => normalize(header))

  const places: Layout['places'] = {}
  for (const [field, synonyms] of SYNONYMS) {
    const chosen = chosenFor(field)
    const usual = chosen.length > 0 && !CUMULATIVE.includes(field) ? [] : synonyms
    const found = placesOf([...chosen, ...usual.filter((name) => !assigned.includes(name))])
    // Two columns for the key, or one header twice, are kept for `refuseUnclear` to find.
    const keepsAll = CUMULATIVE.includes(field) || field === 'key' || field === 'hash'
    if (found.length > 0) places[field] = found.filter((at) => keepsAll || names[at] === names[found[0] ?? 0])
  }
  const used = new Set([...Object.values(places).flat(), ...placesOf(chosenFor('ignore'))])
  const ignored = names.flatMap((name, place) => (name && !used.has(place) ? place : []))
  return { headers, places, ignored, saysPlaintext: /^(plain|raw)/.test(names[places.key?.[0] ?? -1] ?? '') }
}

export const hasKeys = ({ places }: Layout): boolean => Boolean(places.key ?? places.hash)

export const isUsable = (layout: Layout): boolean => hasKeys(layout) && layout.places.owner !== undefined

export function labelOf({ headers }: Layout, place: number): string {
  const header = headers[place]?.trim() ?? ''
  return PLAIN_HEADER.test(header) ? header : `column ${place + 1}`
}

export function refuseUnclear(layout: Layout): void {
  for (const field of FIELDS) {
    const [first, second] = layout.places[field] ?? []
    if (first === undefined || second === undefined || CUMULATIVE.includes(field)) continue
    const [one, other] = [labelOf(layout, first), labelOf(layout, second)]
    throw invalidField(
      'file',
      `has two columns for the ${field}, "${one}" and "${other}". Rename one, or set the column ${field}=${one}.`,
    )
  }
  for (const place of layout.ignored) {
    const name = normalize(layout.headers[place] ?? '')
    const fields = TELLING.find(([pattern]) => pattern.test(name))?.[1]
    if (!fields || fields.some((field) => layout.places[field])) continue
    const label = labelOf(layout, place)
    throw invalidField(
      'file',
      `has a column "${label}" that may end keys. Set the column ${fields[0]}=${label}, or ignore=${label}.`,
    )
  }
}

/** Whether one of a layout's columns has this header. */
export function hasHeader({ headers }: Layout, header: string): boolean {
  return headers.map(normalize).includes(normalize(header))
}

export function missingColumns(sawKeys: boolean): Error {
  return invalidField(
    'file',
    sawKeys
      ? 'has no column for the owner. Call it owner, or set the column owner=YOUR_HEADER.'
      : 'has no keys. It needs a header row, or JSON objects, that name a key or a hash, and an owner. For other names, set the column key=YOUR_HEADER.',
  )
}

export function cellsOf({ layout, cells }: SourceRow, field: Field): unknown[] {
  return layout.places[field]?.map((place) => cells[place]) ?? []
}
