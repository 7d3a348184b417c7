import { and, eq, inArray, type SQL, sql } from 'drizzle-orm'
import type { PgColumn } from 'drizzle-orm/pg-core'
import type { Database } from '../database/connect.ts'
import { invalidField, notFound } from '../errors.ts'
import type { Context } from '../operations/define.ts'
import { type Environment, environments } from './schema.ts'

type Caller = Pick<Context, 'db' | 'actor' | 'teamId'>

/** The condition on `environments` for those that the caller may reach. */
export function isVisible({ actor, teamId }: Caller): SQL {
  const ofTeam = eq(environments.teamId, teamId)
  return actor.envId ? sql`(${ofTeam} and ${eq(environments.id, actor.envId)})` : ofTeam
}

/** Scopes a query on any table with an `env_id` to the caller. */
export function inVisibleEnvironment(caller: Caller, envId: PgColumn): SQL {
  return inArray(envId, caller.db.select({ id: environments.id }).from(environments).where(isVisible(caller)))
}

/** `projectEnv` may be left out by a caller that can reach only one environment. */
export async function findEnvironment(caller: Caller, projectEnv: string | undefined): Promise<Environment> {
  const named = projectEnv === undefined ? undefined : eq(environments.projectEnv, projectEnv)
  const [found, another] = await caller.db
    .select()
    .from(environments)
    .where(and(isVisible(caller), named))
    .limit(2)
  if (projectEnv === undefined && (!found || another)) {
    throw invalidField('project_env', 'is required: name an environment, such as my-app-production')
  }
  if (!found) throw notFound('environment')
  return found
}

/**
 * Call this in the transaction that changes an environment's name, time zone or address blocks.
 * Each validation batch compares revisions, so no node decides on an outdated copy.
 */
export async function touchEnvironment(db: Database, envId: string): Promise<void> {
  await db
    .update(environments)
    .set({ revision: sql`${environments.revision} + 1` })
    .where(eq(environments.id, envId))
}
