import { sql } from 'drizzle-orm'
import { Channel } from '../channel/channel.ts'
import { type Database, isBehindPooler, openPool, type Pool, withDrizzle } from '../database/connect.ts'
import { describeFailure } from '../database/failures.ts'
import { readMigrations } from '../database/migrations.ts'
import { parseDatabaseUrl } from '../database/url.ts'
import { DEFAULT_SETTINGS, type Settings, urgentPoolSize } from '../platform/settings.ts'
import { readVault, type Vault } from '../platform/vault.ts'
import { advise, readServerState } from './advice.ts'
import { checkHosts, checkOlderNodes } from './company.ts'
import { diagnose } from './diagnose.ts'
import { type Finding, failed, passed, someOf, warning } from './finding.ts'
import { findGrants, type Grant } from './grants.ts'
import { findObstacles } from './obstacles.ts'
import { enterSchema, surveyDatabase } from './survey.ts'

export interface ExamineOptions {
  databaseUrl: string
  migrationsFolder: string
  /** Those that the database may be under. */
  masterKeys: string[]
  settings: Partial<Settings>
}

/** What could not be learnt is left out. */
export interface Examination {
  findings: Finding[]
  /** `unused`: the database is new, and takes any key. */
  masterKey?: 'right' | 'wrong' | 'unused'
  vault?: Vault
  /** The channel's, by which a running server is known to be of this installation. */
  publicKey?: string
  /** How far the database's clock is ahead of this machine's, beyond what the round trip explains. */
  clockAheadMs?: number
  bytes?: number
  /** Whether another Apikee process is connected. */
  isInUse?: boolean
}

const QUERY_TIMEOUT_SECONDS = 20

/** Runs start-up's checks and more, in read-only transactions. One that fails does not stop the rest. */
export async function examineDatabase(options: ExamineOptions): Promise<Examination> {
  const { databaseUrl, masterKeys } = options
  const url = parseDatabaseUrl(databaseUrl)
  const { label, warnings } = url
  const findings = warnings.map((text) => warning('settings', text, 'Remove it.'))
  const result: Examination = { findings }
  const pool = openPool(databaseUrl, { size: 1, queryTimeout: QUERY_TIMEOUT_SECONDS })

  function report(check: string, error: unknown): undefined {
    const { code, message } = describeFailure(error)
    const unknown = failed(check, `This could not be checked (${message || code}).`, "See PostgreSQL's log.")
    findings.push({ ...(diagnose(error, databaseUrl) ?? unknown), check })
  }
  const attempt = <T>(check: string, work: (tx: Database) => Promise<T>): Promise<T | undefined> =>
    withDrizzle(pool)
      .transaction(work, { accessMode: 'read only' })
      .catch((error) => report(check, error))

  try {
    const [isPooled, hosts] = await Promise.all([
      isBehindPooler(pool).catch((error) => report('connection', error)),
      checkHosts(url),
    ])
    findings.push(...hosts)
    if (isPooled === undefined) return result
    findings.push(passed('connection', `${label}${isPooled ? ', through a pooler' : ''}.`))

    const survey = await attempt('migrations', (tx) =>
      surveyDatabase(tx, readMigrations(options.migrationsFolder)),
    )
    if (survey) findings.push(...findObstacles(survey))
    if (survey && !survey.hasTables) result.masterKey = 'unused'
    if (survey?.hasTables) {
      const home = survey.home as string
      await attempt('grants', async (tx) => {
        await enterSchema(tx, home)
        findings.push(...judgeGrants(await findGrants(tx, survey.applied)))
        if (survey.pending.length === 0) findings.push(...(await checkOlderNodes(tx)))
      })
      await attempt('master key', async (tx) => {
        await enterSchema(tx, home)
        for (const key of masterKeys) result.vault ??= await readVault(tx, key)
        result.masterKey = result.vault ? 'right' : 'wrong'
        result.publicKey = result.vault && new Channel(result.vault.derive('channel'), Date).publicKey
      })
    }
    await reviewSettings(pool, databaseUrl, options.settings).then(
      (advice) => findings.push(...advice),
      (error) => report('durability', error),
    )
    result.clockAheadMs = await attempt('clock', readClock)
    return { ...result, ...(await attempt('disk', readUse)) }
  } finally {
    await pool.end({ timeout: 1 })
  }
}

/** What `apikee doctor` says of PostgreSQL's settings. A server logs it at start-up. */
export async function reviewSettings(
  pool: Pool,
  databaseUrl: string,
  given: Partial<Settings>,
): Promise<Finding[]> {
  const settings = { ...DEFAULT_SETTINGS, ...given }
  return advise(await readServerState(withDrizzle(pool)), {
    hosts: parseDatabaseUrl(databaseUrl).hosts.length,
    isPooled: await isBehindPooler(pool),
    connections: 2 * settings.databasePoolSize + urgentPoolSize(settings),
  })
}

function judgeGrants(grants: Grant[]): Finding[] {
  const who = (some: Grant[]): string => someOf([...new Set(some.map(({ grantee }) => grantee))].sort())
  const onTables = grants.filter(({ kind }) => kind === 'table')
  const strangers = onTables.filter(({ isStranger }) => isStranger)
  const chosen = onTables.filter(({ isStranger }) => !isStranger)
  const writers = chosen.filter(({ mayWrite }) => mayWrite)
  const findings = [
    strangers.length > 0 &&
      failed(
        'grants',
        `Apikee's tables are open to ${who(strangers)}, which a host's data API may serve to the web.`,
        "Start this version as the tables' owner, which revokes that. Grant a role that needs access its rights by name.",
      ),
    writers.length > 0 &&
      warning(
        'grants',
        `Apikee's tables can be changed by ${who(writers)}.`,
        'Unless that is meant, REVOKE those rights, and any default privileges that grant them.',
      ),
  ].flatMap((finding) => finding || [])
  const readers = chosen.length > 0 ? `, and ${who(chosen)} may read them` : ''
  return findings.length > 0
    ? findings
    : [passed('grants', `Only their owner is granted changes to the tables${readers}.`)]
}

async function readClock(tx: Database): Promise<number> {
  const sentAt = Date.now()
  const [row] = await tx.execute(sql`select (extract(epoch from clock_timestamp()) * 1000)::float8 as now`)
  const now = Number(row?.now)
  return now - Math.min(Math.max(now, sentAt), Date.now())
}

async function readUse(tx: Database): Promise<Pick<Examination, 'bytes' | 'isInUse'> | undefined> {
  const [row] = await tx.execute<{ bytes: number; isInUse: boolean }>(sql`
    select pg_database_size(current_database())::float8 as bytes, exists (
      select from pg_stat_activity
      where datname = current_database() and application_name = 'apikee' and pid <> pg_backend_pid()) as "isInUse"`)
  return row
}
