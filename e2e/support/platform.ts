import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { freePort } from './ports.ts'
import {
  type Child,
  type Finished,
  makeTempFolder,
  type ProcessOptions,
  ROOT,
  startProcess,
  type Variables,
} from './processes.ts'

export { createTestDatabase } from '../../packages/core/src/testing/index.ts'

export const MASTER_KEY = 'a master key that only the tests use'
export const CLI: string = join(ROOT, 'dist/cli.js')

export interface PlatformOptions extends ProcessOptions {
  /** An external database, such as `await createTestDatabase()`, under `MASTER_KEY`. Starts faster. */
  databaseUrl?: string
  /** For the embedded database. By default a temporary folder, which `close` removes. */
  dataDir?: string
  /** The `apikee` command. By default the one that `npm run build` made. */
  command?: string[]
}

export interface Credential {
  rawKey: string
  [field: string]: unknown
}

export interface TestServer {
  url: string
  port: number
  dataDir: string
  /** The settings that it runs with. */
  env: Variables
  readonly pid: number
  /** Undefined once an owner exists. */
  readonly setupLink: string | undefined
  /** Everything printed, over all restarts. */
  output(): string
  /** The embedded database's main process and its URL. */
  postgres(): { pid: number; url: string }
  /** Runs another `apikee` command with the same settings. */
  cli(args: string[], env?: Variables): Promise<Finished>
  createCredential(team?: string, flags?: string[]): Promise<Credential>
  /** Sends SIGTERM, or another signal, and waits. The data stays. */
  stop(signal?: NodeJS.Signals): Promise<Finished>
  /** `kill -9`. An embedded database lives on until the next start. */
  kill(): Promise<Finished>
  /** Stops it if it runs, and starts it on the same port and data. */
  restart(env?: Variables): Promise<void>
  /** Stops everything and removes the temporary folder. */
  close(): Promise<void>
}

/** Starts an `apikee` command without waiting for it. */
export function startCli(args: string[], { command, ...options }: PlatformOptions = {}): Child {
  if (!command && !existsSync(CLI)) throw new Error(`${CLI} is missing. Run: npm run build`)
  const [program = '', ...rest] = command ?? [process.execPath, CLI]
  return startProcess(program, [...rest, ...args], options)
}

/** `apikee serve` as a real process, ready for requests. */
export async function startPlatform(options: PlatformOptions = {}): Promise<TestServer> {
  const { databaseUrl } = options
  const folder = makeTempFolder()
  const dataDir = options.dataDir ?? join(folder.path, 'data')
  const port = Number(options.env?.PORT ?? (await freePort()))
  const env: Variables = {
    ...(databaseUrl && { DATABASE_URL: databaseUrl, APIKEE_MASTER_KEY: MASTER_KEY }),
    APIKEE_DATA_DIR: dataDir,
    PORT: String(port),
    ...options.env,
  }

  const runs: Child[] = []
  const current = (): Child => runs.at(-1) as Child
  let setupLink: string | undefined
  async function start(): Promise<void> {
    const child = startCli(['serve', '--json'], { ...options, env })
    runs.push(child)
    const [line] = await child.until(() => /^\{"url".*\}$/m.exec(child.stdout()))
    setupLink = JSON.parse(line).setupLink
  }
  await start().catch((error) => {
    folder.remove()
    throw error
  })

  const server: TestServer = {
    url: `http://127.0.0.1:${port}`,
    port,
    dataDir,
    env,
    get pid() {
      return current().pid
    },
    get setupLink() {
      return setupLink
    },
    output: () => runs.map((run) => run.output()).join(''),
    postgres() {
      const [pid, , , databasePort] = readFileSync(join(dataDir, 'postgres/postmaster.pid'), 'utf8').split(
        '\n',
      )
      const password = readFileSync(join(dataDir, 'postgres.password'), 'utf8')
      return { pid: Number(pid), url: `postgres://postgres:${password}@127.0.0.1:${databasePort}/postgres` }
    },
    cli: (args, more) => startCli(args, { ...options, env: { ...env, ...more } }).finished,
    async createCredential(team = 'Test team', flags = []) {
      const { code, stdout, stderr } = await server.cli([
        'credential',
        'create',
        '--team',
        team,
        '--json',
        ...flags,
      ])
      if (code !== 0) throw new Error(`apikee credential create exited with ${code}:\n${stderr}`)
      return JSON.parse(stdout)
    },
    stop: (signal) => current().stop(signal),
    kill: () => current().stop('SIGKILL'),
    async restart(more) {
      await server.stop()
      Object.assign(env, more)
      await start()
    },
    async close() {
      const { code } = await server.stop()
      // A start is what clears away the database of a killed server.
      if (code === null && !databaseUrl) await start().then(() => server.stop())
      folder.remove()
    },
  }
  return server
}
