import { createHash } from 'node:crypto'
import { once } from 'node:events'
import { chmod, mkdir, mkdtemp, rm, stat, symlink } from 'node:fs/promises'
import { connect, createServer } from 'node:net'
import { basename, dirname, join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { codeOf } from '../failure.ts'
import { giveToFolderOwner } from '../private-file.ts'

/** What the holder of a lock tells whoever asks for it. */
export interface Holder {
  pid?: number
  role?: 'server' | 'command'
  /** Set once other processes may use the database. */
  databasePort?: number
}

export type LockAttempt = { release(): Promise<void> } | { holder: Holder }

/** The shortest limit on a socket's path among the supported systems. */
const MAX_SOCKET_PATH = 103
const ABANDONED_AFTER_MS = 5000

/**
 * A lock is a listening socket. The system ends it with its process, however that dies, and it holds between
 * containers that share a volume, where a process id says nothing.
 */
export function tryLock(path: string, describe: () => Holder): Promise<LockAttempt> {
  return withAddress(path, async (address) => {
    for (;;) {
      const server = createServer((socket) => socket.on('error', () => {}).end(JSON.stringify(describe())))
      try {
        await once(server.listen(address).unref(), 'listening')
      } catch (error) {
        if (codeOf(error) !== 'EADDRINUSE') throw error
        const holder = await ask(address)
        if (holder) return { holder }
        await removeDeadSocket(path, address)
        continue
      }
      if (process.platform !== 'win32') await chmod(path, 0o600).then(() => giveToFolderOwner(path))
      return {
        async release() {
          // Closing removes the socket only if it was bound under its own path.
          if (address !== path) await rm(path, { force: true })
          server.close()
        },
      }
    }
  })
}

function ask(address: string): Promise<Holder | undefined> {
  return new Promise((resolve, reject) => {
    let answer = ''
    const socket = connect(address).setTimeout(5000, () => socket.destroy())
    socket.on('data', (chunk) => {
      answer += chunk
    })
    socket.on('error', (error) => {
      if (['ECONNREFUSED', 'ENOENT'].includes(codeOf(error) ?? '')) resolve(undefined)
      else if (codeOf(error) === 'EACCES') reject(error)
    })
    // A holder that is too busy to answer is a holder all the same.
    socket.on('close', () => resolve(answer.endsWith('}') ? JSON.parse(answer) : {}))
  })
}

/** One process at a time, or the slower of two would remove the socket that the faster has just made. */
async function removeDeadSocket(path: string, address: string): Promise<void> {
  const turn = `${path}.turn`
  try {
    await mkdir(turn)
  } catch (error) {
    if (codeOf(error) !== 'EEXIST') throw error
    const made = await stat(turn).catch(() => undefined)
    if (made && Math.abs(Date.now() - made.mtimeMs) > ABANDONED_AFTER_MS) {
      await rm(turn, { recursive: true, force: true })
    }
    return sleep(20)
  }
  try {
    const exists = await stat(path).catch(() => undefined)
    if (exists && !(await ask(address))) await rm(path, { force: true })
  } finally {
    await rm(turn, { recursive: true, force: true })
  }
}

async function withAddress<T>(path: string, use: (address: string) => Promise<T>): Promise<T> {
  if (process.platform === 'win32') {
    return use(`\\\\.\\pipe\\apikee-${createHash('sha256').update(path.toLowerCase()).digest('hex')}`)
  }
  if (Buffer.byteLength(path) <= MAX_SOCKET_PATH) return use(path)
  const shortcut = await mkdtemp('/tmp/apikee-')
  try {
    await symlink(dirname(path), join(shortcut, 'data'))
    return await use(join(shortcut, 'data', basename(path)))
  } finally {
    await rm(shortcut, { recursive: true, force: true })
  }
}
