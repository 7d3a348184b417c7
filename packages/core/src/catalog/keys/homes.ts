import { eq } from 'drizzle-orm'
import type { Database } from '../../kernel/database/connect.ts'
import { type Environment, environments, formerNames } from '../environments/schema.ts'

/** An environment, with the `env` claims that name it. */
export interface Home extends Pick<Environment, 'id' | 'ordinal' | 'createdAt'> {
  /** Its project's slug and a hyphen. */
  prefix: string
  /** Its types and its full names, past and present, each with the time until which it was its own. */
  claims: Map<string, number>
}

/** The team's environments, by id. */
export async function loadHomes(db: Database, teamId: string): Promise<Map<string, Home>> {
  const { id, ordinal, createdAt, type, projectEnv } = environments
  const rows = await db
    .select({ id, ordinal, createdAt, type, projectEnv, former: formerNames })
    .from(environments)
    .leftJoin(formerNames, eq(formerNames.envId, id))
    .where(eq(environments.teamId, teamId))

  const homes = new Map<string, Home>()
  for (const { type, projectEnv, former, ...environment } of rows) {
    const prefix = projectEnv.slice(0, -type.length)
    const home = homes.get(environment.id) ?? { ...environment, prefix, claims: new Map() }
    homes.set(home.id, home)
    const add = (name: string, takenAt?: Date | null): void => {
      const until = takenAt?.getTime() ?? Number.POSITIVE_INFINITY
      home.claims.set(name, until).set(name.slice(prefix.length), until)
    }
    add(projectEnv)
    if (former) add(former.projectEnv, former.takenAt)
  }
  return homes
}

/** Whether the claim names the environment now or, given a time, did until then at least. */
export function isNamedBy(home: Home, claim: string, at?: Date): boolean {
  const until = home.claims.get(claim) ?? 0
  return at ? at.getTime() < until : until === Number.POSITIVE_INFINITY
}
