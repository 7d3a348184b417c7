import { and, eq, inArray } from 'drizzle-orm'
import { lock } from '../database/locks.ts'
import { environments } from '../environments/schema.ts'
import type { Context } from '../operations/define.ts'
import { keys, retiredKeys } from './schema.ts'

// A key that was made elsewhere belongs to the first environment of the team that adopts or imports it.

type Claimant = Pick<Context, 'db' | 'teamId'>

/** Taken before `lockEnvironment`, so that two environments cannot both claim one key. */
export function lockClaims({ db, teamId }: Claimant): Promise<void> {
  return lock(db, `adoption ${teamId}`)
}

/** Those of `hashes` that any environment of the team has, or had before it was deleted. */
export async function findClaimedHashes({ db, teamId }: Claimant, hashes: string[]): Promise<Set<string>> {
  const holders = await db
    .select({ hash: keys.hash, teamId: environments.teamId })
    .from(keys)
    .innerJoin(environments, eq(environments.id, keys.envId))
    .where(and(inArray(keys.hash, hashes), eq(environments.teamId, teamId)))
    .unionAll(
      db
        .select()
        .from(retiredKeys)
        .where(and(inArray(retiredKeys.hash, hashes), eq(retiredKeys.teamId, teamId))),
    )
  return new Set(holders.map((each) => each.hash))
}
