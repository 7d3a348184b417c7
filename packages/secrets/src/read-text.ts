import { readFileSync } from 'node:fs'
import { readFile } from 'node:fs/promises'
import { resolve } from 'node:path'
import { fileURLToPath } from 'node:url'
import { describeError, property, SecretProviderError } from './errors.ts'
import { decodeText } from './text.ts'

// Kubernetes swaps a symlink and then deletes the old folder, so a read that began
// just before can find nothing. The second try follows the new link.
const TRIES = 2

const ADVICE: Record<string, string> = {
  EACCES: 'may not be read by this user. Check its owner and mode',
  EISDIR: 'is a folder, not a file. Docker makes one when the source of a mount is missing',
  ENOTDIR: 'has a file in its path where a folder should be',
}

/** Fixed at set-up, so that a later change of working directory moves nothing. */
export function absolutePath(path: string | URL, expected: string): string {
  if (path instanceof URL) return fileURLToPath(path)
  if (typeof path !== 'string' || path === '') throw new TypeError(expected)
  return resolve(path)
}

/** The file's text, or `undefined` if there is no such file. */
export async function readText(path: string): Promise<string | undefined> {
  for (let tries = 0; tries < TRIES; tries++) {
    const bytes = await readFile(path).catch((error: unknown) => unlessAbsent(error, path))
    if (bytes) return decodeText(bytes, path)
  }
  return undefined
}

export function readTextSync(path: string): string | undefined {
  for (let tries = 0; tries < TRIES; tries++) {
    const bytes = readBytesSync(path)
    if (bytes) return decodeText(bytes, path)
  }
  return undefined
}

function readBytesSync(path: string): Uint8Array | undefined {
  try {
    return readFileSync(path)
  } catch (error) {
    return unlessAbsent(error, path)
  }
}

function unlessAbsent(error: unknown, path: string): undefined {
  const code = String(property(error, 'code'))
  if (code === 'ENOENT') return undefined
  throw new SecretProviderError(`${path} ${ADVICE[code] ?? `could not be read (${describeError(error)})`}`)
}
