import { hashKey, type KeyDescription } from '@apikee/protocol/fingerprint'
import { cleanText } from '@apikee/protocol/text'
import { redactText } from '../audit/redact.ts'
import { MAX_TENANT_LENGTH } from '../clients/fields.ts'
import { scopes as scopesField } from '../keys/fields.ts'
import { identifierOf, RowProblem, textOf } from './cells.ts'
import { cellsOf, type Field, type SourceRow } from './columns.ts'
import { type DateOptions, readExpiry } from './dates.ts'
import { readSecret } from './secret.ts'
import { type RowStatus, readStatus } from './status.ts'

const MAX_NAME_LENGTH = 200

export interface RowOptions extends DateOptions {
  keyFormat?: 'plaintext' | 'sha256'
  /** In a file that gives scopes, a row without any gets none, not all. */
  hasScopes: boolean
  now: Date
}

/** A row as it would be stored. The raw key ends here. */
export interface Candidate extends KeyDescription {
  row: number
  owner: string
  ownerName: string
  name: string | null
  scopes: string[]
  template: string | undefined
  expiresAt: Date | null
  status: RowStatus
}

export interface Rejection {
  row: number
  problem: string
}

export function readRow(source: SourceRow, options: RowOptions): Candidate | Rejection {
  if (source.problem) return { row: source.row, problem: source.problem }
  try {
    return toCandidate(source, options)
  } catch (error) {
    if (error instanceof RowProblem) return { row: source.row, problem: error.message }
    throw error
  }
}

function toCandidate(source: SourceRow, options: RowOptions): Candidate {
  const cell = (field: Field): unknown => cellsOf(source, field)[0]
  const { rawKey, isSigned, ...described } =
    options.keyFormat === 'sha256'
      ? readSecret(undefined, cell('hash') || cell('key'))
      : readSecret(cell('key'), cell('hash'))

  const owner = identifierOf(cell('owner'), 'owner')
  if (!owner) throw new RowProblem('It has no owner.')
  if (cleanText(owner, MAX_TENANT_LENGTH) !== owner) {
    throw new RowProblem(`The owner must be one line of at most ${MAX_TENANT_LENGTH} characters.`)
  }
  const name = textOf(cell('name'), 'name')
  const ownerName = textOf(cell('ownerName'), "owner's name") ?? owner
  const scopes = options.hasScopes ? readScopes(cell('scopes')) : ['*']
  const holdsKey = (text: string): boolean =>
    redactText(text) !== text || (rawKey ? text.includes(rawKey) : hashKey(text) === described.hash)
  if ([owner, ownerName, name ?? '', ...scopes].some(holdsKey)) {
    throw new RowProblem('Its owner, name or scopes hold a key, which would be stored in the clear.')
  }

  const status = readStatus(source)
  if (isSigned && status !== 'revoked') {
    throw new RowProblem('This is an Apikee key. It needs no import: the platform adopts it on first use.')
  }
  const expiry = readExpiry(identifierOf(cell('expiresAt'), 'expiry'), options)
  const endsNow = status === 'expired' && (expiry === null || expiry > options.now)
  return {
    ...described,
    row: source.row,
    owner,
    ownerName: toName(ownerName),
    name: name ? toName(name) : null,
    scopes,
    template: textOf(cell('template'), 'template'),
    expiresAt: endsNow ? options.now : expiry,
    status,
  }
}

function toName(text: string): string {
  return cleanText(text.replace(/\s+/g, ' '), MAX_NAME_LENGTH)
}

/** A JSON array, a PostgreSQL array such as `{read,write}`, or names with any usual separator. */
function readScopes(cell: unknown): string[] {
  const list = Array.isArray(cell) ? cell : splitScopes(textOf(cell, 'list of scopes') ?? '')
  const { data } = scopesField.safeParse(list)
  if (data && !data.some((scope) => /[[\]{}"\p{Cc}]/u.test(scope))) return [...new Set(data)]
  throw new RowProblem('The scopes must be a list of at most 500 names, such as "read write".')
}

function splitScopes(text: string): string[] {
  const bare = /^[[{](.*)[\]}]$/s.exec(text)?.[1] ?? text
  const names = bare.match(/"[^"]*"(?!:)|'[^']*'(?!:)|[^\s,;|]+/g) ?? []
  return names.map((name) => name.replace(/^(["'])([^"']*)\1$/, '$2'))
}
