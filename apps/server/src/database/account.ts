import { spawnSync } from 'node:child_process'
import { lchown, readdir } from 'node:fs/promises'
import { join } from 'node:path'
import { Failure } from '../failure.ts'

export interface Account {
  uid: number
  gid: number
}

/** An existing user other than root. `initdb` insists on one that has a name. */
export function findUnprivilegedAccount(): Account {
  for (const name of ['postgres', 'nobody', 'daemon']) {
    const [uid, gid] = ['-u', '-g'].map((flag) =>
      Number(spawnSync('id', [flag, name], { encoding: 'utf8' }).stdout),
    )
    if (uid && gid) return { uid, gid }
  }
  throw new Failure(
    'PostgreSQL does not run as root, and this machine has no user postgres, nobody or daemon. ' +
      'Run apikee as an ordinary user, or set DATABASE_URL.',
  )
}

/** Tries it for real: modes, access lists and `noexec` mounts all have a say. */
export function succeedsAs(account: Account, command: string, args: string[]): boolean {
  return spawnSync(command, args, { ...account, stdio: 'ignore', cwd: '/' }).status === 0
}

/** The folder itself changes hands last, so an interrupted handover is done again. */
export async function handOver(folder: string, { uid, gid }: Account): Promise<void> {
  for (const entry of await readdir(folder, { recursive: true })) await lchown(join(folder, entry), uid, gid)
  await lchown(folder, uid, gid)
}
