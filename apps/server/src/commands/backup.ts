import { once } from 'node:events'
import { createWriteStream, existsSync, realpathSync, rmSync, statSync } from 'node:fs'
import { open } from 'node:fs/promises'
import { dirname, join, resolve, sep } from 'node:path'
import { writeBackup } from '@apikee/core'
import type { Command } from 'commander'
import { MIGRATIONS_FOLDER } from '../assets.ts'
import { keyFileIn } from '../config/master-key.ts'
import { codeOf, EXIT, Failure } from '../failure.ts'
import { renameDurably } from '../private-file.ts'
import { configOf, withDatabase } from './context.ts'
import { print } from './output.ts'

export function define(command: Command): void {
  command
    .argument('[path]', 'the file to write, or a folder in which to write one named after the time', '.')
    .option('--force', 'replace the file if it exists')
    .action(async (path: string, { force }: { force?: boolean }) => {
      const config = configOf(command)
      const file = chooseFile(path)
      if (existsSync(file) && !force) {
        throw new Failure(`${file} exists. Choose another name, or add --force to replace it.`, EXIT.usage)
      }

      // The name appears only once the file is whole and on disk.
      const partial = `${file}.${process.pid}.partial`
      process.on('exit', () => rmSync(partial, { force: true }))
      const stream = createWriteStream(partial, { mode: 0o600 })
      await once(stream, 'open').catch((error) => {
        throw new Failure(`Cannot write in ${dirname(file)} (${codeOf(error)}). Choose another folder.`)
      })
      const summary = await withDatabase(config, {}, ({ url }) => writeBackup(url, stream, MIGRATIONS_FOLDER))
      const written = await open(partial, 'r+')
      await written.sync().finally(() => written.close())
      await renameDurably(partial, file)

      if (!config.databaseUrl && realpathSync(file).startsWith(realpathSync(config.dataDir) + sep)) {
        console.error(
          `apikee: This backup is inside the data folder, and would be lost with it. Move it elsewhere.`,
        )
      }
      const keyPlace =
        config.masterKey || config.databaseUrl ? 'APIKEE_MASTER_KEY' : keyFileIn(config.dataDir)
      print(
        command,
        { file, bytes: statSync(file).size, ...summary },
        `Wrote ${summary.rows} rows to ${file}\n` +
          `A restore also needs the master key (${keyPlace}), which is not in the backup. Keep a copy of it.`,
      )
    })
}

function chooseFile(path: string): string {
  const isFolder = /[/\\]$/.test(path) || (existsSync(path) && statSync(path).isDirectory())
  const time = new Date().toISOString().replace(/[-:]|\.\d+/g, '')
  return resolve(isFolder ? join(path, `apikee-${time}.backup`) : path)
}
