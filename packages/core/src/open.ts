import { setTimeout as sleep } from 'node:timers/promises'
import { recallChanged } from './checks/leases/recall.ts'
import { forgetSnapshots } from './checks/validation/snapshot.ts'
import * as jobs from './jobs.ts'
import { Channel } from './kernel/channel/channel.ts'
import { openPool, withDrizzle } from './kernel/database/connect.ts'
import { toPlatformError } from './kernel/database/failures.ts'
import { prepareDatabase } from './kernel/database/prepare.ts'
import { Primary } from './kernel/database/primary/primary.ts'
import { MISSING_STANDBY, reportOn } from './kernel/database/primary/report.ts'
import { assertCommitsEnd } from './kernel/database/primary/stalled.ts'
import { UnconfirmedCommits } from './kernel/database/primary/unconfirmed.ts'
import { parseDatabaseUrl } from './kernel/database/url.ts'
import { ConditionWatch } from './kernel/host/condition.ts'
import { startScheduler } from './kernel/jobs/scheduler.ts'
import { Metrics } from './kernel/platform/metrics.ts'
import type { Clock, Logger, Platform, Timer } from './kernel/platform/platform.ts'
import { DEFAULT_SETTINGS, type Settings, urgentPoolSize } from './kernel/platform/settings.ts'
import type { Tracer } from './kernel/platform/tracer.ts'
import { forgetPartitions } from './metering/logs/partitions.ts'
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
  const primary = new Primary(parseDatabaseUrl(databaseUrl), settings.failoverWaitMs)
  for (const warning of primary.url.warnings) logger.warn({}, warning)
  reportOn(primary, logger)
  // Asked now, so that the log says why if the preparation waits for a standby.
  primary.find().catch(() => {})
  const { vault, pooled } = await prepareDatabase(options).catch(async (error) => {
    await primary.close()
    throw error
  })

  const unconfirmed = new UnconfirmedCommits(() => logger.warn({}, MISSING_STANDBY))
  const shared = { size: settings.databasePoolSize, onNotice: unconfirmed.hear }
  const pool = openPool(primary, { ...shared, queryTimeout: QUERY_TIMEOUT_SECONDS, onQuery })
  const validationPool = openPool(primary, {
    ...shared,
    queryTimeout: VALIDATION_TIMEOUT_SECONDS,
    prepare: !pooled,
  })
  const urgentPool = openPool(primary, {
    ...shared,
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
    primary,
    unconfirmed,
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
        await assertCommitsEnd(validationPool)
      } catch (error) {
        throw toPlatformError(error, logger)
      }
    },
    condition: (isDiskLow) => watch.read(platform, isDiskLow),
    rollUp: (which) => rollUp(platform, observeTraffic, which),
    recall: (teamId) => recallChanged(platform, teamId),
    startJobs() {
      stopJobs ??= startScheduler(platform, Object.values(jobs))
    },
    async close() {
      await stopJobs?.()
      await Promise.all(
        [pool, validationPool, urgentPool].map((each) => each.end({ timeout: CLOSE_TIMEOUT_SECONDS })),
      )
      await primary.close()
    },
  }
  // The new primary may lack the last things that the node read from the old one.
  primary.on('found', (_finding, isAnother) => {
    if (!isAnother) return
    forgetPartitions(platform)
    forgetSnapshots(platform)
  })
  return platform
}
