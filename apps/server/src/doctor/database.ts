import { existsSync, statSync } from 'node:fs'
import { join } from 'node:path'
import {
  type Examination,
  examineDatabase,
  type Finding,
  failed,
  passed,
  skipped,
  warning,
} from '@apikee/core'
import { MIGRATIONS_FOLDER } from '../assets.ts'
import { keyFileIn, readStoredKeys } from '../config/master-key.ts'
import { type Config, missingMasterKey } from '../config/read.ts'
import { isUnmade, passwordFileIn } from '../database/cluster.ts'
import { judgeSpace, readSpace, sizeOf } from '../database/disk.ts'
import { openDatabase } from '../database/open.ts'
import { explain } from '../explain.ts'
import { judgeClock } from './clock.ts'

const SILENT = { debug() {}, warn() {} }

/** The database, its master key, its disk and its clock. A stopped embedded database is started meanwhile. */
export async function checkDatabase(config: Config): Promise<Examination & { isBorrowed?: boolean }> {
  const { databaseUrl, dataDir } = config
  const [keys, keyProblem] = await masterKeysOf(config).then(
    (found) => [found] as const,
    (error) => [[] as string[], asFinding('master key', error)] as const,
  )
  const result = await examine(config, keys).catch(
    (error): Examination => ({ findings: [asFinding('connection', error)] }),
  )
  const { findings, bytes, clockAheadMs } = result

  if (!findings.some(({ check }) => check === 'master key'))
    findings.push(keyProblem ?? judgeKey(config, keys, result))
  if (!databaseUrl && existsSync(dataDir)) findings.push(judgeSpace(await readSpace(dataDir), dataDir))
  if (databaseUrl && bytes !== undefined) {
    findings.push(
      skipped(
        'disk',
        `The database takes ${sizeOf(bytes)}. PostgreSQL does not say what is free: watch that at its host.`,
      ),
    )
  }
  if (databaseUrl && clockAheadMs !== undefined) findings.push(judgeClock(clockAheadMs, "the database's"))
  return result
}

async function examine(
  config: Config,
  masterKeys: string[],
): Promise<Examination & { isBorrowed?: boolean }> {
  const { databaseUrl, dataDir, settings } = config
  // Opening the folder would mend this.
  if (!databaseUrl && !(await isUnmade(join(dataDir, 'postgres'))) && !existsSync(passwordFileIn(dataDir))) {
    const problem = `${passwordFileIn(dataDir)} is missing, so the database was not examined.`
    return { findings: [failed('connection', problem, 'Restart "apikee serve", which sets a new password.')] }
  }
  const database = await openDatabase(config, { role: 'command', create: false, logger: SILENT })
  const options = { databaseUrl: database.url, migrationsFolder: MIGRATIONS_FOLDER, masterKeys, settings }
  const result = await examineDatabase(options).finally(() => database.close())
  return { ...result, isBorrowed: database.isBorrowed, isInUse: result.isInUse || database.isBorrowed }
}

async function masterKeysOf({ masterKey, databaseUrl, dataDir }: Config): Promise<string[]> {
  if (masterKey) return [masterKey]
  if (databaseUrl) throw missingMasterKey()
  return existsSync(dataDir) ? (await readStoredKeys(dataDir)).map(({ key }) => key) : []
}

function judgeKey(
  { masterKey, dataDir }: Config,
  keys: string[],
  { masterKey: verdict }: Examination,
): Finding {
  const check = 'master key'
  const file = keyFileIn(dataDir)
  const place = masterKey ? 'APIKEE_MASTER_KEY' : file
  if (!verdict) return skipped(check, 'It can be tried only on the database.')
  if (verdict === 'unused') return passed(check, 'The database is new, and takes the key of its first start.')
  if (verdict === 'wrong') {
    const problem =
      keys.length > 0
        ? `The database was set up with another key than the one in ${place}.`
        : `${file} is missing.`
    return failed(
      check,
      problem,
      'Put the right key there. Without it, neither the database nor a backup can be used.',
    )
  }
  if (!masterKey && process.platform !== 'win32' && existsSync(file) && statSync(file).mode & 0o007) {
    return warning(check, `The mode of ${file} lets every user read it.`, 'Set it to 600 with chmod.')
  }
  return passed(check, `The one in ${place} opens the database.`)
}

/** A failure's message has its remedy after the first sentence. */
export function asFinding(check: string, error: unknown): Finding {
  const { message } = explain(error)
  const [, problem = message, remedy = 'Correct that, and check again.'] =
    /^(.+?\.)\s+(.+)$/s.exec(message) ?? []
  return failed(check, problem, remedy)
}
