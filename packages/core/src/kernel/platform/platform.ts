import type { Channel } from '../channel/channel.ts'
import type { Database, Pool } from '../database/connect.ts'
import type { Primary } from '../database/primary/primary.ts'
import type { UnconfirmedCommits } from '../database/primary/unconfirmed.ts'
import type { Condition } from '../host/condition.ts'
import type { Metrics } from './metrics.ts'
import type { Settings } from './settings.ts'
import type { Tracer } from './tracer.ts'
import type { Vault } from './vault.ts'

type LogMethod = (fields: object, message: string) => void

export interface Logger {
  info: LogMethod
  warn: LogMethod
  error: LogMethod
}

export interface Clock {
  /** Unix milliseconds. */
  now(): number
}

/** Measures waits, whatever happens to the time of day. */
export interface Timer {
  now(): number
  sleep(ms: number): Promise<void>
}

export interface RollUpOptions {
  /** By default, every team's. */
  teamId?: string
  stopping?: AbortSignal
}

/** One node's connections and secrets. */
export interface Platform {
  readonly db: Database
  /** The driver's pool under `db`, for what Drizzle cannot do, such as COPY. */
  readonly pool: Pool
  /** Kept apart so that slow reports and admin work never delay a verdict. */
  readonly validationPool: Pool
  /**
   * For the rest of what a verdict waits for, such as finding its server key and environment. Nothing slow
   * runs here, and nothing waits long for a lock.
   */
  readonly urgentDb: Database
  /** Where all three pools lead. */
  readonly primary: Primary
  readonly unconfirmed: UnconfirmedCommits
  readonly vault: Vault
  readonly channel: Channel
  readonly clock: Clock
  readonly timer: Timer
  readonly logger: Logger
  readonly metrics: Metrics
  /** Unset while traces are off. */
  readonly tracer: Tracer | undefined
  readonly settings: Settings
  readonly publicUrl: string
  /** Throws `UNAVAILABLE` unless the database answers. */
  ping(): Promise<void>
  /** Whether the database can be written to, and else why not. `isDiskLow` is for a host that can see its disk. */
  condition(isDiskLow?: boolean): Promise<Condition>
  /** Afterwards the rollups hold every verdict that had been given before the call. */
  rollUp(options: RollUpOptions): Promise<void>
  /** Afterwards no app admits under a lease what a committed change forbids. Null is any team. */
  recall(teamId: string | null): Promise<void>
  startJobs(): void
  /** Lets running work finish, then closes the connections. */
  close(): Promise<void>
}

export function portalUrlOf({ settings, publicUrl }: Platform): string {
  return settings.portalUrl ?? `${publicUrl}/portal`
}

/** State that a module keeps for each platform, such as a cache, made on first use. */
export function perPlatform<State>(create: (platform: Platform) => State): (platform: Platform) => State {
  const states = new WeakMap<Platform, State>()
  return (platform) => {
    let state = states.get(platform)
    if (state === undefined) {
      state = create(platform)
      states.set(platform, state)
    }
    return state
  }
}
