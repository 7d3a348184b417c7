import { sql } from 'drizzle-orm'
import { LRUCache } from 'lru-cache'
import type { Database } from '../database/connect.ts'
import { isDeadlock, isLockTimeout } from '../database/failures.ts'
import { type Platform, perPlatform } from '../platform/platform.ts'
import { urgentPoolSize } from '../platform/settings.ts'

// Adopting keys and registering endpoints need locks that an import or a bulk change may hold for long.
// A whole envelope waits for them, and an SDK that times out fails open, so they give up instead.

const LOCK_WAIT_MS = 400
/** Once a lock has proved to be held for long, writes hardly wait for it, for `HELD_UP_MS`. */
const HELD_UP_LOCK_WAIT_MS = 5
const HELD_UP_MS = 5000
/** For the queue and the work together. An envelope may make two such writes within the SDK's 3 seconds. */
const DEADLINE_MS = 1200
/** Connections that writes leave to look-ups. */
const RESERVED_CONNECTIONS = 2

export const GAVE_UP = Symbol('gave up')

interface Waiting {
  lane: string
  run(): Promise<void>
}

class SideWrites {
  readonly #db: Database
  readonly #connections: number
  readonly #waiting = new Set<Waiting>()
  readonly #running = new Set<string>()
  readonly #heldUp = new LRUCache<string, true>({ max: 10_000, ttl: HELD_UP_MS, ttlResolution: 0 })

  constructor({ urgentDb, settings }: Platform) {
    this.#db = urgentDb
    this.#connections = urgentPoolSize(settings) - RESERVED_CONNECTIONS
  }

  /**
   * Runs `work` in a transaction. A `lane` names the lock that it needs: each lane has one write under way, so
   * one locked environment takes one connection. Work that overruns the deadline may still commit.
   */
  attempt<Result>(lane: string, work: (tx: Database) => Promise<Result>): Promise<Result | typeof GAVE_UP> {
    return new Promise((resolve, reject) => {
      const deadline = setTimeout(() => {
        this.#waiting.delete(waiting)
        resolve(GAVE_UP)
      }, DEADLINE_MS)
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

  async #transact<Result>(
    lane: string,
    work: (tx: Database) => Promise<Result>,
  ): Promise<Result | typeof GAVE_UP> {
    const isHeldUp = this.#heldUp.has(lane)
    const wait = isHeldUp ? HELD_UP_LOCK_WAIT_MS : LOCK_WAIT_MS
    try {
      const result = await this.#db.transaction(async (tx) => {
        await tx.execute(sql`select set_config('lock_timeout', ${String(wait)}, true)`)
        return work(tx)
      })
      this.#heldUp.delete(lane)
      return result
    } catch (error) {
      if (!isLockTimeout(error) && !isDeadlock(error)) throw error
      if (!isHeldUp) this.#heldUp.set(lane, true)
      return GAVE_UP
    }
  }
}

export const sideWrites = perPlatform((platform) => new SideWrites(platform))
