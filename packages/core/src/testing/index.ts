import { randomUUID } from 'node:crypto'
import { sideWrites } from '../checks/validation/side-writes.ts'
import { teams } from '../identity/teams/schema.ts'
import { type Actor, systemActor } from '../kernel/access/actor.ts'
import { execute } from '../kernel/operations/execute.ts'
import { openPlatform, type PlatformOptions } from '../open.ts'
import { type InputOf, type OperationName, type OutputOf, registry } from '../registry.ts'
import { createMigratedDatabase, MIGRATIONS_FOLDER } from './databases.ts'

export { createTestDatabase, MIGRATIONS_FOLDER } from './databases.ts'

export const TEST_MASTER_KEY = 'a master key that only the tests use'

/** Follows the real time until it is set; from then on it moves only when told to. */
export class TestClock {
  #frozen: number | undefined
  now = () => this.#frozen ?? Date.now()
  set(time: string | number) {
    this.#frozen = new Date(time).getTime()
  }
  advance(ms: number) {
    this.#frozen = this.now() + ms
  }
}

export type Run = <Name extends OperationName>(name: Name, input?: InputOf<Name>) => Promise<OutputOf<Name>>

/** Pass another one's `databaseUrl` and `clock` for a second node. Jobs do not run unless started. */
export async function createTestPlatform(options: Partial<PlatformOptions> & { clock?: TestClock } = {}) {
  const { migrationsFolder = MIGRATIONS_FOLDER } = options
  const databaseUrl = options.databaseUrl ?? (await createMigratedDatabase(migrationsFolder))
  const clock = options.clock ?? new TestClock()
  const logLines: string[] = []
  const log = (level: string) => (fields: object, message: string) => {
    logLines.push(JSON.stringify({ level, message, ...fields }))
    if (level === 'error') console.error(message, fields)
  }
  const platform = await openPlatform({
    masterKey: TEST_MASTER_KEY,
    publicUrl: 'http://127.0.0.1:3000',
    migrationsFolder,
    logger: { info: log('info'), warn: log('warn'), error: log('error') },
    ...options,
    databaseUrl,
    clock,
  })
  Object.assign(sideWrites(platform), { lockWaitMs: 30_000, deadlineMs: 30_000 })

  const runAs =
    (actor: Actor): Run =>
    (name, input) =>
      execute({ platform, actor }, registry[name], input) as never

  /** A new team, and a way to run operations with all of its owner's permissions. */
  async function createTeam(name = 'Test team') {
    const now = new Date(clock.now())
    const teamId = randomUUID()
    await platform.db.insert(teams).values({ id: teamId, name, createdAt: now, updatedAt: now })
    const actor = systemActor(teamId)
    return { teamId, actor, run: runAs(actor) }
  }

  return { platform, databaseUrl, clock, logLines, runAs, createTeam, close: () => platform.close() }
}

export type TestPlatform = Awaited<ReturnType<typeof createTestPlatform>>
