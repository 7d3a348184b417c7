import { symlinkSync } from 'node:fs'
import { delimiter, dirname, join } from 'node:path'
import { CLI } from './platform.ts'
import { type Finished, makeTempFolder, ROOT, startProcess, type Variables } from './processes.ts'

export interface Shell {
  folder: string
  /** Stops at the first line that fails. */
  run(script: string, env?: Variables): Promise<Finished>
  remove(): void
}

/** A shell in an empty folder, with `apikee` on its PATH and `@apikee/client` installed. */
export function createShell(settings: Variables = {}): Shell {
  const { path: folder, remove } = makeTempFolder()
  symlinkSync(CLI, join(folder, 'apikee'))
  symlinkSync(join(ROOT, 'e2e/node_modules'), join(folder, 'node_modules'))
  const PATH = [folder, dirname(process.execPath), process.env.PATH].join(delimiter)
  return {
    folder,
    run: (script, env) =>
      startProcess('sh', ['-ec', script], { cwd: folder, env: { PATH, ...settings, ...env } }).finished,
    remove,
  }
}
