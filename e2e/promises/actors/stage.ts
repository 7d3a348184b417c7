import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { createTestDatabase, startPlatform, type TestServer } from '../../support/platform.ts'
import { makeTempFolder, type Variables } from '../../support/processes.ts'
import { type Relay, startProxy } from '../../support/proxy.ts'
import type { Build } from '../../support/release.ts'
import { APPS, FIRST_LIMITS, NODES, NODES_OF_APP } from '../cast.ts'
import { type Fault, now } from '../history.ts'
import type { Act } from '../schedule.ts'
import { type GuardedApp, startGuardedApp } from './apps.ts'
import { createCallers } from './callers.ts'
import { watchGrants } from './grants.ts'
import { createOperator } from './operator.ts'

/** The relays run in this process, so if a starved machine holds it up for this long, the apps are cut off. */
const RELAY_STALL_MS = 1500

export interface StageOptions {
  build: Build
  /** For each app's `new Apikee()`. None by default. */
  appOptions?: object
  /** Gives each app a state folder of its own. */
  stateDir?: boolean
  leases?: boolean
  /** By default, a new database on the tests' server. */
  databaseUrl?: string
  nodeSettings?: Variables
}

export type Stage = Awaited<ReturnType<typeof setStage>>

/** Two nodes on one database, and three apps that each reach them through a relay. `defer` is told how to end them. */
export async function setStage(options: StageOptions, defer: (cleanUp: () => unknown) => void) {
  const folder = makeTempFolder()
  defer(folder.remove)
  const faults: Fault[] = []
  const ongoing = () => faults.filter((fault) => fault.to === Infinity)

  const databaseUrl = options.databaseUrl ?? (await createTestDatabase())
  const nodes: TestServer[] = []
  for (const _ of NODES) {
    const node = await startPlatform({
      databaseUrl,
      command: options.build.command,
      env: options.nodeSettings,
    })
    defer(() => node.close())
    nodes.push(node)
  }
  const grants = options.leases ? await watchGrants(databaseUrl) : undefined
  defer(() => grants?.close())
  const isDown = (node: number): boolean => ongoing().some((fault) => 'node' in fault && fault.node === node)
  let turn = 0
  const operator = await createOperator(() => {
    const node = turn++ % nodes.length
    return nodes[isDown(node) ? (node + 1) % nodes.length : node] as TestServer
  })

  await Promise.all(nodes.map(operator.warmUp))

  const relays: Relay[] = []
  const apps: GuardedApp[] = []
  for (const index of APPS) {
    const relay = await startProxy(NODES_OF_APP[index].map((node) => nodes[node].port))
    defer(relay.close)
    relays.push(relay)
    const app = await startGuardedApp(index, join(folder.path, `app-${index}`), {
      ...operator.settings,
      APIKEE_SERVER_URL: relay.url,
      APIKEE_STATE_DIR: options.stateDir ? join(folder.path, `state-${index}`) : undefined,
      APIKEE_LEASES: options.leases ? 'true' : undefined,
      SDK: options.build.sdk,
      APP_OPTIONS: JSON.stringify(options.appOptions ?? {}),
    })
    defer(app.stop)
    apps.push(app)
  }
  const callers = createCallers(
    apps.map((app) => app.port),
    operator.rawKeys,
  )

  let lastBeat = now()
  const heartbeat = setInterval(() => {
    const span = { from: lastBeat, to: now() }
    if (span.to - span.from > RELAY_STALL_MS)
      for (const app of APPS) faults.push({ kind: 'stall', app, ...span })
    lastBeat = span.to
  }, 100)
  defer(() => clearInterval(heartbeat))

  const queues = new Map<string, Promise<void>>()
  /** A target suffers one thing at a time; the next waits its turn. */
  function during(target: string, ms: number, cause: () => unknown, mend: () => unknown): Promise<void> {
    const done = (queues.get(target) ?? Promise.resolve()).then(async () => {
      await cause()
      await sleep(ms)
      await mend()
    })
    queues.set(target, done)
    return done
  }

  function inflict(target: string, act: Act & { ms: number }, cause: () => unknown, mend: () => unknown) {
    const fault = { ...act, from: 0, to: Infinity } as Fault
    const begin = (): unknown => {
      faults.push(Object.assign(fault, { from: now() }))
      return cause()
    }
    return during(target, act.ms, begin, async () => {
      await mend()
      fault.to = now()
    })
  }

  function pause(target: string, act: Act & { ms: number }, victim: { pid: number }): Promise<void> {
    const signal = (name: string) => () => process.kill(victim.pid, name)
    return inflict(target, act, signal('SIGSTOP'), signal('SIGCONT'))
  }

  const limits = { ...FIRST_LIMITS }
  /** Resolves when the act is over, and whatever it broke is mended. */
  async function perform(act: Act): Promise<unknown> {
    switch (act.kind) {
      case 'flood':
        return callers.flood(act.key, act.callsPerApp)
      case 'floodStaging':
        return operator.floodStaging(nodes[act.node], act.ms)
      case 'pauseApp':
        return pause(`app ${act.app}`, act, apps[act.app])
      case 'pauseNode':
        return pause(`node ${act.node}`, act, nodes[act.node])
      case 'killApp':
        return during(`app ${act.app}`, act.ms, apps[act.app].kill, apps[act.app].start)
      case 'killNode':
        return inflict(`node ${act.node}`, act, nodes[act.node].kill, nodes[act.node].restart)
      case 'refuse':
      case 'stall':
      case 'dropAnswers':
        return inflict(`relay ${act.app}`, act, relays[act.app][act.kind], relays[act.app].resume)
      case 'shiftClock':
        return apps[act.app].shiftClock(act.minutes)
      case 'rename':
        return operator.rename(act.type)
      case 'revoke':
        return operator.revoke(act.key)
      case 'moveLimit':
        limits[act.client] = Math.max(0, limits[act.client] + act.by)
        return operator.setLimit(act.client, limits[act.client])
      case 'suspend':
        return during(
          `client ${act.client}`,
          act.ms,
          () => operator.suspend(act.client),
          () => operator.reactivate(act.client),
        )
    }
  }

  const isCutOff = (app: number): boolean =>
    NODES_OF_APP[app].every(isDown) ||
    ongoing().some((fault) => 'app' in fault && fault.app === app && fault.kind !== 'pauseApp')

  return { apps, nodes, operator, callers, faults, grants, perform, isCutOff }
}
