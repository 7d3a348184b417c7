import { LIMITS } from '@apikee/protocol/limits'
import { count, desc, inArray } from 'drizzle-orm'
import { z } from 'zod'
import type { Context } from '../../kernel/operations/define.ts'
import { instant, jsonOutput } from '../../kernel/operations/fields.ts'
import { groupBy } from '../../kernel/operations/group-by.ts'
import { type LimitUse, limitUse, readLimitUse } from '../../metering/limits/use.ts'
import { endpoints } from '../endpoints/schema.ts'
import { rateLimitOutput, templateOutput, toTemplateOutput } from '../templates/output.ts'
import { templates } from '../templates/schema.ts'
import { type Environment, formerNames } from './schema.ts'

const formerName = z
  .object({
    project_env: z.string(),
    renamedAt: instant,
    lastUsedAt: instant
      .nullable()
      .meta({ description: 'When an SDK or a proxy last sent it, to within two minutes.' }),
    takenAt: instant.nullable().meta({
      description: 'When another environment took it. It then serves only server keys confined to this one.',
    }),
  })
  .meta({ id: 'FormerName' })

export const environmentOutput = z
  .object({
    id: z.string(),
    projectId: z.string(),
    project_env: z.string(),
    type: z.string(),
    formerNames: z
      .array(formerName)
      .meta({ description: 'Newest first. SDKs and proxies may still use them.' }),
    url: z.string().nullable(),
    version: z.string().nullable(),
    status: z.string().nullable(),
    metadata: jsonOutput.nullable(),
    timeZone: z.string(),
    defaultTemplateId: z.string().nullable(),
    ...rateLimitOutput,
    templates: z.object({ count: z.int(), list: z.array(templateOutput) }),
    clients: z.object({
      count: z.int(),
      max: z.int().optional().meta({ description: "The templates' `maxClients` together, if each has one." }),
    }),
    keys: z.object({ count: z.int().meta({ description: 'Revoked and expired keys included.' }) }),
    endpoints: z.object({ count: z.int(), max: z.int() }),
    rateLimits: limitUse,
    createdAt: instant,
    updatedAt: instant,
  })
  .meta({ id: 'EnvSummary' })

export type EnvironmentOutput = z.input<typeof environmentOutput>

/** Four queries, however many environments. */
export async function describeEnvironments(
  { db, now }: Context,
  list: Environment[],
): Promise<EnvironmentOutput[]> {
  const ids = list.map((each) => each.id)
  const allTemplates = await db
    .select()
    .from(templates)
    .where(inArray(templates.envId, ids))
    .orderBy(templates.ordinal)
  const endpointCounts = await db
    .select({ envId: endpoints.envId, count: count() })
    .from(endpoints)
    .where(inArray(endpoints.envId, ids))
    .groupBy(endpoints.envId)
  const former = await db
    .select()
    .from(formerNames)
    .where(inArray(formerNames.envId, ids))
    .orderBy(desc(formerNames.renamedAt), formerNames.projectEnv)
  const uses = await readLimitUse(
    db,
    list.map((each) => ({ environment: each })),
    now,
  )

  const templatesOf = groupBy(allTemplates, (template) => template.envId)
  const endpointCountOf = new Map(endpointCounts.map((row) => [row.envId, row.count]))
  return list.map((environment, index) => {
    const own = templatesOf.get(environment.id) ?? []
    return {
      ...environment,
      project_env: environment.projectEnv,
      formerNames: former
        .filter((each) => each.envId === environment.id)
        .map((each) => ({ ...each, project_env: each.projectEnv })),
      templates: { count: own.length, list: own.map((template) => toTemplateOutput(template, environment)) },
      clients: {
        count: environment.clientCount,
        max: totalSeats(own.map((template) => template.maxClients)),
      },
      keys: { count: environment.keyCount },
      endpoints: {
        count: endpointCountOf.get(environment.id) ?? 0,
        max: LIMITS.endpoints,
      },
      rateLimits: uses[index]?.rateLimits as LimitUse,
    }
  })
}

export async function describeEnvironment(
  context: Context,
  environment: Environment,
): Promise<EnvironmentOutput> {
  const [described] = await describeEnvironments(context, [environment])
  return described as EnvironmentOutput
}

function totalSeats(caps: (number | null)[]): number | undefined {
  const total = caps.reduce<number>((sum, cap) => sum + (cap ?? Number.POSITIVE_INFINITY), 0)
  return caps.length > 0 && Number.isSafeInteger(total) ? total : undefined
}
