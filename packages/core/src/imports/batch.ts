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
import type { Context } from '../operations/define.ts'
import { DigestTable } from './digest-table.ts'
import type { ImportedRow } from './output.ts'
import { loadOwners, type Owners, type Pretence } from './owners.ts'
import type { Candidate, Rejection } from './row.ts'

type Decision = Pick<ImportedRow, 'outcome' | 'message'>
type Held = Pick<Key, 'clientId' | 'revokedAt'>

const rejected = (message: string): Decision => ({ outcome: 'rejected', message })

/** Imports one file, a batch at a time. Each batch is one transaction, with its clients and its audit entry. */
export class BatchImporter {
  clientsCreated = 0
  readonly #context: Context
  readonly #environment: Environment
  readonly #pretence: Pretence | undefined
  /** For each key of the file: its first row times two, plus one once it is revoked. */
  readonly #earlier: DigestTable

  constructor(
    context: Context,
    environment: Environment,
    { total, dryRun }: { total: number; dryRun: boolean },
  ) {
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

  async #import(
    context: Context,
    environment: Environment,
    rows: (Candidate | Rejection)[],
  ): Promise<ImportedRow[]> {
    const candidates = rows.filter((row) => 'hash' in row)
    const hashes = candidates.map(({ hash }) => hash)
    const claimed = await findClaimedHashes(context, hashes)
    const held = await findHeld(context, environment.id, [...claimed])
    const owners = await loadOwners(context, environment, candidates, this.#pretence)

    const report: ImportedRow[] = []
    const added: Candidate[] = []
    const ended: string[] = []
    for (const row of rows) {
      if ('problem' in row) {
        report.push({ row: row.row, ...rejected(row.problem) })
        continue
      }
      const decision = await this.#decide(row, held.get(row.hash), claimed.has(row.hash), owners)
      if (decision.outcome === 'imported') added.push(row)
      if (decision.outcome === 'revoked') ended.push(row.hash)
      report.push({ row: row.row, ...decision, ...describe(row, decision, context.now) })
    }
    this.clientsCreated += owners.planned.length
    if (this.#pretence || added.length + ended.length === 0) return report

    const clientIds = await owners.create()
    const keyRows = added.map((row) =>
      toKeyRow(row, clientIds.get(row.owner) as string, environment, context.now),
    )
    await insertKeys(context, environment.id, keyRows)
    if (ended.length > 0) await revokeKeys(context, environment.id, inArray(keys.hash, ended))
    const count = added.length + ended.length
    await recordAudit(context, 'key.import', {
      target: `${count} key${count > 1 ? 's' : ''} in ${environment.projectEnv}`,
      details: {
        rows: `${rows[0]?.row} to ${rows.at(-1)?.row}`,
        imported: added.length,
        revoked: ended.length,
        clientsCreated: owners.planned.length,
      },
    })
    return report
  }

  async #decide(
    candidate: Candidate,
    held: Held | undefined,
    isClaimed: boolean,
    owners: Owners,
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
      return revokes ? { outcome: 'revoked' } : { outcome: 'unchanged', message: 'The key is here already.' }
    }
    if (isClaimed) return rejected('The key belongs to another environment of the team, or to a deleted one.')
    const { problem, note } = await owners.admit(candidate)
    if (problem) return rejected(problem)
    remember(candidate.row, revokes)
    return { outcome: 'imported', message: note }
  }
}

async function findHeld({ db }: Context, envId: string, hashes: string[]): Promise<Map<string, Held>> {
  const rows = await db
    .select({ hash: keys.hash, clientId: keys.clientId, revokedAt: keys.revokedAt })
    .from(keys)
    .where(and(inArray(keys.hash, hashes), eq(keys.envId, envId)))
  return new Map(rows.map((row) => [row.hash, row]))
}

/** A row that changes nothing says nothing of the key's state, which may differ from the file's. */
function describe(candidate: Candidate, { outcome }: Decision, now: Date): Partial<ImportedRow> {
  const { owner, keySuffix, scopes, expiresAt, status } = candidate
  if (outcome !== 'imported') return { owner, keySuffix }
  const hasEnded = status === 'active' && expiresAt !== null && expiresAt <= now
  return {
    owner,
    keySuffix,
    status: hasEnded ? 'expired' : status,
    expiresAt: expiresAt?.toISOString() ?? null,
    scopes,
  }
}

function toKeyRow(candidate: Candidate, clientId: string, environment: Environment, now: Date): NewKeyRow {
  const { hash, keyPrefix, keySuffix, name, scopes, expiresAt, status } = candidate
  return {
    id: randomUUID(),
    hash,
    keyPrefix,
    keySuffix,
    clientId,
    name,
    scopes,
    expiresAt,
    environment: environment.type,
    origin: 'imported',
    enabled: status !== 'disabled',
    revokedAt: status === 'revoked' ? now : null,
  }
}
