import { chownSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import postgres from 'postgres'
import { findUnprivilegedAccount } from '../../apps/server/src/database/account.ts'
import { freePort } from '../support/ports.ts'
import { type Child, makeTempFolder, startProcess } from '../support/processes.ts'
import type { Cluster } from './cluster.ts'
import { signalTree, waitFor } from './servers.ts'

const PASSWORD = 'only-for-this-run'
const at = (port: number): string => `127.0.0.1:${port}`

/** Two members under Patroni with its default timing, and one etcd. Needs `patroni`, `etcd` and PostgreSQL's `bin`. */
export async function startPatroni(bin: string): Promise<Cluster> {
  const folder = makeTempFolder()
  const account = process.getuid?.() === 0 ? findUnprivilegedAccount() : undefined
  if (account) chownSync(folder.path, account.uid, account.gid)
  const children: Child[] = []
  function start(command: string, args: string[]): Child {
    const child = startProcess(command, args, { ...account, cwd: folder.path, env: { HOME: folder.path } })
    children.unshift(child)
    return child
  }

  async function startEtcd(): Promise<number> {
    const [port, peerPort] = [await freePort(), await freePort()]
    const [clients, peers] = [port, peerPort].map((each) => `http://${at(each)}`)
    await start('etcd', [
      ...[`--listen-client-urls=${clients}`, `--advertise-client-urls=${clients}`],
      ...[`--listen-peer-urls=${peers}`, `--initial-advertise-peer-urls=${peers}`],
      `--initial-cluster=default=${peers}`,
    ]).until(() => isOk(`${clients}/health`))
    return port
  }

  async function startMember(name: string, etcdPort: number, role: string) {
    const [port, apiPort] = [await freePort(), await freePort()]
    const login = (username: string) => ({ username, password: PASSWORD })
    const file = join(folder.path, `${name}.yml`)
    const config = {
      scope: 'apikee',
      name,
      restapi: { listen: at(apiPort), connect_address: at(apiPort) },
      etcd3: { host: at(etcdPort) },
      watchdog: { mode: 'off' },
      bootstrap: {
        dcs: { synchronous_mode: true, postgresql: { use_pg_rewind: true } },
        initdb: [{ encoding: 'UTF8' }, { locale: 'C.UTF-8' }, 'data-checksums'],
      },
      postgresql: {
        listen: at(port),
        connect_address: at(port),
        bin_dir: bin,
        data_dir: join(folder.path, name),
        pgpass: join(folder.path, `${name}.pgpass`),
        authentication: { superuser: login('postgres'), replication: login('replicator') },
        parameters: { unix_socket_directories: folder.path },
        pg_hba: ['all', 'replication'].map((database) => `host ${database} all 127.0.0.1/32 scram-sha-256`),
      },
    }
    writeFileSync(file, JSON.stringify(config))
    const child = start('patroni', [file])
    const api = `http://${at(apiPort)}`
    await child.until(() => isOk(`${api}/${role}`))
    const sql = postgres(`postgres://postgres:${PASSWORD}@${at(port)}/postgres`, { max: 1, backoff: () => 0 })
    const [{ file: pidFile }] = await sql`select pg_read_file('postmaster.pid') as file`
    // PostgreSQL is no child of Patroni's.
    return { port, api, sql, pids: [child.pid, Number.parseInt(pidFile, 10)] }
  }

  let frozen: number[] = []
  const members: Awaited<ReturnType<typeof startMember>>[] = []
  async function close(): Promise<void> {
    for (const pid of frozen) signalTree(pid, 'SIGKILL')
    await Promise.all(members.map(({ sql }) => sql.end({ timeout: 0 })))
    for (const child of children) await child.stop()
    folder.remove()
  }
  try {
    const etcdPort = await startEtcd()
    members.push(await startMember('first', etcdPort, 'primary'))
    members.push(await startMember('second', etcdPort, 'synchronous'))
  } catch (error) {
    await close()
    throw error
  }

  const [first, second] = members
  return {
    url: `postgres://postgres:${PASSWORD}@${at(second.port)},${at(first.port)}/postgres`,
    close,
    async failOver(loss) {
      if (loss === 'switchover') {
        const body = JSON.stringify({ leader: 'first', candidate: 'second' })
        // It answers long after the promotion, which is awaited below.
        fetch(`${first.api}/switchover`, { method: 'POST', body }).catch(() => {})
      } else {
        for (const pid of first.pids) signalTree(pid, loss === 'kill' ? 'SIGKILL' : 'SIGSTOP')
        if (loss === 'freeze') frozen = first.pids
      }
      await waitFor(
        'a promotion',
        async () => (await second.sql`select not pg_is_in_recovery() as done`)[0].done,
      )
    },
  }
}

function isOk(url: string): Promise<boolean> {
  return fetch(url).then(
    (response) => response.ok,
    () => false,
  )
}
