import { hashKey } from '@apikee/protocol/fingerprint'
import type { Key } from '../../catalog/keys/schema.ts'
import { compare, type Narrowing } from './differences.ts'
import { DigestTable } from './digest-table.ts'
import type { Field } from './headers.ts'
import { hasEnded } from './lifetime.ts'
import type { ImportedRow } from './output.ts'
import type { Owners } from './owners.ts'
import type { Candidate, Rejection } from './row.ts'

export type Decision = Pick<ImportedRow, 'outcome' | 'message' | 'differs'> & { narrowing?: Narrowing }

export interface Run {
  total: number
  dryRun: boolean
  narrow: boolean
  /** The fields that the file has columns for. */
  stated: Set<Field>
}

const SPENT = 'It has no uses left, so it is disabled.'
const NO_PLAN = 'It has no usage plan, so it is disabled.'
const STAYS_REVOKED: Decision = { outcome: 'unchanged', message: 'The key is revoked here, and stays so.' }
const OVER_PLAN =
  "Its client allows it more than its plan does. An import changes no client: set the client's template."

const rejected = (message: string): Decision => ({ outcome: 'rejected', message })
const sentences = (...all: (string | false | undefined)[]): string | undefined =>
  all.filter(Boolean).join(' ') || undefined

/** What becomes of each row of one file. `held` is the row's key, if the environment has it. */
export class Decisions {
  readonly counts = { narrowable: 0, spent: 0, withoutPlan: 0 }
  readonly #run: Run
  /** For each key of the file: its first row times two, plus one once it is revoked. */
  readonly #earlier: DigestTable

  constructor(run: Run) {
    this.#run = run
    this.#earlier = new DigestTable(run.total)
  }

  async onCandidate(
    candidate: Candidate,
    held: Key | undefined,
    isClaimed: boolean,
    owners: Owners,
    now: Date,
  ): Promise<Decision> {
    const { row, hash } = candidate
    const revokes = candidate.status === 'revoked'
    const repeated = this.#ifRepeated(hash, revokes)
    if (repeated) return repeated
    if (held) {
      if (!held.revokedAt && !owners.isOwner(candidate.owner, held.clientId)) {
        const ending = hasEnded(candidate, now) ? candidate : undefined
        return this.onRejection(
          { row, problem: 'The key belongs to another client here.', ending },
          held,
          now,
        )
      }
      this.#remember(hash, row, revokes || held.revokedAt !== null)
      if (held.revokedAt) return STAYS_REVOKED
      if (revokes) return { outcome: 'revoked' }
      const decision = this.#compare(candidate, held, now)
      if (!owners.exceedsPlan(candidate)) return decision
      const message = sentences(decision.message, OVER_PLAN)
      return { ...decision, message, ...(decision.outcome === 'unchanged' && { differs: true }) }
    }
    if (isClaimed) return rejected('The key belongs to another environment of the team, or to a deleted one.')
    const { problem, note } = await owners.admit(candidate)
    if (problem) return rejected(problem)
    this.#remember(hash, row, revokes)
    const { isSpent, hasNoPlan, limits } = candidate
    if (isSpent) this.counts.spent++
    if (hasNoPlan) this.counts.withoutPlan++
    const sizes = limits.map(
      ({ limit, per, until }) =>
        `${limit} ${until ? 'until its refill' : per === 'total' ? 'in total' : `per ${per}`}`,
    )
    const limited = sizes.length > 0 && `It is limited to ${sizes.join(' and ')}.`
    return { outcome: 'imported', message: sentences(isSpent ? SPENT : limited, hasNoPlan && NO_PLAN, note) }
  }

  /** A row that cannot be imported can still end its key: a deleted user's rows often have no owner left. */
  onRejection({ row, problem, ending }: Rejection, held: Key | undefined, now: Date): Decision {
    if (ending?.status === 'revoked') {
      const repeated = this.#ifRepeated(ending.hash, true)
      if (repeated) return repeated
      this.#remember(ending.hash, row, true)
      if (!held) return rejected(problem)
      return held.revokedAt
        ? STAYS_REVOKED
        : { outcome: 'revoked', message: `${problem} The stored key is revoked all the same.` }
    }
    if (!ending || !held || held.revokedAt) return rejected(problem)
    const { status, expiresAt } = ending
    const { narrowing } = compare({ ...held, status, expiresAt }, held, new Set(), now)
    if (!narrowing) return rejected(problem)
    if (this.#run.narrow) {
      return { outcome: 'narrowed', message: `${problem} The stored key is stopped all the same.`, narrowing }
    }
    return rejected(`${problem} The row ends the stored key, which only a run that narrows follows.`)
  }

  #ifRepeated(hash: string, revokes: boolean): Decision | undefined {
    // Hashed again, since a file's own hashes need not be spread evenly.
    const earlier = this.#earlier.get(hashKey(hash))
    if (earlier === undefined) return undefined
    const firstRow = Math.floor(earlier / 2)
    const message = `Row ${firstRow} has the same key.`
    if (!revokes || earlier % 2 === 1) return rejected(message)
    this.#remember(hash, firstRow, true)
    return { outcome: 'revoked', message }
  }

  #remember(hash: string, row: number, isRevoked: boolean): void {
    this.#earlier.set(hashKey(hash), row * 2 + Number(isRevoked))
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
