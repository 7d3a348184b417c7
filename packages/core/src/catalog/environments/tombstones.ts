import { hashKey } from '@apikee/protocol/fingerprint'
import { and, eq, inArray, isNull, type SQL, sql } from 'drizzle-orm'
import { inChunks } from '../../kernel/database/chunks.ts'
import type { Database } from '../../kernel/database/connect.ts'
import { PlatformError } from '../../kernel/errors.ts'
import { credentials } from '../credentials/schema.ts'
import { type Environment, formerNames, tombstones } from './schema.ts'

class EnvironmentDeleted extends PlatformError {}

/** An operation that gives verdicts must catch this, and refuse: to an SDK, an error is an outage. */
export function environmentDeleted(): PlatformError {
  return new EnvironmentDeleted('NOT_FOUND', 'This environment was deleted.')
}

/** Answers `instead()` if `work` finds that the caller's environment, or its whole team, was deleted. */
export async function unlessDeleted<Result, Instead>(
  work: Promise<Result>,
  instead: () => Instead,
): Promise<Result | Instead> {
  try {
    return await work
  } catch (error) {
    if (error instanceof EnvironmentDeleted) return instead()
    throw error
  }
}

/** Below every live environment's, so an SDK that sees it asks for the secrets again, and gets none. */
export const DELETED_SECRETS_VERSION = 0

/** Stands for the name that a caller left out. */
export const UNNAMED = ''

function hashName(teamId: string, name: string): string {
  return hashKey(`${teamId} ${name}`)
}

/** Call this before deleting the environment. */
export async function buryNames(tx: Database, environment: Environment): Promise<void> {
  const { id, teamId, projectEnv, secretsVersion } = environment
  const former = await tx
    .select()
    .from(formerNames)
    .where(and(eq(formerNames.envId, id), isNull(formerNames.takenAt)))
  for (const names of inChunks([UNNAMED, projectEnv, ...former.map((each) => each.projectEnv)])) {
    await tx
      .insert(tombstones)
      .values(names.map((name) => ({ hash: hashName(teamId, name), secretsVersion })))
      .onConflictDoUpdate({ target: tombstones.hash, set: { secretsVersion } })
  }
}

/** Call this before the server keys go with their environment or team. A revoked one stays an error. */
export async function buryServerKeys(tx: Database, which: SQL): Promise<void> {
  await tx.execute(sql`
    insert into ${tombstones} (hash)
    select hash from ${credentials} where ${which} and revoked_at is null
    on conflict do nothing`)
}

export async function isBuriedServerKey(db: Database, hash: string): Promise<boolean> {
  return (await db.$count(tombstones, eq(tombstones.hash, hash))) > 0
}

/** Those of `names` that a deleted environment of the team had, each with its last `secretsVersion`. */
export async function findBuriedNames(
  db: Database,
  teamId: string,
  names: string[],
): Promise<Map<string, number>> {
  const byHash = new Map(names.map((name) => [hashName(teamId, name), name]))
  const rows = await db
    .select()
    .from(tombstones)
    .where(inArray(tombstones.hash, [...byHash.keys()]))
  return new Map(rows.map((row) => [byHash.get(row.hash) as string, row.secretsVersion ?? 0]))
}
