import { and, desc, eq, inArray, type SQL, sql } from 'drizzle-orm'
import { notFound } from '../../kernel/errors.ts'
import { type Caller, isInScope, isVisible } from '../environments/find.ts'
import { type Environment, environments } from '../environments/schema.ts'
import { type Project, projects } from './schema.ts'

export interface NamedProject {
  project: Project
  /** Set when the name was a `project_env`. */
  environment?: Environment
}

/** The condition on `projects` for those that the caller may reach. */
export function isVisibleProject(caller: Caller): SQL | undefined {
  return and(eq(projects.teamId, caller.teamId), caller.actor.envId ? hasEnvironment(caller) : undefined)
}

export function hasEnvironment(caller: Caller, condition?: SQL): SQL {
  const owners = caller.db
    .select({ id: environments.projectId })
    .from(environments)
    .where(and(isVisible(caller), condition))
  return inArray(projects.id, owners)
}

/** `name` is a slug or a `project_env`. */
export async function lookUpProject(caller: Caller, name: string): Promise<NamedProject | undefined> {
  const [byEnvironment] = await caller.db
    .select({ project: projects, environment: environments })
    .from(environments)
    .innerJoin(projects, eq(projects.id, environments.projectId))
    .where(isInScope(caller, name))
  if (byEnvironment) return byEnvironment
  const [project] = await caller.db
    .select()
    .from(projects)
    .where(and(isVisibleProject(caller), eq(projects.slug, name)))
  return project && { project }
}

export async function findProject(caller: Caller, name: string): Promise<NamedProject> {
  const named = await lookUpProject(caller, name)
  if (!named) throw notFound('project or environment')
  return named
}

/** The projects in which an environment could be named `projectEnv`, longest slug first. */
export function findPossibleOwners(caller: Caller, projectEnv: string): Promise<Project[]> {
  return caller.db
    .select()
    .from(projects)
    .where(and(isVisibleProject(caller), sql`starts_with(${projectEnv}, ${projects.slug} || '-')`))
    .orderBy(desc(sql`length(${projects.slug})`))
}

export function findProjectEnvironments(caller: Caller, projectIds: string[]): Promise<Environment[]> {
  return caller.db
    .select()
    .from(environments)
    .where(and(isVisible(caller), inArray(environments.projectId, projectIds)))
    .orderBy(environments.ordinal)
}
