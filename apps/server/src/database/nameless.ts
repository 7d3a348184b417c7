import { spawnSync } from 'node:child_process'
import { userInfo } from 'node:os'
import { dirname, join } from 'node:path'
import { Failure } from '../failure.ts'
import { writePrivateFile } from '../private-file.ts'

export interface Disguise {
  wrapper?: string[]
  env?: Record<string, string>
}

const NOBODY = 65_534

/**
 * Containers are often run as a user id that has no passwd entry. PostgreSQL serves without one, but does not
 * set a cluster up. This gives those programs a name, by nss_wrapper or in a user namespace.
 */
export async function findName(cluster: string): Promise<Disguise> {
  if (hasName()) return {}
  const [uid, gid] = [process.getuid?.(), process.getgid?.()]
  const [passwd, group] = [join(dirname(cluster), 'passwd'), join(dirname(cluster), 'group')]
  await writePrivateFile(passwd, `apikee:x:${uid}:${gid}::/:/bin/false\n`)
  await writePrivateFile(group, `apikee:x:${gid}:\n`)

  const disguises: Disguise[] = [
    { env: { LD_PRELOAD: 'libnss_wrapper.so', NSS_WRAPPER_PASSWD: passwd, NSS_WRAPPER_GROUP: group } },
    { wrapper: ['unshare', '--user', `--map-user=${NOBODY}`, `--map-group=${NOBODY}`] },
  ]
  const working = disguises.find(({ wrapper = [], env }) => {
    const [command = '', ...args] = [...wrapper, 'id', '-un']
    return spawnSync(command, args, { env: { PATH: process.env.PATH, ...env }, stdio: 'ignore' }).status === 0
  })
  if (working) return working
  throw new Failure(
    `User ${uid} has no entry in /etc/passwd, which PostgreSQL needs to set up a database. Install nss_wrapper ` +
      "(Debian's libnss-wrapper), add an entry, run apikee as a user that has one, or set DATABASE_URL.",
  )
}

function hasName(): boolean {
  try {
    return Boolean(userInfo())
  } catch {
    return false
  }
}
