import { z } from 'zod'
import type { Context } from '../../kernel/operations/define.ts'
import { instant, jsonOutput } from '../../kernel/operations/fields.ts'
import { describeEnvironments, environmentOutput } from '../environments/output.ts'
import { readTeamSummary, teamSummary } from '../teams/summary.ts'
import { findProjectEnvironments } from './find.ts'
import type { Project } from './schema.ts'

export const projectOutput = z
  .object({
    id: z.string(),
    slug: z.string(),
    name: z.string(),
    description: z.string().nullable(),
    metadata: jsonOutput.nullable(),
    team: teamSummary,
    envs: z.object({ count: z.int(), list: z.array(environmentOutput) }),
    env: environmentOutput
      .optional()
      .meta({ description: 'The environment that the request named, if any.' }),
    createdAt: instant,
    updatedAt: instant,
  })
  .meta({ id: 'ProjectSummary' })

type ProjectOutput = z.input<typeof projectOutput>

export async function describeProjects(context: Context, list: Project[]): Promise<ProjectOutput[]> {
  const team = await readTeamSummary(context)
  const rows = await findProjectEnvironments(
    context,
    list.map((project) => project.id),
  )
  const environments = await describeEnvironments(context, rows)
  return list.map((project) => {
    const own = environments.filter((environment) => environment.projectId === project.id)
    return { ...project, team, envs: { count: own.length, list: own } }
  })
}

export async function describeProject(
  context: Context,
  project: Project,
  envId?: string,
): Promise<ProjectOutput> {
  const [summary] = (await describeProjects(context, [project])) as [ProjectOutput]
  return { ...summary, env: summary.envs.list.find((environment) => environment.id === envId) }
}
