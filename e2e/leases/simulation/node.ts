import type { Actor } from '../../../packages/core/src/kernel/access/actor.ts'
import type { Pool } from '../../../packages/core/src/kernel/database/connect.ts'
import { ROUTINES } from '../../../packages/core/src/kernel/database/routines.ts'
import { createTestPlatform, TestClock, type TestPlatform } from '../../../packages/core/src/testing/index.ts'
import type { Random } from '../../support/random.ts'
import { Host } from './host.ts'
import type { Time } from './time.ts'

/** The database's clock for sessions is the virtual time, which each call of a routine brings along. */
const CLOCK = `create or replace function ${ROUTINES}.lease_clock() returns bigint language sql volatile
  as $$ select current_setting('apikee.now')::bigint $$`
const setClock = (place: number) =>
  `from (select set_config('apikee.now', $${place}::text, true) offset 0) as clock`

/** A real platform, whose use of the database is put into virtual time. While its host is cut, it is down. */
export interface Node extends TestPlatform {
  host: Host
  /** Makes a change, and resolves when its call returns. */
  change(actor: Actor, name: string, input: object): Promise<unknown>
}

export async function startNode(time: Time, random: Random, databaseUrl?: string): Promise<Node> {
  const host = new Host(time, random)
  const node = await createTestPlatform({
    databaseUrl,
    clock: Object.assign(new TestClock(), { now: () => Math.floor(time.now) }),
    timer: { now: () => host.now(), sleep: (ms) => host.wait(ms) },
    settings: { maxLoggedRefusals: 1_000_000 },
  })
  const { platform } = node
  await platform.pool.unsafe(CLOCK)

  /** The wait before a routine stands for the wait for a connection and the lock: its calendar is old by then. */
  async function inTurn<Result>(work: () => PromiseLike<Result>, isRoutine = false): Promise<Result> {
    if (!isRoutine) return time.exclusively(work)
    await host.wait(random.scale(0.2, random.next() < 0.1 ? 150 : 5))
    if (host.isCut) throw Object.assign(new Error('The node is down.'), { code: 'ECONNRESET' })
    return time.exclusively(work).finally(() => host.wait(random.next()))
  }

  const urgentPool = (platform.urgentDb as unknown as { $client: Pool }).$client
  for (const pool of [platform.pool, platform.validationPool, urgentPool]) {
    const { unsafe, begin } = pool
    Object.assign(pool, {
      begin: (...call: [never]) => (time.isExclusive ? begin(...call) : inTurn(() => begin(...call))),
      unsafe(text: string, parameters: string[] = [], options?: object) {
        if (time.isExclusive) return unsafe(text, parameters, options)
        const isRoutine = text.startsWith(`select ${ROUTINES}.`)
        const query = () =>
          isRoutine
            ? unsafe(
                `${text} ${setClock(parameters.length + 1)}`,
                [...parameters, `${Math.floor(time.now)}`],
                options,
              )
            : unsafe(text, parameters, options)
        return {
          values: () => inTurn(() => query().values(), isRoutine),
          // biome-ignore lint/suspicious/noThenProperty: it stands in for the driver's lazy query
          then: (...next: [never]) => inTurn(query, isRoutine).then(...next),
        }
      },
    })
  }

  let committed: (() => void) | undefined
  const { recall } = platform
  platform.recall = async (teamId) => {
    if (!committed) return
    committed()
    committed = undefined
    await time.sleep(0)
    await recall(teamId)
  }

  // All up to the commit is one step. The wait for the apps is not.
  const change: Node['change'] = (actor, name, input) =>
    new Promise((resolve, reject) => {
      void time.exclusively(
        () =>
          new Promise<void>((next) => {
            committed = next
            const call = node.runAs(actor)(name as never, input as never)
            call.then(resolve, reject).finally(next)
          }),
      )
    })
  return { ...node, host, change }
}
