import { hashKey, type KeyDescription } from '@apikee/protocol/fingerprint'
import { cleanText } from '@apikee/protocol/text'
import { redactText } from '../audit/redact.ts'
import { type SplitToken, splitToken } from '../keys/token-ids.ts'
import { RowProblem, textOf } from './cells.ts'
import { cellsOf, type SourceRow } from './columns.ts'
import type { Field } from './headers.ts'
import { type Lifetime, type LifetimeOptions, readLifetime } from './lifetime.ts'
import { usagePlansOf } from './questions.ts'
import { skippedFor } from './restrictions.ts'
import { readScopes } from './scopes.ts'
import { readSecret } from './secret.ts'
import { readTenant, type Tenant } from './tenant.ts'

const MAX_NAME_LENGTH = 200

export interface RowOptions extends LifetimeOptions {
  keyFormat?: 'plaintext' | 'sha256'
  /** In a file that gives scopes, a row without any gets none, not all. */
  hasScopes: boolean
}

/** A row as it would be stored. The raw key ends here. */
export interface Candidate extends KeyDescription, Tenant, Lifetime {
  row: number
  name: string | null
  scopes: string[]
  /** Names or ids, of which one must be a template's. None stands for the default. */
  templates: string[]
  /** How the key may be stored already, if it has the form `id|secret`. */
  token: SplitToken | undefined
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
      ? readSecret(undefined, cell('hash') || cell('key'), cell('tokenId'))
      : readSecret(cell('key'), cell('hash'), cell('tokenId'))

  const { owner, ownerName } = readTenant(source)
  const name = textOf(cell('name'), 'name')
  const scopes = options.hasScopes ? readScopes(cell('scopes')) : ['*']
  const holdsKey = (text: string): boolean =>
    redactText(text) !== text ||
    (rawKey ? text.includes(rawKey) : (splitToken(text)?.hash ?? hashKey(text)) === described.hash)
  if ([owner, ownerName, name ?? '', ...scopes].some(holdsKey)) {
    throw new RowProblem('Its owner, name or scopes hold a key, which would be stored in the clear.')
  }

  const lifetime = readLifetime(source, options)
  if (lifetime.status !== 'revoked') {
    if (isSigned) {
      throw new RowProblem('This is an Apikee key. It needs no import: the platform adopts it on first use.')
    }
    const skipped = skippedFor(source)
    if (skipped) throw new RowProblem(`It is left out for its "${skipped}".`)
  }
  return {
    ...described,
    ...lifetime,
    row: source.row,
    owner,
    ownerName: toName(ownerName),
    name: name ? toName(name) : null,
    scopes,
    templates: usagePlansOf(source) ?? [textOf(cell('template'), 'template') ?? []].flat(),
    token: splitToken(rawKey),
  }
}

function toName(text: string): string {
  return cleanText(text.replace(/\s+/g, ' '), MAX_NAME_LENGTH)
}
