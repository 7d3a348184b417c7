import { join } from 'node:path'
import { type Platform, rotateMasterKey } from '@apikee/core'
import type { Command } from 'commander'
import { HOW_TO_MAKE_A_KEY, keyFileIn, readMasterKeySetting, stageKey } from '../config/master-key.ts'
import { tryLock } from '../database/lock.ts'
import { EXIT, Failure } from '../failure.ts'
import { configOf, withPlatform } from './context.ts'
import { print } from './output.ts'

const NEW_KEY = 'APIKEE_NEW_MASTER_KEY'
const OLD_BACKUPS = 'Backups made until now need the old key. Make a new backup.'

export function define(parent: Command): void {
  const command = parent
    .command('rotate')
    .summary('put the data under a new master key')
    .description(
      `Puts the data under a new master key, taken from ${NEW_KEY} or ${NEW_KEY}_FILE. If the current key ` +
        'is in the data folder, the new one is generated unless given. Running servers carry on.',
    )

  command.action(async () => {
    const newKey = readMasterKeySetting(process.env, NEW_KEY)
    const { masterKey, databaseUrl, dataDir } = configOf(command)

    if (!masterKey && !databaseUrl) {
      await withPlatform(command, (platform) => rotateStoredKey(platform, dataDir, newKey))
      const keyFile = keyFileIn(dataDir)
      return print(command, { rotated: true, keyFile }, `The new master key is in ${keyFile}\n${OLD_BACKUPS}`)
    }

    if (!newKey || newKey === masterKey) {
      throw new Failure(`Set ${NEW_KEY} or ${NEW_KEY}_FILE to a new key. ${HOW_TO_MAKE_A_KEY}`, EXIT.usage)
    }
    await withPlatform(command, (platform) => rotateMasterKey(platform, newKey))
    print(
      command,
      { rotated: true },
      `The master key is changed. Set APIKEE_MASTER_KEY to the new key before any server starts again.\n${OLD_BACKUPS}`,
    )
  })
}

async function rotateStoredKey(platform: Platform, dataDir: string, newKey?: string): Promise<void> {
  // Two rotations at once could leave the database under one key and the file with the other.
  const lock = await tryLock(join(dataDir, 'rotation'), () => ({}))
  if ('holder' in lock) throw new Failure('Another rotation is under way. Let it finish.', EXIT.busy)
  try {
    const staged = await stageKey(dataDir, newKey)
    await rotateMasterKey(platform, staged.key)
    await staged.confirm()
  } finally {
    await lock.release()
  }
}
