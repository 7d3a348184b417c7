import { chmod, cp, mkdtemp, readdir, rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { basename, join } from 'node:path'
import { Failure } from '../failure.ts'
import { readIfPresent, writePrivateFile } from '../private-file.ts'
import { type Account, succeedsAs } from './account.ts'

const PREFIX = 'apikee-postgres-'
const recordIn = (dataDir: string): string => join(dataDir, 'program-copy')

/** Copies PostgreSQL's programs, which hold nothing private, to a place from which `account` can run them. */
export async function copyPrograms(home: string, dataDir: string, account: Account): Promise<string> {
  for (const parent of new Set(['/var/tmp', tmpdir(), '/tmp'])) {
    const copy = await mkdtemp(join(parent, PREFIX)).catch(() => undefined)
    if (!copy) continue
    await writePrivateFile(recordIn(dataDir), copy)
    await cp(home, copy, { recursive: true, verbatimSymlinks: true, filter: (file) => !file.endsWith('.a') })
    for (const entry of ['.', ...(await readdir(copy, { recursive: true }))]) {
      await chmod(join(copy, entry), 0o755)
    }
    if (succeedsAs(account, join(copy, 'bin/postgres'), ['--version'])) return copy
    await removeProgramCopy(dataDir)
  }
  throw new Failure(
    `PostgreSQL does not run as root, and user ${account.uid} can run it neither from ${home} nor from a ` +
      'temporary folder. Run apikee as an ordinary user, or set DATABASE_URL.',
  )
}

/** Removes the copy of this run, or the one that a killed run left. */
export async function removeProgramCopy(dataDir: string): Promise<void> {
  const copy = await readIfPresent(recordIn(dataDir))
  if (copy && basename(copy).startsWith(PREFIX)) await rm(copy, { recursive: true, force: true })
  await rm(recordIn(dataDir), { force: true })
}
