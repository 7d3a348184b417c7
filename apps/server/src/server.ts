import { setTimeout as sleep } from 'node:timers/promises'
import { createApi } from '@apikee/api'
import { createSetupLink, type Platform, reviewSettings, sentenceOf } from '@apikee/core'
import { DASHBOARD_FOLDER, PORTAL_FOLDER } from './assets.ts'
import { type Config, localUrl, missingMasterKey } from './config/read.ts'
import { openDatabase } from './database/open.ts'
import { dashboardRoutes } from './http/dashboard.ts'
import { healthRoutes } from './http/health.ts'
import { createListener } from './http/listener.ts'
import type { MetricsEndpoint } from './http/metrics.ts'
import { portalRoutes } from './http/portal.ts'
import { listen } from './http/server.ts'
import type { Logger } from './logger.ts'
import { startMonitor } from './monitor.ts'
import { connectPlatform } from './platform.ts'
import { rememberPublicUrl } from './public-url.ts'
import { warnAboutSso } from './sso-warnings.ts'
import type { Traces } from './traces/start.ts'

export interface RunningServer {
  /** Where this machine reaches it. */
  url: string
  platform: Platform
  /** Until the first account exists. */
  setupLink: string | undefined
  /** Answers what is under way, then closes the platform, then the database. False if a request was cut off. */
  stop(): Promise<boolean>
}

export async function startServer(config: Config, logger: Logger, traces?: Traces): Promise<RunningServer> {
  if (config.databaseUrl && !config.masterKey) throw missingMasterKey()
  const undo: (() => Promise<unknown>)[] = []
  try {
    const database = await openDatabase(config, { role: 'server', create: true, logger })
    undo.push(() => database.close())

    let metrics: MetricsEndpoint | undefined
    const { host, port, metricsToken } = config
    const http = await listen({ host, port, logger, onAnswer: (...answer) => metrics?.onAnswer(...answer) })
    undo.push(() => http.drain(0))

    const url = localUrl(host, http.port)
    const publicUrl = config.publicUrl ?? url
    const platform = await connectPlatform(config, {
      databaseUrl: database.url,
      publicUrl,
      logger,
      tracer: traces?.tracer,
    })
    undo.push(() => platform.close())
    await rememberPublicUrl(config, publicUrl)
    const setupLink = await createSetupLink(platform)

    const monitor = startMonitor(platform, config.databaseUrl ? undefined : config.dataDir, logger)
    undo.push(async () => monitor.stop())
    if (config.databaseUrl) await logAdvice(platform, config.databaseUrl)

    if (metricsToken) {
      metrics = (await import('./http/metrics.ts')).createMetricsEndpoint(
        platform.metrics,
        metricsToken,
        monitor,
      )
    }
    let stopping = false
    const routes = {
      api: createApi(platform),
      health: healthRoutes(platform, monitor, () => stopping),
      metrics: metrics?.routes,
      portal: portalRoutes(PORTAL_FOLDER),
      dashboard: dashboardRoutes(DASHBOARD_FOLDER),
    }
    const listener = createListener(routes, logger)
    http.serve(traces?.around(listener) ?? listener)
    platform.startJobs()
    if (platform.settings.sso) void warnAboutSso(platform)
    database.share()

    return {
      url,
      platform,
      setupLink,
      async stop() {
        stopping = true
        // Time for a load balancer to see /readyz fail while requests are still answered.
        await sleep(config.shutdownDelayMs)
        const complete = await http.drain(config.shutdownTimeoutMs)
        monitor.stop()
        await platform.close().finally(() => database.close())
        return complete
      },
    }
  } catch (error) {
    for (const step of undo.reverse()) await step()
    throw error
  }
}

/** The embedded database's settings are ours, and need no review. */
async function logAdvice({ pool, settings, logger }: Platform, databaseUrl: string): Promise<void> {
  // A host may hide its statistics. That is for "apikee doctor" to say, and stops no server.
  for (const finding of await reviewSettings(pool, databaseUrl, settings).catch(() => [])) {
    if (finding.remedy) logger.warn({ check: finding.check }, sentenceOf(finding))
  }
}
