import { randomUUID } from 'node:crypto'
import { and, eq, inArray } from 'drizzle-orm'
import { lockEnvironment } from '../../catalog/environments/find.ts'
import type { Environment } from '../../catalog/environments/schema.ts'
import { findClaimedHashes, lockClaims } from '../../catalog/keys/claims.ts'
import { insertKeys, type NewKeyRow } from '../../catalog/keys/insert.ts'
import { revokeKeys } from '../../catalog/keys/revoke.ts'
import { type Key, keys } from '../../catalog/keys/schema.ts'
import { findTokens } from '../../catalog/keys/token-ids.ts'
import { recordAudit } from '../../kernel/audit/record.ts'
import type { Context } from '../../kernel/operations/define.ts'
import { type Decision, Decisions, type Run } from './decisions.ts'
import { type Narrowing, narrowKeys } from './differences.ts'
import { DigestTable } from './digest-table.ts'
import type { ImportedRow, ImportReport } from './output.ts'
import { loadOwners, type Pretence } from './owners.ts'
import type { Candidate, Ending, Rejection } from './row.ts'
import { Spellings } from './spellings.ts'

/** Imports one file, a batch at a time. Each batch is one transaction, with its clients and its audit entry. */
export class BatchImporter {
  readonly #counts = { clientsCreated: 0, everyScope: 0 }
  readonly #decisions: Decisions
  readonly #spellings: Spellings
  readonly #context: Context
  readonly #environment: Environment
  readonly #pretence: Pretence | undefined

  constructor(context: Context, environment: Environment, run: Run) {
    const { total, dryRun } = run
    this.#decisions = new Decisions(run)
    this.#spellings = new Spellings(total)
    this.#context = context
    this.#environment = environment
    this.#pretence = dryRun
      ? { owners: new DigestTable(total), templateIds: [], seatsTaken: new Map() }
      : undefined
  }

  run(rows: (Candidate | Rejection)[]): Promise<ImportedRow[]> {
    const context = { ...this.#context, now: new Date(this.#context.platform.clock.now()) }
    if (this.#pretence) return this.#import(context, this.#environment, rows)
    return context.db.transaction(async (db) => {
      await lockClaims({ ...context, db })
      return this.#import({ ...context, db }, await lockEnvironment(db, this.#environment.id), rows)
    })
  }

  get counts(): Pick<ImportReport, 'clientsCreated' | 'everyScope' | 'narrowable'> {
    return { ...this.#counts, narrowable: this.#decisions.counts.narrowable }
  }

  warnings(): string[] {
    const counted = (count: number, noun: string): string =>
      `${count.toLocaleString('en')} ${noun}${count > 1 ? 's' : ''}`
    const { lookAlikes } = this.#spellings
    const { spent, withoutPlan } = this.#decisions.counts
    return [
      withoutPlan > 0 &&
        `Disabled for having no usage plan: ${counted(withoutPlan, 'key')}. API Gateway refuses such keys too.`,
      spent > 0 && `Disabled for having no uses left: ${counted(spent, 'key')}. Nothing refills them here.`,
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
    const named = rows.flatMap((row): Ending | [] => ('hash' in row ? row : (row.ending ?? [])))
    const tokens = await findTokens(
      context.db,
      environment.id,
      named.flatMap(({ token }) => token ?? []),
    )
    for (const row of named) if (row.token && tokens.has(row.token)) row.hash = row.token.hash
    const hashes = named.map(({ hash }) => hash)
    const claimed = await findClaimedHashes(context, hashes)
    const held = await findHeld(context, environment.id, [...claimed])
    const owners = await loadOwners(context, environment, candidates, this.#pretence, this.#spellings)

    const report: ImportedRow[] = []
    const added: Candidate[] = []
    const ended: string[] = []
    const narrowed = new Map<string, Narrowing>()
    for (const row of rows) {
      const hash = ('hash' in row ? row : row.ending)?.hash ?? ''
      const key = held.get(hash)
      const { narrowing, ...decision } =
        'problem' in row
          ? this.#decisions.onRejection(row, key, context.now)
          : await this.#decisions.onCandidate(row, key, claimed.has(hash), owners, context.now)
      if (narrowing) narrowed.set(hash, narrowing)
      if (decision.outcome === 'revoked') ended.push(hash)
      if ('problem' in row) {
        report.push({ row: row.row, ...decision })
        continue
      }
      const stored = decision.outcome === 'imported' ? row : key && !key.revokedAt && { ...key, ...narrowing }
      const isLive =
        stored && row.status !== 'revoked' && !(stored.expiresAt && stored.expiresAt <= context.now)
      if (isLive && decision.outcome !== 'rejected' && stored.scopes.includes('*')) this.#counts.everyScope++
      if (decision.outcome === 'imported') added.push(row)
      report.push({ row: row.row, ...decision, ...describe(row, decision, context.now) })
    }
    this.#counts.clientsCreated += owners.planned.length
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
  const { hash, keyPrefix, keySuffix, name, scopes, limits, expiresAt, notBefore, status } = candidate
  return {
    id: randomUUID(),
    hash,
    keyPrefix,
    keySuffix,
    clientId,
    name,
    scopes,
    limits,
    expiresAt,
    notBefore,
    environment: environment.type,
    origin: 'imported',
    enabled: status !== 'disabled',
    revokedAt: status === 'revoked' ? now : null,
  }
}
