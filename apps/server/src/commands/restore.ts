import { existsSync } from 'node:fs'
import { restoreBackup, verifyBackup } from '@apikee/core'
import type { Command } from 'commander'
import { MIGRATIONS_FOLDER } from '../assets.ts'
import { keyFileIn } from '../config/master-key.ts'
import type { Config } from '../config/read.ts'
import { readSecretFile } from '../config/secret.ts'
import { EXIT, Failure } from '../failure.ts'
import { configOf, withDatabase } from './context.ts'
import { print } from './output.ts'

export function define(command: Command): void {
  command
    .argument('<file>', 'a file that "apikee backup" wrote')
    .option('--check', 'only check that the file is whole and undamaged')
    .action(async (path: string, { check }: { check?: boolean }) => {
      if (check) {
        await verifyBackup(path)
        return print(command, { file: path, intact: true }, `${path} is whole and undamaged.`)
      }

      const config = configOf(command)
      const masterKey = masterKeyOf(config)
      await verifyBackup(path)
      const summary = await withDatabase(config, { create: true }, ({ url }) =>
        restoreBackup({ path, databaseUrl: url, masterKey, migrationsFolder: MIGRATIONS_FOLDER }),
      )
      const { rows, createdAt, skippedTables } = summary
      const skipped = skippedTables.map((name) => `\nLeft out the table ${name}, which is not Apikee's.`)
      print(command, summary, `Restored ${rows} rows, as they were at ${createdAt}.${skipped.join('')}`)
    })
}

function masterKeyOf({ masterKey, databaseUrl, dataDir }: Config): string {
  if (masterKey) return masterKey
  const file = keyFileIn(dataDir)
  if (!databaseUrl && existsSync(file)) return readSecretFile(file, 'The master key file')
  throw new Failure(
    'A restore needs the master key that was in use at the backup. Set APIKEE_MASTER_KEY or ' +
      `APIKEE_MASTER_KEY_FILE${databaseUrl ? '' : `, or copy the old master.key to ${file}`}.`,
    EXIT.usage,
  )
}
