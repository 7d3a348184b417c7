import { and, eq, inArray, type SQL, sql } from 'drizzle-orm'
import type { PgColumn } from 'drizzle-orm/pg-core'
import type { Database } from '../../kernel/database/connect.ts'
import { invalidField, notFound, PlatformError } from '../../kernel/errors.ts'
import type { Context } from '../../kernel/operations/define.ts'
import { type Environment, environments } from './schema.ts'

export type Caller = Pick<Context, 'db' | 'actor' | 'teamId'>

/** The condition on `environments` for those that the caller may reach. */
export function isVisible({ actor, teamId }: Caller): SQL {
  const ofTeam = eq(environments.teamId, teamId)
  return actor.envId ? sql`(${ofTeam} and ${eq(environments.id, actor.envId)})` : ofTeam
}

/** Scopes a query on any table with an `env_id` to the caller. */
export function inVisibleEnvironment(caller: Caller, envId: PgColumn): SQL {
  return inArray(envId, caller.db.select({ id: environments.id }).from(environments).where(isVisible(caller)))
}

/** `isVisible`, narrowed to one environment when the caller named one. */
export function isInScope(caller: Caller, projectEnv: string | undefined): SQL | undefined {
  return and(isVisible(caller), matches(environments.projectEnv, projectEnv))
}

/** A filter that applies only when it was given. */
export function matches(column: PgColumn, value: string | undefined): SQL | undefined {
  return value === undefined ? undefined : eq(column, value)
}

/** Both names may be left out by a caller that can reach only one environment. */
export async function findEnvironment(
  caller: Caller,
  projectEnv: string | undefined,
  envId?: string,
): Promise<Environment> {
  const [found, another] = await caller.db
    .select()
    .from(environments)
    .where(and(isInScope(caller, projectEnv), matches(environments.id, envId)))
    .limit(2)
  if (projectEnv === undefined && envId === undefined && (!found || another)) throw environmentRequired()
  if (!found) throw notFound('environment')
  return found
}

/** What a list covers: the named environment, or else every visible one. */
export async function findEnvironments(
  caller: Caller,
  projectEnv: string | undefined,
): Promise<Environment[]> {
  if (projectEnv !== undefined) return [await findEnvironment(caller, projectEnv)]
  return caller.db.select().from(environments).where(isVisible(caller)).orderBy(environments.ordinal)
}

export function environmentRequired(): PlatformError {
  return invalidField('project_env', 'is required: name an environment, such as my-app-production')
}

/** For the parts of an operation that reach beyond one environment. */
export function refuseConfined({ actor }: Caller, action: string): void {
  if (!actor.envId) return
  throw new PlatformError(
    'FORBIDDEN',
    `${action} needs a server key that is not confined to one environment.`,
  )
}

/**
 * Whatever adds or removes an environment's clients, keys, templates or signing secrets takes this lock
 * before any other row. Validation, revocation and suspension never wait for it.
 */
export async function lockEnvironment(tx: Database, envId: string): Promise<Environment> {
  const locked = await lockEnvironmentIfAny(tx, envId)
  if (!locked) throw notFound('environment')
  return locked
}

export async function lockEnvironmentIfAny(tx: Database, envId: string): Promise<Environment | undefined> {
  const [locked] = await tx.select().from(environments).where(eq(environments.id, envId)).for('no key update')
  return locked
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
