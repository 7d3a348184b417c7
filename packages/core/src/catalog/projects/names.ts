import { and, eq } from 'drizzle-orm'
import { lock } from '../../kernel/database/locks.ts'
import { PlatformError } from '../../kernel/errors.ts'
import type { Caller } from '../environments/find.ts'
import { environments } from '../environments/schema.ts'
import { projects } from './schema.ts'

// A team's slugs and `project_env` values share one namespace, so that a name never means two things.

/** Taken before looking up a name in order to change what it names, and before `lockEnvironment`. */
export function lockNames({ db, teamId }: Caller): Promise<void> {
  return lock(db, `names ${teamId}`)
}

export async function assertNameFree({ db, teamId }: Caller, name: string): Promise<void> {
  const isProject = await db.$count(projects, and(eq(projects.teamId, teamId), eq(projects.slug, name)))
  const isEnvironment = await db.$count(
    environments,
    and(eq(environments.teamId, teamId), eq(environments.projectEnv, name)),
  )
  if (!isProject && !isEnvironment) return
  const holder = isProject ? 'a project' : 'an environment'
  throw new PlatformError(
    'CONFLICT',
    `The team already has ${holder} named ${name}. Choose another slug or type.`,
  )
}
