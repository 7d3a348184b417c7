import { setFlagsFromString } from 'node:v8'
import { redirectUriOf } from '@apikee/core'
import type { Command } from 'commander'
import { Failure } from '../failure.ts'
import { openLogger } from '../logger.ts'
import { startServer } from '../server.ts'
import { onStopSignal } from '../signals.ts'
import { startTraces } from '../traces/start.ts'
import { configOf } from './context.ts'
import { print } from './output.ts'

/** One Ctrl-C arrives twice under npm: from the terminal and from npm. */
const SAME_KEYSTROKE_MS = 1000
const LAST_WORDS_MS = 250

/**
 * Much of the hot path runs once for a whole batch, so Node 20 would take half a minute of full load to optimise
 * it, and again after each quiet minute. Later versions have a faster compiler for such code, and not this flag.
 */
function optimiseSooner(): void {
  if (process.versions.node.startsWith('20.')) setFlagsFromString('--interrupt-budget=8000')
}

export function define(command: Command): void {
  command
    .description('Runs the dashboard and the APIs on one port, on the embedded database or on DATABASE_URL.')
    .option('--port <port>', 'the port to listen on (PORT, default 3000)')
    .option('--host <address>', 'the address to listen on (HOST, default 127.0.0.1)')
    .action(async () => {
      optimiseSooner()
      const config = configOf(command)
      const logger = await openLogger(config.logLevel)
      // Node would print the error whole, and a failed query's error quotes its parameters.
      process.on('unhandledRejection', (err) => logger.error({ err }, 'Unhandled rejection'))
      process.on('uncaughtException', (err) => {
        logger.fatal({ err }, 'Uncaught exception')
        process.exit(1)
      })

      const traces = await startTraces(process.env, logger)
      const server = await startServer(config, logger, traces)
      const stopRequested = new Promise<string>((resolve) => onStopSignal(resolve))
      const { publicUrl } = server.platform
      const { setupLink } = server
      const dataDir = config.databaseUrl ? undefined : config.dataDir
      const redirectUri = config.settings.sso && redirectUriOf(server.platform)
      print(
        command,
        { url: server.url, publicUrl, setupLink, redirectUri, dataDir, pid: process.pid },
        [
          `\nApikee is running at ${publicUrl}`,
          dataDir ? `Its data is in ${dataDir}` : 'Its data is in the database of DATABASE_URL',
          ...(redirectUri ? [`The redirect URI for single sign-on is ${redirectUri}`] : []),
          setupLink ? `\nCreate the first account with this one-time link:\n\n  ${setupLink}\n` : '',
        ].join('\n'),
      )

      const signal = await stopRequested
      const stopBegan = Date.now()
      onStopSignal((again) => {
        if (again === 'SIGINT' && Date.now() - stopBegan > SAME_KEYSTROKE_MS) process.exit(130)
      })
      logger.info({ signal }, 'Stopping: finishing the requests under way')
      const isComplete = await server.stop()
      // The exporter's retries cannot be called off, and would keep the process alive.
      if ((await traces?.stop()) === false) setTimeout(() => process.exit(), LAST_WORDS_MS).unref()
      if (!isComplete) {
        throw new Failure(
          'Requests were cut off after APIKEE_SHUTDOWN_TIMEOUT_SECONDS. Raise it if they need longer.',
        )
      }
      logger.info('Stopped')
    })
}
