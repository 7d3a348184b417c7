import { and, eq, isNull, sql } from 'drizzle-orm'
import { notFound } from '../../kernel/errors.ts'
import type { Context } from '../../kernel/operations/define.ts'
import { assertNotRevoked } from '../credentials/authenticate.ts'
import { type Caller, environmentRequired, isInScope, isVisible } from './find.ts'
import { type Environment, environments, formerNames } from './schema.ts'
import { environmentDeleted, findBuriedNames, UNNAMED } from './tombstones.ts'

const LAST_USE_PRECISION_MS = 60_000

type Sender = Caller & Pick<Context, 'now'>

/**
 * `findEnvironment` for what SDKs and proxies call. It also knows former names, and tells a deleted
 * environment from a wrong name: see `unlessDeleted`. It waits for no lock.
 */
export async function findServedEnvironment(caller: Sender, name: string | undefined): Promise<Environment> {
  const [found, another] = await caller.db.select().from(environments).where(isInScope(caller, name)).limit(2)
  if (another) throw environmentRequired()
  const environment = found ?? (name === undefined ? undefined : await findByFormerName(caller, name))
  if (environment) return environment

  // For a server key that went with its environment or team, this throws `environmentDeleted`.
  await assertNotRevoked(caller.db, caller.actor)
  const buried = await findBuriedNames(caller.db, caller.teamId, [name ?? UNNAMED])
  if (buried.size > 0 && !caller.actor.envId) throw environmentDeleted()
  throw name === undefined ? environmentRequired() : notFound('environment')
}

async function findByFormerName(caller: Sender, name: string): Promise<Environment | undefined> {
  const { db, actor, now } = caller
  // A confined server key carries its name inside, and could not reach the environment that took it.
  const stillServes = actor.envId ? undefined : isNull(formerNames.takenAt)
  const [found] = await db
    .select({ environment: environments, lastUsedAt: formerNames.lastUsedAt })
    .from(formerNames)
    .innerJoin(environments, eq(environments.id, formerNames.envId))
    .where(and(isVisible(caller), eq(formerNames.projectEnv, name), stillServes))
  if (!found) return undefined

  if (now.getTime() - (found.lastUsedAt?.getTime() ?? 0) >= LAST_USE_PRECISION_MS) {
    await db.execute(sql`
      update ${formerNames} set last_used_at = ${now} where (env_id, project_env) in (
        select env_id, project_env from ${formerNames}
        where env_id = ${found.environment.id} and project_env = ${name} for no key update skip locked)`)
  }
  return found.environment
}
