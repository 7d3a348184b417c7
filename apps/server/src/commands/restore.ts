import { existsSync } from 'node:fs'
import { type RestoreSummary, restoreBackup, verifyBackup } from '@apikee/core'
import type { Command } from 'commander'
import { MIGRATIONS_FOLDER } from '../assets.ts'
import { keyFileIn } from '../config/master-key.ts'
import type { Config } from '../config/read.ts'
import { readSecretFile } from '../config/secret.ts'
import { EXIT, Failure } from '../failure.ts'
import { configOf, withDatabase } from './context.ts'
import { print } from './output.ts'

const LOST = [
  'Keys and server keys that were issued or imported since then are refused. Issue or import them again.',
  'What was revoked, disabled, suspended, removed or deleted since then works again. Do that again.',
  'Keys that an app made in local mode, and that were adopted since then, are adopted anew, even if you revoked them.',
  'Usage since then is missing from the log, the reports and the limits.',
]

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
      print(command, { ...summary, lost: LOST }, describe(summary))
    })
}

function describe({ rows, createdAt, skippedTables, closedToAdoption }: RestoreSummary): string {
  const lines = [
    `Restored ${rows} rows, as they were at ${createdAt}.`,
    ...skippedTables.map((name) => `Left out the table ${name}, which is not Apikee's.`),
    '',
    'Whatever happened after that is lost:',
    ...LOST.map((loss) => `- ${loss}`),
  ]
  if (closedToAdoption.length === 0) return lines.join('\n')

  lines.push(
    '',
    'Version 0.1.0 made this backup. The keys that it issued afterwards look like keys that an app signed with',
    "the environment's secret, so the restored secrets now adopt no unknown key. Known keys go on working.",
    'Where an app does sign with one, turn adoption on again on the Signing secrets page, or with signingSecret.update.',
  )
  for (const { team, projectEnv, signsLocally } of closedToAdoption) {
    if (signsLocally)
      lines.push(`- An app has done so in ${projectEnv}, of the team ${JSON.stringify(team)}.`)
  }
  return lines.join('\n')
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
