import { hashKey, type KeyDescription } from '@apikee/protocol/fingerprint'
import { cleanText } from '@apikee/protocol/text'
import { type SplitToken, splitToken } from '../../catalog/keys/token-ids.ts'
import { redactText } from '../../kernel/audit/redact.ts'
import type { StoredLimit } from '../../metering/limits/schema.ts'
import { attempt, RowProblem, textOf } from './cells.ts'
import { cellsOf, type SourceRow } from './columns.ts'
import type { Field } from './headers.ts'
import { hasEnded, type Lifetime, type LifetimeOptions, readLifetime } from './lifetime.ts'
import { type LimitOptions, readLimits } from './limits.ts'
import { usagePlansOf } from './plans.ts'
import { skippedFor } from './restrictions.ts'
import { readScopes } from './scopes.ts'
import { readSecret, type Secret } from './secret.ts'
import { readStatus } from './status.ts'
import { readTenant, type Tenant } from './tenant.ts'

const MAX_NAME_LENGTH = 200

export interface RowOptions extends LifetimeOptions, LimitOptions {
  keyFormat?: 'plaintext' | 'sha256'
  /** In a file that gives scopes, a row without any gets none, not all. */
  hasScopes: boolean
}

/** A row as it would be stored. The raw key ends here. */
export interface Candidate extends KeyDescription, Tenant, Lifetime {
  row: number
  name: string | null
  scopes: string[]
  limits: StoredLimit[]
  /** Names or ids, of which one must be a template's. None stands for the default. */
  templates: string[]
  /** How the key may be stored already, if it has the form `id|secret`. */
  token: SplitToken | undefined
}

/** A row's word that its key is revoked, disabled or expired. */
export type Ending = Pick<Candidate, 'hash' | 'token' | 'status' | 'expiresAt'>

export interface Rejection {
  row: number
  problem: string
  /** It counts for a key that is stored, whatever else is wrong with the row. */
  ending?: Ending
}

export function readRow(source: SourceRow, options: RowOptions): Candidate | Rejection {
  const { row, problem } = source
  if (problem) return { row, problem }
  const candidate = attempt(() => toCandidate(source, options))
  if (!(candidate instanceof RowProblem)) return candidate
  const ending = attempt(() => endingOf(source, options))
  return { row, problem: candidate.message, ending: ending instanceof RowProblem ? undefined : ending }
}

function secretOf(source: SourceRow, { keyFormat }: RowOptions): Secret {
  const cell = (field: Field): unknown => cellsOf(source, field)[0]
  return keyFormat === 'sha256'
    ? readSecret(undefined, cell('hash') || cell('key'), cell('tokenId'))
    : readSecret(cell('key'), cell('hash'), cell('tokenId'))
}

function endingOf(source: SourceRow, options: RowOptions): Ending | undefined {
  const { hash, rawKey } = secretOf(source, options)
  const lifetime = attempt(() => readLifetime(source, options))
  // Without its dates, the row still has a status.
  const status = lifetime instanceof RowProblem ? readStatus(source) : lifetime.status
  const undated = status === 'expired' ? options.now : null
  const expiresAt = lifetime instanceof RowProblem ? undated : lifetime.expiresAt
  const ending = { hash, token: splitToken(rawKey), status, expiresAt }
  return hasEnded(ending, options.now) ? ending : undefined
}

function toCandidate(source: SourceRow, options: RowOptions): Candidate {
  const cell = (field: Field): unknown => cellsOf(source, field)[0]
  const { rawKey, isSigned, ...described } = secretOf(source, options)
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
    limits: lifetime.status === 'revoked' ? [] : readLimits(source, options).limits,
    templates: usagePlansOf(source) ?? [textOf(cell('template'), 'template') ?? []].flat(),
    token: splitToken(rawKey),
  }
}

function toName(text: string): string {
  return cleanText(text.replace(/\s+/g, ' '), MAX_NAME_LENGTH)
}
