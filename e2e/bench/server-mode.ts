import { join } from 'node:path'
import { freePort } from '../support/ports.ts'
import { type Child, startApp, type Variables } from '../support/processes.ts'
import { startRedis } from '../support/redis.ts'
import { buildRelease } from '../support/release.ts'
import type { Options } from './main.ts'
import { APP, KEY_COUNT, LEASES, startOurs } from './ours.ts'
import { alternate, type Comparison, median, progress } from './report.ts'
import { type Load, wrk } from './wrk.ts'

/** V8 drops the optimised code of a process that idles while the others have their turn. */
export const RUN_UP_SECONDS = 5

type Run = (connections: number, seconds: number) => Promise<Load>

export const perSecond = (loads: Load[]): number => median(loads.map((load) => load.requests / load.seconds))
export const latency = (loads: Load[]): number => median(loads.map((load) => load.p50Ms))

export async function afterRunUp(run: Run, seconds: number, connections = 64): Promise<Load> {
  await run(connections, RUN_UP_SECONDS)
  return run(connections, seconds)
}

export async function benchServerMode({ rounds, seconds, warmUp }: Options): Promise<Comparison[]> {
  const release = await startOurs({ build: await buildRelease() })
  const ours = await startOurs()
  // A platform of its own, so that the units that it gives back do not fall into another's round.
  const leased = await startOurs({ appEnv: LEASES })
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
    for (const run of [ours.load, leased.load, release.load, openkey, plainOpenkey, betterAuth])
      await run(64, warmUp)
    progress('Server mode: 64 connections')
    const busy = await alternate(rounds, {
      ours: () => afterRunUp(ours.load, seconds),
      release: () => afterRunUp(release.load, seconds),
      leased: () => afterRunUp(leased.load, seconds),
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
      leased: () => afterRunUp(leased.load, half, 1),
      none: () => afterRunUp(none, half, 1),
      betterAuth: () => betterAuth(1, half),
      openkey: () => openkey(1, half),
    })

    const many = (work: string, loads: Load[]) => ({ work, unit: 'requests/s', ours: perSecond(loads) })
    const one = (work: string, loads: Load[]) => ({ work, unit: 'ms', ours: latency(loads) })
    const [leasedMany, leasedOne] = [
      many('Leases, 64 connections', busy.leased),
      one('Leases, 1 connection, median', lone.leased),
    ]
    const [oursMany, oursOne] = [
      many('Round trips, 64 connections', busy.ours),
      one('Round trips, 1 connection, median', lone.ours),
    ]
    return [
      { ...leasedMany, against: 'Better Auth', theirs: perSecond(busy.betterAuth), atLeast: 25 },
      { ...leasedMany, against: 'openkey, auto-pipelined', theirs: perSecond(busy.openkey), atLeast: 1.5 },
      { ...leasedMany, against: 'openkey as in its README', theirs: perSecond(busy.plainOpenkey) },
      { ...leasedMany, against: 'no guard', theirs: perSecond(busy.none) },
      { ...leasedOne, against: 'Better Auth', theirs: latency(lone.betterAuth), atMost: 0.1 },
      { ...leasedOne, against: 'openkey', theirs: latency(lone.openkey) },
      { ...leasedOne, against: 'no guard', theirs: latency(lone.none), atMost: 1.5 },
      { ...oursMany, against: 'release 0.1.0', theirs: perSecond(busy.release), atLeast: 1 },
      { ...oursMany, against: 'Better Auth', theirs: perSecond(busy.betterAuth) },
      { ...oursMany, against: 'openkey, auto-pipelined', theirs: perSecond(busy.openkey) },
      {
        ...many('The same, one hot key', busy.hot),
        against: '1,000 keys',
        theirs: oursMany.ours,
        atLeast: 0.8,
      },
      { ...oursOne, against: 'Better Auth', theirs: latency(lone.betterAuth), atMost: 0.6 },
    ]
  } finally {
    for (const child of children.reverse()) await child.stop()
    for (const each of [leased, ours, release]) await each.close()
  }
}
