import { randomBytes } from 'node:crypto'
import { once } from 'node:events'
import { existsSync } from 'node:fs'
import { mkdir, readdir, rm } from 'node:fs/promises'
import { dirname, join } from 'node:path'
import { Failure } from '../failure.ts'
import { giveToFolderOwner, writePrivateFile } from '../private-file.ts'
import { createLauncher, type Launch } from './launcher.ts'
import { type Disguise, findName } from './nameless.ts'

const INITDB = [
  '--username=postgres',
  '--encoding=UTF8',
  // The built-in provider folds the case of any script, and no system upgrade changes its sort order.
  '--locale=C',
  '--locale-provider=builtin',
  '--builtin-locale=C.UTF-8',
  '--auth-host=scram-sha-256',
  '--auth-local=reject',
]

export function passwordFileIn(dataDir: string): string {
  return join(dataDir, 'postgres.password')
}

/** Whether there is no cluster, or only one whose making was interrupted. */
export async function isUnmade(cluster: string): Promise<boolean> {
  return existsSync(`${cluster}.unfinished`) || !existsSync(cluster) || (await readdir(cluster)).length === 0
}

/** Makes the cluster unless it is there. One whose making was interrupted is made again. */
export async function prepareCluster(cluster: string, durable: boolean): Promise<Launch> {
  const unfinished = `${cluster}.unfinished`
  const passwordFile = passwordFileIn(dirname(cluster))
  const isNew = await isUnmade(cluster)

  if (isNew) {
    await writePrivateFile(unfinished, '')
    await rm(passwordFile, { force: true })
    await rm(cluster, { recursive: true, force: true })
    await mkdir(cluster, { mode: 0o700 })
    await giveToFolderOwner(cluster)
  }
  const launch = await createLauncher(cluster)
  if (isNew) {
    await run(launch, await findName(cluster), 'initdb', durable ? INITDB : [...INITDB, '--no-sync'])
    // Removed before the password's durable write: this mark must never come back over real data.
    await rm(unfinished)
  }

  if (!existsSync(passwordFile)) {
    const password = randomBytes(24).toString('hex')
    const singleUser = ['--single', '-c', 'exit_on_error=on', '-c', 'log_min_error_statement=panic']
    await run(
      launch,
      await findName(cluster),
      'postgres',
      [...singleUser, 'postgres'],
      `ALTER ROLE postgres PASSWORD '${password}'\n`,
    )
    await writePrivateFile(passwordFile, password)
  }
  return launch
}

async function run(
  launch: Launch,
  disguise: Disguise,
  program: 'initdb' | 'postgres',
  args: string[],
  input = '',
): Promise<void> {
  const child = launch(program, args, disguise)
  let errors = ''
  child.stdout.resume()
  child.stderr.on('data', (chunk) => {
    errors += chunk
  })
  // A program that fails early closes its input; its exit code tells the story.
  child.stdin.on('error', () => {}).end(input)
  const interrupt = (): void => void child.kill('SIGINT')
  process.on('exit', interrupt)
  const [code] = await once(child, 'close').finally(() => process.off('exit', interrupt))
  if (code !== 0) throw new Failure(`The embedded PostgreSQL could not be set up:\n${errors.trim()}`)
}
