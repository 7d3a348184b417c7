import { failureCode, isOutage, toPlatformError, UNIQUE_VIOLATION } from '../database/failures.ts'
import { PlatformError } from '../errors.ts'
import { type Platform, perPlatform } from '../platform/platform.ts'
import { roundTrip } from './round-trip.ts'
import type { Decided, SenderFault, Submission } from './submission.ts'

const MAX_BATCH_WEIGHT = 2000
/** By then the SDK has given up on it. */
const MAX_WAIT_MS = 5000
/** How many teams with full queues a node holds. */
const FULL_TEAMS_PER_NODE = 10

interface Waiting {
  submission: Submission
  weight: number
  since: number
  resolve(result: Decided | SenderFault): void
  reject(error: unknown): void
}

interface TeamLoad {
  id: string
  weight: number
  running: number
}

/** One environment's queue. It has at most one round trip in flight; what arrives meanwhile forms the next. */
interface Lane {
  envId: string
  team: TeamLoad
  waiting: Waiting[]
}

/** Gathers waiting checks into batches, with no timer: an idle lane starts at once. */
class GroupCommit {
  readonly #platform: Platform
  readonly #lanes = new Map<string, Lane>()
  readonly #teams = new Map<string, TeamLoad>()
  /** Lanes that wait for a connection, in turn. */
  readonly #ready: Lane[] = []
  #running = 0

  constructor(platform: Platform) {
    this.#platform = platform
  }

  submit(submission: Submission): Promise<Decided | SenderFault> {
    const { metrics, settings } = this.#platform
    const { id: envId, teamId } = submission.environment
    const weight = Math.max(
      1,
      submission.checks.length,
      submission.outcomes.length,
      submission.badKeys.length / 10,
    )
    const team = this.#teams.get(teamId) ?? { id: teamId, weight: 0, running: 0 }
    const { maxQueuedChecks } = settings
    if (team.weight >= maxQueuedChecks || metrics.queuedChecks >= maxQueuedChecks * FULL_TEAMS_PER_NODE) {
      metrics.shedChecks += submission.checks.length
      return Promise.reject(overloaded())
    }
    this.#teams.set(teamId, team)
    team.weight += Math.ceil(weight)
    metrics.queuedChecks += Math.ceil(weight)

    return new Promise((resolve, reject) => {
      const waiting = { submission, weight: Math.ceil(weight), since: performance.now(), resolve, reject }
      const lane = this.#lanes.get(envId)
      if (lane) {
        lane.waiting.push(waiting)
        return
      }
      const opened = { envId, team, waiting: [waiting] }
      this.#lanes.set(envId, opened)
      this.#ready.push(opened)
      this.#startLanes()
    })
  }

  #startLanes(): void {
    const connections = this.#platform.settings.databasePoolSize
    while (this.#running < connections) {
      // No team holds more than half of the connections, so a flood leaves room for the others.
      const next = this.#ready.findIndex((lane) => lane.team.running < connections / 2)
      if (next < 0) return
      void this.#run(this.#ready.splice(next, 1)[0] as Lane)
    }
  }

  async #run(lane: Lane): Promise<void> {
    const { team } = lane
    this.#running++
    team.running++
    const { batch, weight } = takeBatch(lane)
    await this.#settle(batch)

    this.#running--
    team.running--
    team.weight -= weight
    this.#platform.metrics.queuedChecks -= weight
    if (team.weight === 0) this.#teams.delete(team.id)
    if (lane.waiting.length > 0) this.#ready.push(lane)
    else this.#lanes.delete(lane.envId)
    this.#startLanes()
  }

  /** Answers everyone in the batch, and never throws. */
  async #settle(batch: Waiting[], lookBack = false): Promise<void> {
    if (batch.length === 0) return
    const { metrics, logger } = this.#platform
    const startedAt = performance.now()
    try {
      const result = await roundTrip(
        this.#platform,
        batch.map((each) => each.submission),
        lookBack,
      )
      metrics.batches++
      metrics.batchSeconds += (performance.now() - startedAt) / 1000
      const answers = 'decided' in result ? result.decided : result.faults
      const unanswered: Waiting[] = []
      for (const [index, waiting] of batch.entries()) {
        const answer = answers[index]
        if (answer) waiting.resolve(answer)
        else unanswered.push(waiting)
      }
      await this.#settle(unanswered, lookBack)
    } catch (error) {
      // Unless the database is away, the failure is one sender's, such as a check that was sent twice.
      const worthRetrying = batch.length > 1 || (!lookBack && failureCode(error) === UNIQUE_VIOLATION)
      if (!isOutage(error) && worthRetrying) {
        for (const waiting of batch) await this.#settle([waiting], true)
        return
      }
      const failure = toPlatformError(error, logger)
      for (const waiting of batch) waiting.reject(failure)
    }
  }
}

function takeBatch(lane: Lane): { batch: Waiting[]; weight: number } {
  const tooOld = performance.now() - MAX_WAIT_MS
  const batch: Waiting[] = []
  let weight = 0
  let taken = 0
  for (const waiting of lane.waiting) {
    if (batch.length > 0 && weight + waiting.weight > MAX_BATCH_WEIGHT) break
    taken++
    weight += waiting.weight
    if (waiting.since < tooOld) waiting.reject(overloaded())
    else batch.push(waiting)
  }
  lane.waiting.splice(0, taken)
  return { batch, weight }
}

function overloaded(): PlatformError {
  return new PlatformError('UNAVAILABLE', 'Too many checks are waiting. Try again shortly.', {
    retryAfter: 1,
  })
}

export const groupCommit = perPlatform((platform) => new GroupCommit(platform))
