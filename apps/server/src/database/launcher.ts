import { type ChildProcessWithoutNullStreams, spawn, spawnSync } from 'node:child_process'
import { stat } from 'node:fs/promises'
import { dirname, join } from 'node:path'
import { type Account, findUnprivilegedAccount, handOver, succeedsAs } from './account.ts'
import { findPostgresHome } from './binaries.ts'
import type { Disguise } from './nameless.ts'
import { copyPrograms } from './program-copy.ts'

/** Runs one of PostgreSQL's programs on the cluster. */
export type Launch = (
  program: 'initdb' | 'postgres' | 'pg_ctl',
  args: string[],
  disguise?: Disguise,
) => ChildProcessWithoutNullStreams

interface Plan {
  home: string
  /** The cluster's folder as the program can reach it. */
  pgData: string
  wrapper?: string[]
  account?: Account
}

export async function createLauncher(cluster: string): Promise<Launch> {
  const direct = { home: await findPostgresHome(), pgData: cluster }
  const {
    home,
    pgData,
    wrapper = [],
    account,
  }: Plan = process.getuid?.() === 0 ? await planForRoot(direct) : direct
  // Built from nothing: PostgreSQL must see neither our secrets nor a stray PGPORT.
  const env = { PATH: process.env.PATH, SystemRoot: process.env.SystemRoot, LC_ALL: 'C', PGDATA: pgData }

  return (program, args, disguise) => {
    const [command = program, ...rest] = [
      ...(disguise?.wrapper ?? wrapper),
      join(home, 'bin', program),
      ...args,
    ]
    // Detached, so that Ctrl-C reaches only the server, which stops the database after it has drained.
    return spawn(command, rest, {
      ...account,
      cwd: cluster,
      env: { ...env, ...disguise?.env },
      detached: true,
      windowsHide: true,
    })
  }
}

/**
 * PostgreSQL refuses to run as root. In a user namespace it has another user's id and still reaches root's
 * private folders. Where namespaces are forbidden, it really runs as another user.
 */
async function planForRoot({ home, pgData: cluster }: Plan): Promise<Plan> {
  const { uid, gid } = await stat(cluster)
  const account = uid === 0 ? findUnprivilegedAccount() : { uid, gid }

  if (uid === 0) {
    const mapping = ['--user', `--map-user=${account.uid}`, `--map-group=${account.gid}`]
    const probe = spawnSync('unshare', [...mapping, join(home, 'bin/postgres'), '--version'], {
      cwd: cluster,
    })
    if (probe.status === 0) return { home, pgData: cluster, wrapper: ['unshare', ...mapping] }
    await handOver(cluster, account)
  }

  const runsInPlace = succeedsAs(account, join(home, 'bin/postgres'), ['--version'])
  return {
    account,
    home: runsInPlace ? home : await copyPrograms(home, dirname(cluster), account),
    // A child enters its working folder while it is still root, and this link skips the parents' modes.
    pgData: succeedsAs(account, 'test', ['-d', cluster]) ? cluster : '/proc/self/cwd',
  }
}
