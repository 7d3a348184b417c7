import type { LogRequest, LogResponse, RenewRequest, RenewResponse } from '@apikee/protocol/leases'
import { clearTimeout, setTimeout } from '../../tracing/timers.ts'

// All that the leases know of the world, so that a simulation can stand in for it.

export interface LeaseClock {
  /** Monotonic. It may stand still while the machine sleeps. */
  now(): number
  /** The time of day. It may jump. */
  wall(): number
  /** Gives the way to cancel. It keeps no process alive. */
  after(ms: number, run: () => void): () => void
}

/** Each call rejects with a `CallFailure`, and an answer that comes after that is never seen. */
export interface LeaseLink {
  renew(request: RenewRequest): Promise<RenewResponse>
  log(request: LogRequest): Promise<LogResponse>
}

export const SYSTEM_CLOCK: LeaseClock = {
  now: () => performance.now(),
  wall: () => Date.now(),
  after(ms, run) {
    const timer = setTimeout(run, Math.max(0, ms)).unref()
    return () => clearTimeout(timer)
  },
}
