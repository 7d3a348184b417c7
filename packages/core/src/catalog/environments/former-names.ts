import { and, eq, inArray, isNull, sql } from 'drizzle-orm'
import type { Context } from '../../kernel/operations/define.ts'
import { touchEnvironment } from './find.ts'
import { type Environment, environments, formerNames } from './schema.ts'
import { findBuriedNames } from './tombstones.ts'

// The caller of each function here holds `lockNames`.

export async function keepFormerName({ db, now }: Context, { id, projectEnv }: Environment): Promise<void> {
  await db.insert(formerNames).values({ envId: id, projectEnv, renamedAt: now })
}

/**
 * Ends what `name` used to mean, and answers the least `secretsVersion` that its new environment may have:
 * an SDK that goes on sending the name would keep the old secrets if it saw a version that it knows.
 */
export async function takeName({ db, teamId, now }: Context, envId: string, name: string): Promise<number> {
  const isName = eq(formerNames.projectEnv, name)
  await db.delete(formerNames).where(and(isName, eq(formerNames.envId, envId)))
  const ofTeam = db.select({ id: environments.id }).from(environments).where(eq(environments.teamId, teamId))
  const [previous] = await db
    .update(formerNames)
    .set({ takenAt: now })
    .where(and(isName, isNull(formerNames.takenAt), inArray(formerNames.envId, ofTeam)))
    .returning({
      envId: formerNames.envId,
      secretsVersion: sql<number>`(select secrets_version from ${environments} where id = env_id)`,
    })
  if (previous) await touchEnvironment(db, previous.envId)
  const buried = await findBuriedNames(db, teamId, [name])
  return 1 + Math.max(previous?.secretsVersion ?? 0, buried.get(name) ?? 0)
}
