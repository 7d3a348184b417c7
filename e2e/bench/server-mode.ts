import { join } from 'node:path'
import { freePort } from '../support/ports.ts'
import { type Child, startApp, type Variables } from '../support/processes.ts'
import { startRedis } from '../support/redis.ts'
import type { Options } from './main.ts'
import { APP, KEY_COUNT, startOurs } from './ours.ts'
import { alternate, type Comparison, median, progress } from './report.ts'
import { type Load, wrk } from './wrk.ts'

/** V8 drops the optimised code of a process that idles while the others have their turn. */
export const RUN_UP_SECONDS = 5

type Run = (connections: number, seconds: number) => Promise<Load>

export const perSecond = (loads: Load[]): number => median(loads.map((load) => load.requests / load.seconds))
const latency = (loads: Load[]): number => median(loads.map((load) => load.p50Ms))

async function afterRunUp(run: Run, seconds: number): Promise<Load> {
  await run(64, RUN_UP_SECONDS)
  return run(64, seconds)
}

export async function benchServerMode({ rounds, seconds, warmUp }: Options): Promise<Comparison[]> {
  const ours = await startOurs()
  const children: Child[] = []

  async function startPeer(guard: string, env: Variables, keysOf = guard): Promise<Run> {
    const keysFile = join(ours.server.dataDir, `${keysOf}.keys`)
    const app = await startApp(APP, {
      env: { GUARD: guard, KEYS_FILE: keysFile, KEY_COUNT: `${KEY_COUNT}`, ...env },
    })
    children.push(app)
    return async (connections, duration) => {
      const load = await wrk(app.port, keysFile, connections, duration)
      await fetch(`${app.url}/settle`)
      return load
    }
  }

  try {
    const redisPort = await freePort()
    children.push(await startRedis(redisPort))
    await ours.sql`create database peer`

    const REDIS_URL = `redis://127.0.0.1:${redisPort}`
    const openkey = await startPeer('openkey', { REDIS_URL, AUTO_PIPELINING: '1' })
    const plainOpenkey = await startPeer('openkey', { REDIS_URL }, 'plain')
    const peerUrl = ours.server.postgres().url.replace(/postgres$/, 'peer')
    const betterAuth = await startPeer('better-auth', { PEER_DATABASE_URL: peerUrl })
    const none = await startPeer('none', {}, 'all')

    progress('Server mode: warming up')
    for (const run of [ours.load, openkey, plainOpenkey, betterAuth]) await run(64, warmUp)
    progress('Server mode: 64 connections')
    const busy = await alternate(rounds, {
      ours: () => afterRunUp(ours.load, seconds),
      openkey: () => afterRunUp(openkey, seconds),
      plainOpenkey: () => afterRunUp(plainOpenkey, seconds),
      hot: () => afterRunUp((connections, duration) => ours.load(connections, duration, 'one'), seconds),
      betterAuth: () => afterRunUp(betterAuth, seconds),
      none: () => afterRunUp(none, Math.ceil(seconds / 3)),
    })
    for (const [name, loads] of Object.entries(busy)) {
      progress(`  ${name}: ${loads.map((load) => Math.round(perSecond([load]))).join(', ')} requests/s`)
    }
    progress('Server mode: 1 connection')
    const half = Math.ceil(seconds / 2)
    const lone = await alternate(rounds, {
      ours: () => ours.load(1, half),
      betterAuth: () => betterAuth(1, half),
      openkey: () => openkey(1, half),
    })

    const many = { work: 'Server mode, 64 connections', unit: 'requests/s', ours: perSecond(busy.ours) }
    const one = { work: 'Server mode, 1 connection, median', unit: 'ms', ours: latency(lone.ours) }
    return [
      { ...many, against: 'Better Auth', theirs: perSecond(busy.betterAuth), atLeast: 15 },
      { ...many, against: 'openkey, auto-pipelined', theirs: perSecond(busy.openkey), atLeast: 1.2 },
      { ...many, against: 'openkey as in its README', theirs: perSecond(busy.plainOpenkey) },
      { ...many, against: 'no guard', theirs: perSecond(busy.none) },
      {
        ...many,
        work: 'The same, one hot key',
        ours: perSecond(busy.hot),
        against: '1,000 keys',
        theirs: many.ours,
        atLeast: 0.8,
      },
      { ...one, against: 'Better Auth', theirs: latency(lone.betterAuth), atMost: 0.6 },
      { ...one, against: 'openkey', theirs: latency(lone.openkey) },
    ]
  } finally {
    for (const child of children.reverse()) await child.stop()
    await ours.close()
  }
}
