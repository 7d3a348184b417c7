import { randomBytes } from 'node:crypto'
import { existsSync } from 'node:fs'
import { readdir, rm } from 'node:fs/promises'
import { join } from 'node:path'
import { EXIT, Failure } from '../failure.ts'
import { renameDurably, writePrivateFile } from '../private-file.ts'
import { type Environment, readSecretFile, readSecretSetting } from './secret.ts'

const MIN_LENGTH = 32
const KEY_FILE = 'master.key'
const PENDING_FILE = /^master\.key\.[0-9a-f]+\.pending$/

export const HOW_TO_MAKE_A_KEY = 'Make one with: openssl rand -base64 32'

export function readMasterKeySetting(env: Environment, name: string): string | undefined {
  const key = readSecretSetting(env, name)
  if (key === undefined || key.length >= MIN_LENGTH) return key
  throw new Failure(
    `${name} has ${key.length} characters and needs ${MIN_LENGTH} or more. ${HOW_TO_MAKE_A_KEY}`,
    EXIT.usage,
  )
}

export function keyFileIn(dataDir: string): string {
  return join(dataDir, KEY_FILE)
}

/** A key in the data folder. */
export interface StoredKey {
  key: string
  /** Makes it the folder's master key. Call it once the database is known to be under this key. */
  confirm(): Promise<void>
  /** Forgets a key that the database is known not to be under. */
  discard(): Promise<void>
}

/**
 * The database and the key file cannot change in one step. So a new key is on disk, as a pending file, before
 * the database hears of it, and replaces master.key afterwards. A crash at any point loses neither key.
 */
export async function stageKey(
  dataDir: string,
  key = randomBytes(32).toString('base64url'),
): Promise<StoredKey> {
  const file = `${KEY_FILE}.${randomBytes(4).toString('hex')}.pending`
  await writePrivateFile(join(dataDir, file), `${key}\n`)
  return storedKey(dataDir, file)
}

/** The keys that the database may be under: master.key first, then those of interrupted changes. */
export async function readStoredKeys(dataDir: string): Promise<StoredKey[]> {
  const pending = (await readdir(dataDir)).filter((file) => PENDING_FILE.test(file))
  const files = existsSync(keyFileIn(dataDir)) ? [KEY_FILE, ...pending] : pending
  return files.map((file) => storedKey(dataDir, file))
}

function storedKey(dataDir: string, file: string): StoredKey {
  const path = join(dataDir, file)
  return {
    key: readSecretFile(path, 'The master key file'),
    async confirm() {
      // Another process that opened the database with this key may have confirmed it first.
      if (file !== KEY_FILE && existsSync(path)) await renameDurably(path, keyFileIn(dataDir))
    },
    discard: () => rm(path),
  }
}
