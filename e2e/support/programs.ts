import { accessSync, constants } from 'node:fs'
import { delimiter, join } from 'node:path'
import { ROOT } from './processes.ts'

/** Where .ci/run puts promtool. */
const UNPACKED = join(ROOT, '.cache/promtool/usr/bin')

const OTHER_NAMES: Record<string, string[]> = {
  chromium: ['chromium-browser', 'google-chrome'],
  'php-fpm': Array.from({ length: 10 }, (_, minor) => `php-fpm8.${minor}`),
}
const DEBIAN_PACKAGES: Record<string, string> = { nginx: 'nginx-light', promtool: 'prometheus' }

/** The full path of a program on PATH. A missing program fails the test and is named. */
export function findProgram(name: string): string {
  // Debian puts servers in sbin, which is not on an ordinary user's PATH.
  const folders = [...(process.env.PATH ?? '').split(delimiter), '/usr/sbin', '/usr/local/sbin', UNPACKED]
  const found = [name, ...(OTHER_NAMES[name] ?? [])]
    .flatMap((file) => folders.map((folder) => join(folder, file)))
    .find(isExecutable)
  if (found) return found
  throw new Error(
    `This test needs ${name}, which is not on PATH. On Debian: apt-get install ${DEBIAN_PACKAGES[name] ?? name}`,
  )
}

function isExecutable(path: string): boolean {
  try {
    accessSync(path, constants.X_OK)
    return true
  } catch {
    return false
  }
}
