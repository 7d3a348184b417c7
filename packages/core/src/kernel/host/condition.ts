import type { Pool } from '../database/connect.ts'
import { isOutage, type Trouble, troubleOf, warningOf } from '../database/failures.ts'
import type { Logger, Platform, Timer } from '../platform/platform.ts'

export type Condition = 'ok' | 'database_unavailable' | 'no_primary' | 'no_standby' | Trouble

/** Small writes still fit into the pages that a full disk has, so one success proves nothing. */
const QUIET_MS = 10_000
const PROBE_EVERY_MS = 2000

/** A mebibyte in a new file, which is dropped at once and adds next to nothing to the write-ahead log. */
const PROBE = `
  create temporary table apikee_probe on commit drop as
  select repeat('x', 1000) from generate_series(1, 1000)`

type Parts = Pick<Platform, 'ping' | 'urgentDb' | 'validationPool'>

/** Knows why the database fails, from the failures that this node has met. No query asks PostgreSQL for free space. */
export class ConditionWatch {
  /** Whoever meets a failure of the database logs it, so the log is the one place that sees them all. */
  readonly logger: Logger
  readonly #timer: Timer
  #fullAt: number | undefined
  #isFull = false
  #probedAt = Number.NEGATIVE_INFINITY
  #lastFailure: Failure = {}

  constructor(logger: Logger, timer: Timer) {
    this.#timer = timer
    this.logger = {
      info: (fields, message) => logger.info(fields, message),
      error: (fields, message) => logger.error(fields, message),
      warn: (fields: Failure & { error?: Failure }, message) => {
        this.#note(fields.error ?? fields)
        logger.warn(fields, message)
      },
    }
  }

  /** With `isDiskLow`, a write is tried even though none has failed. */
  async read({ ping, urgentDb, validationPool }: Parts, isDiskLow = false): Promise<Condition> {
    try {
      await ping()
    } catch {
      // PostgreSQL stops when its write-ahead log does not fit.
      if (this.#isFull || isDiskLow) return 'disk_full'
      if (this.#lastFailure.code === 'NO_PRIMARY') return 'no_primary'
      if (this.#lastFailure.code === 'NO_STANDBY') return 'no_standby'
      return troubleOf(this.#lastFailure) ?? 'database_unavailable'
    }
    if ((this.#isFull || isDiskLow) && (await this.#isStillFull(urgentDb))) return 'disk_full'
    return (await isReadOnly(validationPool)) ? 'read_only' : 'ok'
  }

  #note(failure: Failure): void {
    if (!failure.code) return
    this.#lastFailure = failure
    // One large sort can use up the disk for a moment. That must not take the node out of service.
    if (troubleOf(failure) !== 'disk_full' || /pgsql_tmp|temporary file/.test(failure.message ?? '')) return
    this.#fullAt = this.#timer.now()
    this.#isFull = true
  }

  async #isStillFull(db: Parts['urgentDb']): Promise<boolean> {
    const now = this.#timer.now()
    const isRecent = this.#fullAt !== undefined && now - this.#fullAt < QUIET_MS
    if (isRecent || now - this.#probedAt < PROBE_EVERY_MS) return this.#isFull
    this.#probedAt = now
    const wasFull = this.#isFull
    // A role that may make no temporary table goes by its ordinary writes alone.
    const isFull = await db.execute(PROBE).then(
      () => false,
      (error) => (isOutage(error) ? wasFull || troubleOf(error) === 'disk_full' : false),
    )
    if (this.#fullAt !== undefined && this.#fullAt >= now) return true
    this.#isFull = isFull
    if (isFull && !wasFull) this.logger.warn({}, warningOf('disk_full'))
    if (wasFull && !isFull) this.logger.info({}, "The database's disk has room again")
    return isFull
  }
}

/** The database has just answered, so a failure here says only that this pool is busy. */
function isReadOnly(db: Pool): Promise<boolean> {
  return db`show transaction_read_only`.then(
    ([row]) => row?.transaction_read_only === 'on',
    () => false,
  )
}

interface Failure {
  code?: string
  message?: string
}
