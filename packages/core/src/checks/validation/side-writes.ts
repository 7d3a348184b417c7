import { sql } from 'drizzle-orm'
import { LRUCache } from 'lru-cache'
import type { Database } from '../../kernel/database/connect.ts'
import { isDeadlock, isLockTimeout, toPlatformError } from '../../kernel/database/failures.ts'
import { type Platform, perPlatform } from '../../kernel/platform/platform.ts'
import { urgentPoolSize } from '../../kernel/platform/settings.ts'

// Adopting keys and registering endpoints need locks that an import or a bulk change may hold for long.
// A whole envelope waits for them, and an SDK that times out fails open, so the envelope gives up
// instead, and the write waits for its turn in the background.

export const LOCK_WAIT_MS = 400
/** Once a lock has proved to be held for long, writes hardly wait for it, for `HELD_UP_MS`. */
const HELD_UP_LOCK_WAIT_MS = 5
const HELD_UP_MS = 5000
/** For the queue and the work together. An envelope may make two such writes within the SDK's 3 seconds. */
const DEADLINE_MS = 1200
/** Connections that writes leave to look-ups. */
const RESERVED_CONNECTIONS = 2
/** Writes of one lane that wait in the background. What does not fit comes back with its next request. */
const MAX_POSTPONED = 20

export const GAVE_UP = Symbol('gave up')

type Work<Result> = (tx: Database) => Promise<Result>

interface Waiting {
  lane: string
  run(): Promise<void>
}

class SideWrites {
  /** Tests raise these, so that a slow machine sheds nothing. */
  lockWaitMs = LOCK_WAIT_MS
  deadlineMs = DEADLINE_MS
  readonly #platform: Platform
  readonly #connections: number
  readonly #waiting = new Set<Waiting>()
  readonly #running = new Set<string>()
  readonly #postponed = new Map<string, Work<unknown>[]>()
  readonly #heldUp = new LRUCache<string, true>({ max: 10_000, ttl: HELD_UP_MS, ttlResolution: 0 })

  constructor(platform: Platform) {
    this.#platform = platform
    this.#connections = urgentPoolSize(platform.settings) - RESERVED_CONNECTIONS
  }

  /**
   * Runs `work` in a transaction. A `lane` names the lock that it needs: each lane has one write under way, so
   * one locked environment takes one connection. After `GAVE_UP` the work may still be done.
   */
  attempt<Result>(lane: string, work: Work<Result>): Promise<Result | typeof GAVE_UP> {
    return new Promise((resolve, reject) => {
      const deadline = setTimeout(() => {
        this.#waiting.delete(waiting)
        resolve(GAVE_UP)
      }, this.deadlineMs)
      const run = (): Promise<void> =>
        this.#transact(lane, work)
          .then(resolve, reject)
          .finally(() => clearTimeout(deadline))
      const waiting = { lane, run }
      this.#waiting.add(waiting)
      this.#start()
    })
  }

  #start(): void {
    for (const waiting of this.#waiting) {
      if (this.#running.size >= this.#connections) return
      if (this.#running.has(waiting.lane)) continue
      this.#waiting.delete(waiting)
      this.#running.add(waiting.lane)
      void waiting.run().then(() => {
        this.#running.delete(waiting.lane)
        this.#start()
      })
    }
  }

  async #transact<Result>(lane: string, work: Work<Result>): Promise<Result | typeof GAVE_UP> {
    const isHeldUp = this.#heldUp.has(lane)
    const wait = isHeldUp ? HELD_UP_LOCK_WAIT_MS : this.lockWaitMs
    try {
      const result = await this.#platform.urgentDb.transaction(async (tx) => {
        await tx.execute(sql`select set_config('lock_timeout', ${String(wait)}, true)`)
        return work(tx)
      })
      this.#heldUp.delete(lane)
      return result
    } catch (error) {
      if (!isLockTimeout(error) && !isDeadlock(error)) throw error
      if (!isHeldUp) this.#heldUp.set(lane, true)
      void this.#postpone(lane, work)
      return GAVE_UP
    }
  }

  /** An import lets go of its lock only between two batches, and only to whoever is waiting for it then. */
  async #postpone(lane: string, work: Work<unknown>): Promise<void> {
    const waiting = this.#postponed.get(lane)
    if (waiting) {
      if (waiting.length < MAX_POSTPONED) waiting.push(work)
      return
    }
    const works = [work]
    this.#postponed.set(lane, works)
    try {
      await this.#platform.db.transaction(async (tx) => {
        await tx.execute(sql`select set_config('lock_timeout', ${String(HELD_UP_MS)}, true)`)
        for (const each of works) await each(tx)
      })
    } catch (error) {
      // This logs what is unexpected. Nobody waits for the answer.
      if (!isLockTimeout(error)) toPlatformError(error, this.#platform.logger)
    } finally {
      this.#postponed.delete(lane)
    }
  }
}

export const sideWrites = perPlatform((platform) => new SideWrites(platform))
