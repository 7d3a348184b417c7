import { randomUUID } from 'node:crypto'
import { hashKey } from '@apikee/protocol/fingerprint'
import { and, eq, inArray } from 'drizzle-orm'
import { recordAudit } from '../audit/record.ts'
import { lockEnvironment } from '../environments/find.ts'
import type { Environment } from '../environments/schema.ts'
import { findClaimedHashes, lockClaims } from '../keys/claims.ts'
import { insertKeys, type NewKeyRow } from '../keys/insert.ts'
import { revokeKeys } from '../keys/revoke.ts'
import { type Key, keys } from '../keys/schema.ts'
import { findTokens } from '../keys/token-ids.ts'
import type { Context } from '../operations/define.ts'
import { compare, type Narrowing, narrowKeys } from './differences.ts'
import { DigestTable } from './digest-table.ts'
import type { Field } from './headers.ts'
import type { ImportedRow } from './output.ts'
import { loadOwners, type Owners, type Pretence } from './owners.ts'
import type { Candidate, Rejection } from './row.ts'
import { Spellings } from './spellings.ts'

type Decision = Pick<ImportedRow, 'outcome' | 'message' | 'differs'> & { narrowing?: Narrowing }

interface Run {
  total: number
  dryRun: boolean
  narrow: boolean
  /** The fields that the file has columns for. */
  stated: Set<Field>
}

const SPENT = 'It has no uses left, so it is disabled.'

const rejected = (message: string): Decision => ({ outcome: 'rejected', message })

/** Imports one file, a batch at a time. Each batch is one transaction, with its clients and its audit entry. */
export class BatchImporter {
  readonly counts = { clientsCreated: 0, everyScope: 0, narrowable: 0 }
  #spent = 0
  readonly #run: Run
  readonly #spellings: Spellings
  readonly #context: Context
  readonly #environment: Environment
  readonly #pretence: Pretence | undefined
  /** For each key of the file: its first row times two, plus one once it is revoked. */
  readonly #earlier: DigestTable

  constructor(context: Context, environment: Environment, run: Run) {
    const { total, dryRun } = run
    this.#run = run
    this.#spellings = new Spellings(total)
    this.#context = context
    this.#environment = environment
    this.#earlier = new DigestTable(total)
    this.#pretence = dryRun ? { owners: new DigestTable(total), seatsTaken: new Map() } : undefined
  }

  run(rows: (Candidate | Rejection)[]): Promise<ImportedRow[]> {
    const context = { ...this.#context, now: new Date(this.#context.platform.clock.now()) }
    if (this.#pretence) return this.#import(context, this.#environment, rows)
    return context.db.transaction(async (db) => {
      await lockClaims({ ...context, db })
      return this.#import({ ...context, db }, await lockEnvironment(db, this.#environment.id), rows)
    })
  }

  warnings(): string[] {
    const counted = (count: number, noun: string): string =>
      `${count.toLocaleString('en')} ${noun}${count > 1 ? 's' : ''}`
    const { lookAlikes } = this.#spellings
    return [
      this.#spent > 0 &&
        `Disabled for having no uses left: ${counted(this.#spent, 'key')}. Nothing refills them here.`,
      lookAlikes > 0 &&
        `Spelt like another but for case, spaces or Unicode form: ${counted(lookAlikes, 'owner')}. Each has a client of its own.`,
    ].filter((warning) => warning !== false)
  }

  async #import(
    context: Context,
    environment: Environment,
    rows: (Candidate | Rejection)[],
  ): Promise<ImportedRow[]> {
    const candidates = rows.filter((row) => 'hash' in row)
    const tokens = await findTokens(
      context.db,
      environment.id,
      candidates.flatMap(({ token }) => token ?? []),
    )
    for (const row of candidates) if (row.token && tokens.has(row.token)) row.hash = row.token.hash
    const hashes = candidates.map(({ hash }) => hash)
    const claimed = await findClaimedHashes(context, hashes)
    const held = await findHeld(context, environment.id, [...claimed])
    const owners = await loadOwners(context, environment, candidates, this.#pretence, this.#spellings)

    const report: ImportedRow[] = []
    const added: Candidate[] = []
    const ended: string[] = []
    const narrowed = new Map<string, Narrowing>()
    for (const row of rows) {
      if ('problem' in row) {
        report.push({ row: row.row, ...rejected(row.problem) })
        continue
      }
      const key = held.get(row.hash)
      const { narrowing, ...decision } = await this.#decide(
        row,
        key,
        claimed.has(row.hash),
        owners,
        context.now,
      )
      if (narrowing) narrowed.set(row.hash, narrowing)
      const stored = decision.outcome === 'imported' ? row : key && !key.revokedAt && { ...key, ...narrowing }
      const isLive =
        stored && row.status !== 'revoked' && !(stored.expiresAt && stored.expiresAt <= context.now)
      if (isLive && decision.outcome !== 'rejected' && stored.scopes.includes('*')) this.counts.everyScope++
      if (decision.outcome === 'imported') added.push(row)
      if (decision.outcome === 'revoked') ended.push(row.hash)
      report.push({ row: row.row, ...decision, ...describe(row, decision, context.now) })
    }
    this.counts.clientsCreated += owners.planned.length
    const count = added.length + ended.length + narrowed.size
    if (this.#pretence || count === 0) return report

    const clientIds = await owners.create()
    const keyRows = added.map((row) =>
      toKeyRow(row, clientIds.get(row.owner) as string, environment, context.now),
    )
    await insertKeys(context, environment.id, keyRows)
    if (ended.length > 0) await revokeKeys(context, environment.id, inArray(keys.hash, ended))
    await narrowKeys(context, environment.id, narrowed)
    await recordAudit(context, 'key.import', {
      target: `${count} key${count > 1 ? 's' : ''} in ${environment.projectEnv}`,
      details: {
        rows: `${rows[0]?.row} to ${rows.at(-1)?.row}`,
        imported: added.length,
        revoked: ended.length,
        narrowed: narrowed.size,
        clientsCreated: owners.planned.length,
      },
    })
    return report
  }

  async #decide(
    candidate: Candidate,
    held: Key | undefined,
    isClaimed: boolean,
    owners: Owners,
    now: Date,
  ): Promise<Decision> {
    const revokes = candidate.status === 'revoked'
    // Hashed again, since a file's own hashes need not be spread evenly.
    const digest = hashKey(candidate.hash)
    const earlier = this.#earlier.get(digest)
    const remember = (row: number, isRevoked: boolean): void =>
      this.#earlier.set(digest, row * 2 + Number(isRevoked))

    if (earlier !== undefined) {
      const firstRow = Math.floor(earlier / 2)
      if (!revokes || earlier % 2 === 1) return rejected(`Row ${firstRow} has the same key.`)
      remember(firstRow, true)
      return { outcome: 'revoked', message: `Row ${firstRow} has the same key.` }
    }
    if (held) {
      const isOwner = owners.isOwner(candidate.owner, held.clientId)
      if (!held.revokedAt && !isOwner) return rejected('The key belongs to another client here.')
      remember(candidate.row, revokes || held.revokedAt !== null)
      if (held.revokedAt) return { outcome: 'unchanged', message: 'The key is revoked here, and stays so.' }
      return revokes ? { outcome: 'revoked' } : this.#compare(candidate, held, now)
    }
    if (isClaimed) return rejected('The key belongs to another environment of the team, or to a deleted one.')
    const { problem, note } = await owners.admit(candidate)
    if (problem) return rejected(problem)
    remember(candidate.row, revokes)
    if (candidate.isSpent) this.#spent++
    return {
      outcome: 'imported',
      message: [candidate.isSpent && SPENT, note].filter(Boolean).join(' ') || undefined,
    }
  }

  #compare(candidate: Candidate, held: Key, now: Date): Decision {
    const { names, narrowing } = compare(candidate, held, this.#run.stated, now)
    if (names.length === 0) return { outcome: 'unchanged', message: 'The key is here already.' }
    const differs = `The stored key differs in its ${names.join(', ')}`
    if (narrowing && this.#run.narrow) {
      return { outcome: 'narrowed', message: `${differs}, and keeps only what both allow.`, narrowing }
    }
    if (narrowing) this.counts.narrowable++
    const advice = narrowing
      ? 'A run that narrows leaves it only what both allow.'
      : 'An import widens no key, and changes no signed one.'
    return { outcome: 'unchanged', message: `${differs}. ${advice}`, differs: true }
  }
}

async function findHeld({ db }: Context, envId: string, hashes: string[]): Promise<Map<string, Key>> {
  const rows = await db
    .select()
    .from(keys)
    .where(and(inArray(keys.hash, hashes), eq(keys.envId, envId)))
  return new Map(rows.map((row) => [row.hash, row]))
}

/** A row that changes nothing says nothing of the key's state, which may differ from the file's. */
function describe(candidate: Candidate, { outcome }: Decision, now: Date): Partial<ImportedRow> {
  const { owner, keySuffix, scopes, expiresAt, notBefore, status } = candidate
  if (outcome !== 'imported') return { owner, keySuffix }
  const hasEnded = status === 'active' && expiresAt !== null && expiresAt <= now
  const isScheduled = status === 'active' && notBefore !== null && notBefore > now
  return {
    owner,
    keySuffix,
    status: hasEnded ? 'expired' : isScheduled ? 'scheduled' : status,
    expiresAt: expiresAt?.toISOString() ?? null,
    scopes,
  }
}

function toKeyRow(candidate: Candidate, clientId: string, environment: Environment, now: Date): NewKeyRow {
  const { hash, keyPrefix, keySuffix, name, scopes, expiresAt, notBefore, status } = candidate
  return {
    id: randomUUID(),
    hash,
    keyPrefix,
    keySuffix,
    clientId,
    name,
    scopes,
    expiresAt,
    notBefore,
    environment: environment.type,
    origin: 'imported',
    enabled: status !== 'disabled',
    revokedAt: status === 'revoked' ? now : null,
  }
}
