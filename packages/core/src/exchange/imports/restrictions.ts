import { jsonOf, objectOf, textOf } from './cells.ts'
import { cellAt, cellUnder, type Layout, labelOf, type SourceRow } from './columns.ts'
import { meansNoDate } from './dates.ts'
import { CAP_FIELDS, HEADERS, isQuotable, normalize } from './headers.ts'
import { listed } from './products.ts'
import { readScopes } from './scopes.ts'
import { NO, WORDS, YES } from './status.ts'

// What an import does not read may still have restricted the key. A header says what it may be, and the value
// whether it applies. Patterns see a header as lower-case words; since PostgreSQL folds `rateLimitMax` into one
// word, only the short ones need a word of their own.

export type Effect = 'end' | 'cap' | 'narrow'

const SWITCH_ON =
  /status|\bstate\b|(?<!tok)enabl|(?<!in|de)activ(e|at)|(?<!in)valid|approv|verified|confirmed|\blive ?(mode)?\b/
const SWITCH_OFF =
  /expir|revo[ck]|\bttl\b|delet|disabl|inactiv|deactivat|invalid|lock(ed)?\b|\bban(ned)?\b|suspen|cancel|archiv|remov|destroy|discard|trash|terminat|retire|compromis|leaked|paus|frozen|lifetime|lifespan|max ?age|until|\bend(s|ed)?\b|deadline|\bgrace|sunset|rotat|\bstarts (at|on)|start (date|time)|effective/
const CAP =
  /limit|quota|remaining|budget|credit|balance|\bmax|refill|throttl|burst|concurren|allowance|usage ?plan|\b(rate|[rqt]p[smhd]|caps?|left)\b|per (sec|min|hour|day|week|month|year)|(single|one) ?(use|time)/
const GRANT = /^(can|may|allow) |\b(admin|write)\b/
const NARROW =
  /scope|permission|\bperms?\b|abilit|privilege|entitle|\bgrants?\b|polic(y|ies)|allow|(white|black|block|deny) ?list|restrict|denied|cidr|referr?er|read ?only|sandbox|audience|stage|for workspace|\b(roles?|acls?|rights|access|ips?|origins?|domains?|hosts?|groups?|models?|routes?|paths?|endpoints?|resources?|services?|methods?|apis|products|env|environment|mode|test)\b/
const EFFECTS: [RegExp, Effect][] = [
  [/(white|black|block|deny|allow) ?list/, 'narrow'],
  [SWITCH_OFF, 'end'],
  [CAP, 'cap'],
  [SWITCH_ON, 'end'],
  [NARROW, 'narrow'],
  [GRANT, 'narrow'],
]
/** What happened to a key, or a copy of a secret, rather than what the key may do. */
const RECORD = /^(last|created|updated|first) |\blast (used|seen)|^access (token|key|count)/
/** Says more about a state that another column holds. */
const REMARK = / (by|by id|reason|note)$/
const UNRESTRICTED =
  /^(\{\s*\}|\[\s*\]|[[{]?"?(\*|all-proxy-models|0\.0\.0\.0\/0)"?[\]}]?|all|any|unlimited|inf(inity)?|prod(uction)?|live)$/i
const ADDRESSES = /cidr|\bips?\b|\bip ?(white|black|block|deny|allow|addr|range)|allowedips/
const GRANTS =
  /scope|permission|abilit|privilege|entitle|polic(y|ies)|\b(perms?|grants?|roles?|acls?|rights|access|groups?|models?|routes?|paths?|endpoints?|resources?|services?|methods?|apis|products)\b/
/** Read as scopes, these would grant what they forbid, or only point at what is granted. */
const NO_GRANTS = /black|block|den(y|ied)|disallow|exclu|forbid|restrict| id$/
const USUAL_SCOPES = listed(HEADERS.scopes)
const MAX_DEPTH = 4

export interface Restriction {
  /** The column, or the path to a value in it. */
  label: string
  effect: Effect
  /** The user said to go without it. */
  isWaived: boolean
}

interface Suspect {
  place: number
  words: string
  effect?: Effect
  /** An owner, which may be an object that also holds its state. */
  isRead?: boolean
}

const suspects = new WeakMap<Layout, Suspect[]>()

const wordsOf = (header: string): string =>
  header
    .slice(0, 100)
    .replace(/(?<=\p{Ll})(?=\p{Lu})/gu, ' ')
    .replace(/[^\p{L}]+/gu, ' ')
    .trim()
    .toLowerCase()

function effectOf(words: string): Effect | undefined {
  return RECORD.test(words) ? undefined : EFFECTS.find(([pattern]) => pattern.test(words))?.[1]
}

/** What a column that narrows keys seems to list. */
export function listedBy(label: string): 'addresses' | 'grants' | undefined {
  const words = wordsOf(label)
  if (ADDRESSES.test(words)) return 'addresses'
  return GRANTS.test(words) && !NO_GRANTS.test(words) ? 'grants' : undefined
}

/** Some values tell under any header, such as `type` or one in another language. */
function effectOfValue(cell: unknown): Effect | undefined {
  if (typeof cell !== 'string') return undefined
  if (/^(revoked|disabled|expired|suspended|deleted|inactive|blocked)$/i.test(cell)) return 'end'
  return /^(read[-_ ]?only|restricted|publishable|sandbox)$/i.test(cell) ? 'narrow' : undefined
}

function suspectsOf(layout: Layout): Suspect[] {
  const known = suspects.get(layout)
  if (known) return known
  const { places, names, headers, product, ignored, waived, width } = layout
  const harmless = listed(product?.harmless)
  const hasState = Boolean(places.status ?? places.enabled ?? places.disabled ?? places.revoked)
  const caps = CAP_FIELDS.flatMap((field) => places[field] ?? [])
  const unread = new Set([...ignored, ...waived, ...caps])
  const found = [...new Set([...unread, ...(places.owner ?? [])])].flatMap((place): Suspect[] => {
    const words = wordsOf(headers[place] ?? '')
    if (place >= width || harmless.includes(names[place] ?? '') || (hasState && REMARK.test(words))) return []
    if (caps.includes(place)) return [{ place, words, effect: 'cap' }]
    return [unread.has(place) ? { place, words, effect: effectOf(words) } : { place, words, isRead: true }]
  })
  suspects.set(layout, found)
  return found
}

/** What may restrict the row's key and is not read, in its cells or in objects inside them. */
export function* restrictionsOf(source: SourceRow): Generator<Restriction> {
  const { layout } = source
  for (const { place, words, effect, isRead } of suspectsOf(layout)) {
    const cell = source.cells[place]
    const said = effect || isRead ? undefined : effectOfValue(cell)
    if (!effect && !said && !objectOf(cell)) continue
    if (/^rate ?limit/.test(words) && NO.test(String(cellUnder(source, ['ratelimitenabled'])))) continue
    const label = labelOf(layout, place)
    const isWaived = layout.waived.includes(place)
    if (said) yield { label, effect: said, isWaived }
    else if (!effect || layout.paths.some(({ parent }) => parent === place)) {
      // Where the user has named a part of an object, the other parts are judged one by one.
      yield* within(layout, cell, { label, effect, isWaived }, 1)
    } else if (restricts(words, cell)) yield { label, effect, isWaived }
  }
}

function* within(
  layout: Layout,
  cell: unknown,
  parent: Omit<Restriction, 'effect'> & { effect?: Effect },
  depth: number,
): Generator<Restriction> {
  for (const [name, value] of Object.entries(objectOf(cell) ?? {})) {
    const label = isQuotable(name) ? `${parent.label}.${name}` : parent.label
    const named = layout.names.indexOf(normalize(label), layout.width)
    if (named >= 0 && !layout.waived.includes(named)) continue
    const words = wordsOf(name)
    const effect = effectOf(words) ?? parent.effect
    const isWaived = parent.isWaived || named >= 0
    if (effect && restricts(words, value)) yield { label, effect, isWaived }
    else if (depth < MAX_DEPTH) yield* within(layout, value, { label, isWaived }, depth + 1)
  }
}

/** The column for which the user said to leave this row out. */
export function skippedFor(source: SourceRow): string | undefined {
  const { layout } = source
  const { realms, defaultRealm } = layout.product ?? {}
  const place = layout.skipping.find((at) =>
    listed(realms).includes(layout.names[at] ?? '')
      ? defaultRealm && realmAt(source, at) !== defaultRealm
      : restricts(wordsOf(layout.headers[at] ?? ''), cellAt(source, at)),
  )
  return place === undefined ? undefined : labelOf(layout, place)
}

export function realmAt(source: SourceRow, place: number): string | undefined {
  return textOf(source.cells[place], 'API') ?? source.layout.product?.defaultRealm
}

/** The column that the user reads as scopes, if its cell may have meant everything, and here does not. */
export function allMayBeMeantIn(source: SourceRow): string | undefined {
  const { layout } = source
  const [place] = layout.places.scopes ?? []
  if (place === undefined || USUAL_SCOPES.includes(layout.names[place] ?? '')) return undefined
  const cell = cellAt(source, place)
  return restricts('', cell) || readScopes(cell).includes('*') ? undefined : labelOf(layout, place)
}

function restricts(words: string, cell: unknown): boolean {
  const json = typeof cell === 'object' && jsonOf(cell)
  const text = textOf(json ? JSON.stringify(json) : cell, 'value')
  if (text === undefined || UNRESTRICTED.test(text)) return false
  if (SWITCH_OFF.test(words)) return !NO.test(text) && !meansNoDate(text)
  // A cap of 0 may allow nothing.
  if (CAP.test(words)) return !NO.test(text) || /\d/.test(text)
  if (SWITCH_ON.test(words)) return !YES.test(text) && !WORDS.active.test(text)
  if (/read ?only|restrict|denied|sandbox|\btest\b/.test(words)) return !NO.test(text)
  return !(GRANT.test(words) && YES.test(text))
}
