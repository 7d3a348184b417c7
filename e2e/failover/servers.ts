import { once } from 'node:events'
import { cpSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import postgres from 'postgres'
import { passwordFileIn, prepareCluster } from '../../apps/server/src/database/cluster.ts'
import { createLauncher, type Launch } from '../../apps/server/src/database/launcher.ts'
import { removeProgramCopy } from '../../apps/server/src/database/program-copy.ts'
import { freePort } from '../support/ports.ts'
import { makeTempFolder } from '../support/processes.ts'

const GIVE_UP_MS = 120_000

export type Server = Awaited<ReturnType<typeof toServer>>
export type Pair = Awaited<ReturnType<typeof startPair>>

/** The embedded PostgreSQL twice over: a primary and its streaming standby. `url` names the standby first. */
export async function startPair({ isSynchronous = true } = {}) {
  const folder = makeTempFolder()
  const [first, second] = ['first', 'second'].map((name) => join(folder.path, name)) as [string, string]
  const launch = await prepareCluster(first, false)
  const password = readFileSync(passwordFileIn(folder.path), 'utf8')
  cpSync(first, second, { recursive: true })
  const primary = await toServer(first, launch, password)
  const standby = await toServer(second, await createLauncher(second), password)
  const urlOf = (...ports: number[]): string =>
    `postgres://postgres:${password}@${ports.map((port) => `127.0.0.1:${port}`).join(',')}/postgres`

  async function close(): Promise<void> {
    await Promise.all([primary.stop('SIGQUIT'), standby.stop('SIGQUIT')])
    await removeProgramCopy(folder.path)
    folder.remove()
  }
  try {
    await primary.start()
    await standby.start({ follow: primary })
    if (isSynchronous) await primary.awaitStandby()
  } catch (error) {
    await close()
    throw error
  }
  return { primary, standby, urlOf, url: urlOf(standby.port, primary.port), close }
}

async function toServer(folder: string, launch: Launch, password: string) {
  const port = await freePort()
  let running: { pid: number; exited: Promise<unknown> } | undefined

  async function query(text: string) {
    const sql = postgres({
      host: '127.0.0.1',
      port,
      user: 'postgres',
      database: 'postgres',
      password,
      max: 1,
    })
    return sql.unsafe(text).finally(() => sql.end())
  }
  const until = (condition: string) =>
    waitFor(condition, async () => (await query(`select ${condition} as holds`))[0]?.holds)

  async function set(name: string, value: string): Promise<void> {
    await query(`alter system set ${name} = '${value}'`)
    await query('select pg_reload_conf()')
    await until(`current_setting('${name}') = '${value}'`)
  }

  async function stop(signal: 'SIGINT' | 'SIGQUIT' | 'SIGKILL'): Promise<void> {
    if (!running) return
    const { pid, exited } = running
    running = undefined
    signalTree(pid, signal === 'SIGKILL' ? signal : 'SIGCONT')
    if (signal !== 'SIGKILL') process.kill(pid, signal)
    await exited
  }

  return {
    port,
    query,
    until,
    set,
    /** SIGINT is an orderly stop. SIGKILL takes every one of its processes at once, like the loss of a machine. */
    stop,
    /** Like a machine without power: its sockets stay open, and nothing answers. */
    freeze: () => signalTree(running?.pid as number, 'SIGSTOP'),

    /** With `follow` it is a standby: of that server, or with null of none. */
    async start({ follow }: { follow?: { port: number } | null } = {}): Promise<void> {
      if (follow === undefined) rmSync(join(folder, 'standby.signal'), { force: true })
      else writeFileSync(join(folder, 'standby.signal'), '')
      const settings = {
        port,
        listen_addresses: '127.0.0.1',
        unix_socket_directories: '',
        shared_buffers: '32MB',
        dynamic_shared_memory_type: 'mmap',
        // No test cuts the power, and a process's death loses nothing that it has written.
        fsync: 'off',
        primary_conninfo: follow
          ? `host=127.0.0.1 port=${follow.port} user=postgres password=${password}`
          : '',
      }
      await waitFor('a start', async () => {
        // The processes of a killed run may still hold its memory.
        if (!running) {
          const child = launch(
            'postgres',
            Object.entries(settings).flatMap(([name, value]) => ['-c', `${name}=${value}`]),
          )
          for (const output of [child.stdout, child.stderr]) output.resume()
          const end = (): void => signalTree(child.pid as number, 'SIGKILL')
          process.on('exit', end)
          const exited = once(child, 'exit').then(() => {
            process.off('exit', end)
            if (running?.pid === child.pid) running = undefined
          })
          running = { pid: child.pid as number, exited }
        }
        return query('select 1')
      })
    },

    /** From then on, each commit waits for the standby. */
    async awaitStandby(): Promise<void> {
      await set('synchronous_standby_names', '*')
      await until(`exists (select from pg_stat_replication where sync_state = 'sync')`)
    },

    async promote(): Promise<void> {
      await query('select pg_promote(false)')
      await until('not pg_is_in_recovery()')
    },

    /** The standby hears nothing more, until the function returned is called. */
    async stallReplication(): Promise<() => void> {
      const pid = (await query('select pid from pg_stat_replication'))[0]?.pid
      process.kill(pid, 'SIGSTOP')
      return () => void process.kill(pid, 'SIGCONT')
    },
  }
}

/** Signals a process and all below it. Each is stopped first, so that it starts no more, and notices nothing. */
export function signalTree(root: number, signal: NodeJS.Signals): void {
  const unlessGone = (act: () => unknown): void => {
    try {
      act()
    } catch (error) {
      if (!/^(ESRCH|ENOENT)$/.test((error as { code: string }).code)) throw error
    }
  }
  const pids = [root]
  for (const pid of pids) {
    unlessGone(() => {
      if (signal !== 'SIGCONT') process.kill(pid, 'SIGSTOP')
      const children = readFileSync(`/proc/${pid}/task/${pid}/children`, 'utf8')
      pids.push(...(children.match(/\d+/g) ?? []).map(Number))
    })
  }
  for (const pid of pids) unlessGone(() => process.kill(pid, signal))
}

/** Until `check` gives something. Its errors count as "not yet". */
export async function waitFor<T>(
  what: string,
  check: () => Promise<T>,
  everyMs = 25,
): Promise<NonNullable<T>> {
  let cause: unknown
  for (const deadline = performance.now() + GIVE_UP_MS; performance.now() < deadline; await sleep(everyMs)) {
    const result = await check().catch((error) => {
      cause = error
    })
    if (result) return result
  }
  throw new Error(`Gave up waiting for ${what}.`, { cause })
}
