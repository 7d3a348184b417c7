import { FairQueue } from '@apikee/protocol/fair-queue'
import type { CheckVerdict } from '@apikee/protocol/messages'
import type { TracedRequest } from '../../kernel/platform/tracer.ts'
import {
  type Decided,
  MAX_CLAIM_BYTES,
  type PreparedCheck,
  type SenderFault,
  type Submission,
} from './submission.ts'

const MAX_BATCH_WEIGHT = 1000
/** One client's checks in a batch. Others wait for the batch, so it is small while there are others. */
const SHARE = { alone: 250, inCompany: 32 }
/** A refund or a settlement holds the lock as long as several outcomes do. */
const CORRECTION_WEIGHT = 10
const COMPANY_MS = 2000
const OVERFULL = 5
/** What a client still has waiting this long after its turn is shed, before the SDK's 3 seconds are over. */
const MAX_WAIT_MS = 2000

/** Anyone can make up keys, so they wait by address. Past this many addresses, the rest share one turn. */
const STRANGERS_TURNS = 8

export interface Answer extends Decided {
  /** With a fault, `verdicts` has gaps. */
  fault?: SenderFault
  /** Its nonce is claimed. */
  heard: boolean
}

/** A submission, from its arrival until it is answered. */
export interface Caller {
  submission: Submission
  answer: Answer
  /** Checks that have no verdict yet. */
  left: number
  /** Of the verdicts that it has so far. */
  claimBytes: number
  since: number
  ended: boolean
  request?: TracedRequest
  resolve(answer: Answer): void
  reject(error: unknown): void
}

/** What one batch holds of one caller's submission. */
export interface Part {
  caller: Caller
  places: number[]
}

interface Queued {
  caller: Caller
  place: number
}

/** One environment's waiting checks on this node. Batches take its clients in turn. */
export class Lane {
  readonly #queue = new FairQueue<Queued>()
  /** Callers with no check left to decide, which must still be heard: for their corrections, outcomes and nonce. */
  readonly #errands: Caller[] = []
  readonly #strangers = new Set<string>()
  readonly #onShed: (count: number) => void
  #companyAt = Number.NEGATIVE_INFINITY

  constructor(onShed: (count: number) => void) {
    this.#onShed = onShed
  }

  get isEmpty(): boolean {
    return this.#queue.size === 0 && this.#errands.length === 0
  }

  /** Past `capacity` it sheds the checks of clients that already have a turn's worth waiting; far past it, all. */
  add(caller: Caller, clientOf: (check: PreparedCheck) => string | undefined, capacity: number): void {
    const queue = this.#queue
    const { checks } = caller.submission
    if (checks.length === 0) this.#errands.push(caller)
    const clients = checks.map((check) => clientOf(check) ?? this.#turnOfStranger(check))
    const allowed = queue.size >= OVERFULL * capacity ? 0 : SHARE.inCompany
    const crowding =
      queue.size >= capacity ? new Set(clients.filter((each) => queue.sizeOf(each) >= allowed)) : null
    for (const [place, client] of clients.entries()) {
      const queued = { caller, place }
      if (crowding?.has(client) && !isDeferred(queued)) this.#shed(queued)
      else queue.push(client, queued)
    }
    // A client that asks one thing at a time, or a few, is the kind that would notice a long batch.
    if (clients.some((client) => queue.sizeOf(client) <= 4)) this.#companyAt = caller.since
  }

  takeBatch(): Part[] {
    const now = performance.now()
    const share = now - this.#companyAt < COMPANY_MS ? SHARE.inCompany : SHARE.alone
    let room = MAX_BATCH_WEIGHT
    const taken = this.#queue.take(
      share,
      () => room-- > 0,
      (rest) => this.#withoutOverdue(rest, now - MAX_WAIT_MS),
    )
    for (const turn of this.#strangers) if (this.#queue.sizeOf(turn) === 0) this.#strangers.delete(turn)
    const parts = new Map<Caller, Part>()
    for (const { caller, place } of taken) {
      const part = parts.get(caller)
      if (part) part.places.push(place)
      else if (!caller.ended) parts.set(caller, { caller, places: [place] })
    }
    for (const { places } of parts.values()) places.sort((a, b) => a - b)
    return this.takeErrands().concat([...parts.values()])
  }

  takeErrands(): Part[] {
    let room = 5 * MAX_BATCH_WEIGHT
    const end = this.#errands.findIndex(({ submission }) => {
      const isFull = room <= 0
      room -= 1 + submission.outcomes.length + CORRECTION_WEIGHT * corrections(submission)
      return isFull
    })
    const taken = this.#errands.splice(0, end < 0 ? this.#errands.length : end)
    return taken.filter((caller) => !caller.ended).map((caller) => ({ caller, places: [] }))
  }

  /** For a batch that could not be decided. Its callers come back as errands. */
  shed(parts: Part[]): void {
    for (const { caller, places } of parts) {
      if (places.length === 0) this.#errands.push(caller)
      for (const place of places) this.#shed({ caller, place })
    }
  }

  /** Empties the lane, and gives everyone who waited in it. */
  clear(): Set<Caller> {
    return new Set([...this.#errands.splice(0), ...this.#queue.takeAll().map(({ caller }) => caller)])
  }

  #turnOfStranger({ ip }: PreparedCheck): string {
    const turn = `from ${ip}`
    if (this.#strangers.size < STRANGERS_TURNS) this.#strangers.add(turn)
    return this.#strangers.has(turn) ? turn : 'from elsewhere'
  }

  #withoutOverdue(rest: Queued[], cutOff: number): Queued[] {
    if ((rest[0] as Queued).caller.since >= cutOff) return rest
    return rest.filter((queued) => {
      if (queued.caller.since >= cutOff || isDeferred(queued)) return true
      this.#shed(queued)
      return false
    })
  }

  #shed({ caller, place }: Queued): void {
    if (caller.ended) return
    caller.answer.verdicts[place] = shedVerdict()
    this.#onShed(1)
    if (--caller.left === 0) this.#errands.push(caller)
  }
}

export function corrections({ refunds, settlements }: Submission): number {
  return refunds.length + settlements.length
}

export function shedVerdict(): CheckVerdict {
  return { success: false, reason: 'OVERLOADED', retryAfter: 1 }
}

/** Usage that was served is never shed for its client's flood: sending it again would only lengthen the queue. */
function isDeferred({ caller, place }: Queued): boolean {
  return (caller.submission.checks[place] as PreparedCheck).deferred
}

/** The nonce and the corrections go with a submission's first part. Outcomes go with its last, since none may precede its check. */
export function toSubmission({ caller, places }: Part): Submission {
  const { submission, answer, left } = caller
  if (places.length === submission.checks.length) return submission
  const isLast = places.length === left
  const checks = places.map((place) => submission.checks[place] as PreparedCheck)
  const isFull = caller.claimBytes > MAX_CLAIM_BYTES
  return {
    ...submission,
    stamp: answer.heard ? undefined : submission.stamp,
    refunds: answer.heard ? [] : submission.refunds,
    settlements: answer.heard ? [] : submission.settlements,
    checks: isFull ? checks.map((check) => ({ ...check, answerIsFull: true })) : checks,
    outcomes: isLast ? submission.outcomes : [],
    badKeys: isLast ? submission.badKeys : [],
  }
}
