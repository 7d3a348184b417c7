import { and, eq, exists, sql } from 'drizzle-orm'
import { type Environment, environments } from '../../catalog/environments/schema.ts'
import type { Database } from '../../kernel/database/connect.ts'
import { describeFailure, isOutage } from '../../kernel/database/failures.ts'
import { lock } from '../../kernel/database/locks.ts'
import type { Job } from '../../kernel/jobs/scheduler.ts'
import type { Platform, RollUpOptions } from '../../kernel/platform/platform.ts'
import { hourGridAt } from './hours.ts'
import { markFailedStatement, rollUpStatement } from './roll-up-sql.ts'
import { usageJournal } from './schema.ts'
import type { Observer, Traffic } from './traffic.ts'

type Pass = {
  more: boolean | null
  failures: { at: string; id: string }[] | null
  sightings: Traffic['sightings'] | null
  badKeys: Traffic['badKeys'] | null
}

export function usageLock(envId: string): string {
  return `usage ${envId}`
}

/** Takes the environment's turn, and the right to delete journal rows, which a trigger denies to older nodes. */
export async function claimJournal(tx: Database, envId: string): Promise<void> {
  await lock(tx, usageLock(envId))
  await tx.execute(sql`select set_config('apikee.knows_units', 'on', true)`)
}

export const rollUpUsage: Job = {
  // Older nodes have a `roll-up-usage`, which can no longer do the work and must not take this job's turn.
  name: 'roll-up-journal',
  everyMs: 5000,
  run: (platform, stopping) => platform.rollUp({ stopping }),
}

/** Moves the journal into the rollups, and shows its traffic to `observe`. */
export async function rollUp(
  platform: Platform,
  observe: Observer,
  { teamId, stopping }: RollUpOptions,
): Promise<void> {
  const { db } = platform
  const which = teamId === undefined ? undefined : eq(environments.teamId, teamId)
  const hasJournal = exists(
    db.select({ id: usageJournal.id }).from(usageJournal).where(eq(usageJournal.envId, environments.id)),
  )
  let pending = await db.select().from(environments).where(and(which, hasJournal))
  // A pass each in turn, so that one busy environment does not keep the others' figures waiting.
  while (pending.length > 0 && !stopping?.aborted) {
    const unfinished: Environment[] = []
    for (const environment of pending) {
      const more = await db
        .transaction((tx) => rollUpOnce(platform, tx, environment, observe))
        .catch((error) => carryOn(platform, error, `The usage of ${environment.id} could not be rolled up`))
      if (more) unfinished.push(environment)
    }
    pending = unfinished
  }
}

/** Answers whether the journal may hold more. */
async function rollUpOnce(
  platform: Platform,
  tx: Database,
  environment: Environment,
  observe: Observer,
): Promise<boolean> {
  const now = platform.clock.now()
  await claimJournal(tx, environment.id)
  // The planner cannot know the arrays' lengths: left alone it would compile, sort and scan in vain.
  await tx.execute(sql`
    select set_config('jit', 'off', true), set_config('enable_seqscan', 'off', true), set_config('work_mem', '64MB', true),
      set_config('enable_mergejoin', 'off', true), set_config('enable_nestloop', 'off', true)`)
  const [pass] = await tx.execute<Pass>(
    rollUpStatement(environment.id, hourGridAt(now, environment.timeZone)),
  )
  if (!pass) return false

  // What follows looks rows up by their keys.
  await tx.execute(
    sql`select set_config('enable_nestloop', 'on', true), set_config('enable_hashjoin', 'off', true)`,
  )
  if (pass.failures) await tx.execute(markFailedStatement(environment.id, pass.failures))
  const traffic = { sightings: pass.sightings ?? [], badKeys: pass.badKeys ?? [] }
  await tx
    .transaction((inner) => observe(inner, environment, traffic, new Date(now)))
    .catch((error) => carryOn(platform, error, 'The fraud rules failed'))
  return pass.more === true
}

/** Usage must go on being counted, whatever happens to a fraud rule or to another environment. */
export function carryOn({ metrics, logger }: Platform, error: unknown, message: string): void {
  if (isOutage(error)) throw error
  metrics.jobFailures++
  logger.error({ error: describeFailure(error) }, message)
}
