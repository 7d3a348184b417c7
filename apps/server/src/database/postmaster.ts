import { createInterface } from 'node:readline'
import { setTimeout as sleep } from 'node:timers/promises'
import { Failure, messageOf } from '../failure.ts'
import type { Launch } from './launcher.ts'
import { clusterName, stopOrphan } from './orphan.ts'

export interface DatabaseLogger {
  debug(message: string): void
  warn(message: string): void
}

export interface PostmasterOptions {
  cluster: string
  launch: Launch
  settings: Record<string, string | number>
  logger?: DatabaseLogger
}

interface Postmaster {
  ready: Promise<void>
  exited: Promise<void>
  stop(): void
}

/** The children of a killed postmaster hold its shared memory until they notice. */
const CHILDREN_REMAIN = 'pre-existing shared memory block'

/** Starts PostgreSQL and starts it again whenever it dies. Resolves to the function that stops it for good. */
export async function superviseCluster(options: PostmasterOptions): Promise<() => Promise<void>> {
  const stopping = new AbortController()
  let current: Postmaster | undefined
  const stopCurrent = (): void => current?.stop()
  process.on('exit', stopCurrent)

  async function start(): Promise<void> {
    for (let attempt = 1; !stopping.signal.aborted; attempt++) {
      current = startPostmaster(options)
      try {
        return await current.ready
      } catch (error) {
        if (attempt === 50 || !messageOf(error).includes(CHILDREN_REMAIN)) throw error
        await sleep(200)
      }
    }
  }

  async function keepRunning(): Promise<void> {
    for (let failures = 0; ; ) {
      await current?.exited
      await sleep(Math.min(100 * 2 ** failures, 5000), undefined, stopping).catch(() => {})
      if (stopping.signal.aborted) return
      options.logger?.warn('The embedded PostgreSQL stopped. Starting it again.')
      try {
        await stopOrphan(options.cluster)
        await start()
        failures = 0
      } catch (error) {
        failures++
        options.logger?.warn(messageOf(error))
      }
    }
  }

  await start().catch((error) => {
    process.off('exit', stopCurrent)
    throw error
  })
  const running = keepRunning()

  return async () => {
    stopping.abort()
    stopCurrent()
    await running
    process.off('exit', stopCurrent)
  }
}

function startPostmaster({ cluster, launch, settings, logger }: PostmasterOptions): Postmaster {
  const flags = Object.entries({ ...settings, cluster_name: clusterName(cluster) })
  const child = launch(
    'postgres',
    flags.flatMap(([name, value]) => ['-c', `${name}=${value}`]),
  )
  child.stdin.end()
  child.stdout.resume()

  const exited = new Promise<void>((resolve) => child.on('exit', resolve).on('error', () => resolve()))
  const ready = new Promise<void>((resolve, reject) => {
    const lastLines: string[] = []
    createInterface({ input: child.stderr }).on('line', (line) => {
      if (lastLines.push(line) > 10) lastLines.shift()
      logger?.[/^PANIC|terminated by signal|could not write/.test(line) ? 'warn' : 'debug'](
        `PostgreSQL: ${line}`,
      )
      if (line.includes('database system is ready to accept connections')) resolve()
    })
    child.on('error', reject).on('close', () => {
      reject(new Failure(`The embedded PostgreSQL in ${cluster} did not start:\n${lastLines.join('\n')}`))
    })
  })

  // SIGINT is PostgreSQL's fast shutdown: it ends sessions, writes a checkpoint and exits.
  const stop = (): void => {
    if (process.platform === 'win32') launch('pg_ctl', ['stop', '--mode=fast'])
    else child.kill('SIGINT')
  }
  return { ready, exited, stop }
}
