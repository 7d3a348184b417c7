import { setTimeout as sleep } from 'node:timers/promises'
import { LRUCache } from 'lru-cache'
import {
  failureCode,
  isConnectionLoss,
  isLockTimeout,
  isOutage,
  toPlatformError,
  UNIQUE_VIOLATION,
} from '../../kernel/database/failures.ts'
import { PlatformError } from '../../kernel/errors.ts'
import { sizeOf } from '../../kernel/operations/budget.ts'
import { type Platform, perPlatform } from '../../kernel/platform/platform.ts'
import { inSpan } from '../../kernel/platform/tracer.ts'
import { startBatchSpan } from './batch-span.ts'
import { type Answer, type Caller, corrections, Lane, type Part, toSubmission } from './lane.ts'
import { roundTrip } from './round-trip.ts'
import type { Decided, PreparedCheck, Submission } from './submission.ts'

/** With this many full queues, a node is full, and each environment has that much less room. */
const QUEUES_PER_NODE = 10
/** Shed checks are held too, until their caller is heard. If no batch returns for this long, they would pile up. */
const STALLED_MS = 2000
const REMEMBERED_KEYS = 20_000
/** A batch may meet several of a dead server's connections before the pool has noticed. */
const MAX_LOSSES = 4
const LOSS_PAUSE_MS = 40

/** An environment has at most one round trip in flight; what arrives meanwhile forms the next. */
interface Track {
  teamId: string
  lane: Lane
  held: number
  /** Since when its batch has run, or waited for a connection. */
  busySince: number | undefined
}

/**
 * Gathers waiting checks into batches, with no timer: an idle environment starts at once. A second batch in
 * flight would gain nothing, since it could only wait for the environment's lock.
 */
class GroupCommit {
  readonly #platform: Platform
  readonly #tracks = new Map<string, Track>()
  /** Those that wait for a connection, in turn. */
  readonly #ready: Track[] = []
  readonly #running = new Set<Track>()
  /** Whose key a hash was at its last verdict. It decides only whose turn a check waits for. */
  readonly #owners = new LRUCache<string, string>({ max: REMEMBERED_KEYS })

  constructor(platform: Platform) {
    this.#platform = platform
  }

  /** Gives nothing if the submission is turned away whole. */
  async submit(submission: Submission): Promise<Answer | undefined> {
    const { metrics, settings } = this.#platform
    const { checks, outcomes, badKeys } = submission
    const nodeIsFull = metrics.queuedChecks >= settings.maxQueuedChecks * QUEUES_PER_NODE
    const capacity = settings.maxQueuedChecks / (nodeIsFull ? QUEUES_PER_NODE : 1)
    const track = this.#trackOf(submission)
    const since = performance.now()
    // The last resort, since the SDK of release 0.1.0 takes the error for an outage.
    if (track.held >= capacity && since - (track.busySince ?? since) > STALLED_MS) {
      metrics.shedChecks += checks.length
      return undefined
    }

    const weight = Math.max(
      1,
      checks.length,
      corrections(submission),
      outcomes.length,
      Math.ceil(badKeys.length / 10),
    )
    track.held += weight
    metrics.queuedChecks += weight
    try {
      return await new Promise<Answer>((resolve, reject) => {
        const answer = { verdicts: [], settled: [], secretsVersion: 0, heard: false }
        const caller = {
          submission,
          answer,
          left: checks.length,
          claimBytes: 0,
          since,
          ended: false,
          request: this.#platform.tracer?.request(),
          resolve,
          reject,
        }
        track.lane.add(caller, this.#clientOf, capacity)
        if (track.busySince === undefined) this.#ready.push(track)
        track.busySince ??= since
        this.#startTracks()
      })
    } finally {
      track.held -= weight
      metrics.queuedChecks -= weight
    }
  }

  #trackOf({ environment: { id, teamId } }: Submission): Track {
    let track = this.#tracks.get(id)
    if (!track) {
      const lane = new Lane(() => this.#platform.metrics.shedChecks++)
      track = { teamId, lane, held: 0, busySince: undefined }
      this.#tracks.set(id, track)
    }
    return track
  }

  /** Nothing for a key that neither an app verified nor this node knows. */
  readonly #clientOf = ({ hash, adoptable }: PreparedCheck): string | undefined =>
    hash ? (this.#owners.get(hash) ?? (adoptable ? hash : undefined)) : undefined

  #startTracks(): void {
    const connections = this.#platform.settings.databasePoolSize
    while (this.#running.size < connections) {
      // No team holds more than half of the connections, so a flood leaves room for the others.
      const next = this.#ready.findIndex(
        ({ teamId }) => [...this.#running].filter((each) => each.teamId === teamId).length < connections / 2,
      )
      if (next < 0) return
      void this.#run(this.#ready.splice(next, 1)[0] as Track)
    }
  }

  async #run(track: Track): Promise<void> {
    const { lane } = track
    this.#running.add(track)
    await this.#decide(lane, lane.takeBatch())
    this.#running.delete(track)
    track.busySince = lane.isEmpty ? undefined : performance.now()
    if (!lane.isEmpty) this.#ready.push(track)
    this.#startTracks()
  }

  /** Decides a batch, or deals with its failure. It never throws. */
  async #decide(lane: Lane, batch: Part[], lookBack = false, losses = 0): Promise<void> {
    if (batch.length === 0) return
    const { metrics, logger, primary, tracer } = this.#platform
    const startedAt = performance.now()
    try {
      const span = tracer && startBatchSpan(tracer, batch)
      const result = await inSpan(span, roundTrip(this.#platform, batch.map(toSubmission), lookBack))
      metrics.batches++
      metrics.batchSeconds += (performance.now() - startedAt) / 1000
      if ('decided' in result) {
        for (const [index, part] of batch.entries()) this.#record(part, result.decided[index] as Decided)
        return
      }
      for (const [index, { caller }] of batch.entries()) {
        const fault = result.faults[index]
        // Its nonce may be there because the lost commit went through. Its app will send the checks again.
        if (fault === 'replayed' && losses > 0) end(caller).reject(answerLost())
        else if (fault) end(caller).resolve({ ...caller.answer, fault })
      }
      const faultless = batch.filter(({ caller }) => !caller.ended)
      await this.#decide(lane, faultless, lookBack, losses)
    } catch (error) {
      // It may have committed, so the next primary's log is asked first.
      if (isConnectionLoss(error) && losses < MAX_LOSSES && (await primary.regain())) {
        await sleep(losses * LOSS_PAUSE_MS)
        return this.#decide(lane, batch, true, losses + 1)
      }
      const isBusy = isLockTimeout(error)
      // The database is there, and busy. What has neither checks nor corrections needs no lock, and can still be heard.
      if (isBusy && batch.some((part) => part.places.length > 0 || hasCorrections(part))) {
        lane.shed(batch)
        const errands = lane.takeErrands()
        for (const { caller } of errands.filter(hasCorrections)) end(caller).reject(overloaded())
        return this.#decide(
          lane,
          errands.filter(({ caller }) => !caller.ended),
        )
      }
      // Unless the database is away, the failure is one sender's, such as a check that was sent twice.
      if (!isOutage(error) && (batch.length > 1 || (!lookBack && failureCode(error) === UNIQUE_VIOLATION))) {
        for (const part of batch) await this.#decide(lane, [part], true)
        return
      }
      const failure = isBusy ? overloaded() : toPlatformError(error, logger)
      // Left to wait, the others would be shed, and their apps would not learn of the outage.
      const others = isOutage(error) && !isBusy ? lane.clear() : []
      for (const caller of [...batch.map((part) => part.caller), ...others]) {
        if (isBusy && caller.answer.heard) end(caller).resolve(caller.answer)
        else end(caller).reject(failure)
      }
    }
  }

  #record({ caller, places }: Part, decided: Decided): void {
    const { verdicts, settled, secretsVersion, sharedQuota, isRecalling } = decided
    const { answer, submission } = caller
    for (const [index, verdict] of verdicts.entries()) {
      const place = places[index] as number
      answer.verdicts[place] = verdict
      const { hash } = submission.checks[place] as PreparedCheck
      if (typeof verdict === 'string') continue
      if (hash && verdict.clientId) this.#owners.set(hash, verdict.clientId)
      if (verdict.claims) caller.claimBytes += sizeOf(verdict.claims)
    }
    if (!answer.heard) answer.settled = settled
    answer.secretsVersion = secretsVersion
    answer.sharedQuota = sharedQuota
    answer.isRecalling ||= isRecalling
    answer.heard = true
    caller.left -= places.length
    if (caller.left === 0) end(caller).resolve(answer)
  }
}

function hasCorrections({ caller }: Part): boolean {
  return !caller.answer.heard && corrections(caller.submission) > 0
}

function end(caller: Caller): Caller {
  caller.ended = true
  return caller
}

function answerLost(): PlatformError {
  return new PlatformError('UNAVAILABLE', 'The database failed over during this call. Send it again.')
}

/** The `retryAfter` tells it from an outage. An SDK takes it to mean that none of its live checks was decided. */
export function overloaded(): PlatformError {
  return new PlatformError('UNAVAILABLE', 'Too many checks are waiting. Try again shortly.', {
    retryAfter: 1,
  })
}

export const groupCommit = perPlatform((platform) => new GroupCommit(platform))
