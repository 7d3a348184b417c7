import { setTimeout as sleep } from 'node:timers/promises'
import { recall } from './checks/leases/recall.ts'
import * as jobs from './jobs.ts'
import { Channel } from './kernel/channel/channel.ts'
import { openPool, withDrizzle } from './kernel/database/connect.ts'
import { toPlatformError } from './kernel/database/failures.ts'
import { prepareDatabase } from './kernel/database/prepare.ts'
import { parseDatabaseUrl } from './kernel/database/url.ts'
import { ConditionWatch } from './kernel/host/condition.ts'
import { startScheduler } from './kernel/jobs/scheduler.ts'
import { Metrics } from './kernel/platform/metrics.ts'
import type { Clock, Logger, Platform, Timer } from './kernel/platform/platform.ts'
import { DEFAULT_SETTINGS, type Settings, urgentPoolSize } from './kernel/platform/settings.ts'
import type { Tracer } from './kernel/platform/tracer.ts'
import { rollUp } from './metering/usage/roll-up.ts'
import { observeTraffic } from './protection/fraud/observe.ts'

export interface PlatformOptions {
  databaseUrl: string
  masterKey: string
  publicUrl: string
  migrationsFolder: string
  logger: Logger
  settings?: Partial<Settings>
  clock?: Clock
  timer?: Timer
  tracer?: Tracer
  /** Sees the text of each query outside validation, never its parameters. */
  onQuery?: (text: string) => void
}

const TIMER: Timer = { now: () => performance.now(), sleep: (ms) => sleep(Math.max(0, ms)) }
const QUERY_TIMEOUT_SECONDS = 60
const VALIDATION_TIMEOUT_SECONDS = 5
const CLOSE_TIMEOUT_SECONDS = 10

/** Migrates the database, checks the master key and connects. */
export async function openPlatform(options: PlatformOptions): Promise<Platform> {
  const { databaseUrl, onQuery, clock = Date, timer = TIMER } = options
  const watch = new ConditionWatch(options.logger, timer)
  const { logger } = watch
  const settings = { ...DEFAULT_SETTINGS, ...options.settings }
  for (const warning of parseDatabaseUrl(databaseUrl).warnings) logger.warn({}, warning)
  const { vault, pooled } = await prepareDatabase(options)

  const size = settings.databasePoolSize
  const pool = openPool(databaseUrl, { size, queryTimeout: QUERY_TIMEOUT_SECONDS, onQuery })
  const validationPool = openPool(databaseUrl, {
    size,
    queryTimeout: VALIDATION_TIMEOUT_SECONDS,
    prepare: !pooled,
  })
  const urgentPool = openPool(databaseUrl, {
    size: urgentPoolSize(settings),
    queryTimeout: VALIDATION_TIMEOUT_SECONDS,
    onQuery,
  })
  let stopJobs: (() => Promise<void>) | undefined

  const platform: Platform = {
    db: withDrizzle(pool),
    pool,
    validationPool,
    urgentDb: withDrizzle(urgentPool),
    vault,
    channel: new Channel(vault.derive('channel'), clock),
    clock,
    timer,
    logger,
    metrics: new Metrics(),
    tracer: options.tracer,
    settings,
    publicUrl: options.publicUrl.replace(/\/+$/, ''),
    async ping() {
      try {
        await validationPool`select 1`
      } catch (error) {
        throw toPlatformError(error, logger)
      }
    },
    condition: (isDiskLow) => watch.read(platform, isDiskLow),
    rollUp: (which) => rollUp(platform, observeTraffic, which),
    recall: (teamId) => recall(platform, teamId),
    startJobs() {
      stopJobs ??= startScheduler(platform, Object.values(jobs))
    },
    async close() {
      await stopJobs?.()
      await Promise.all(
        [pool, validationPool, urgentPool].map((each) => each.end({ timeout: CLOSE_TIMEOUT_SECONDS })),
      )
    },
  }
  return platform
}
