import { z } from 'zod'
import type { Context } from '../../kernel/operations/define.ts'
import { instant, jsonOutput } from '../../kernel/operations/fields.ts'
import { readEndpointTotals, stats } from '../../metering/usage/totals.ts'
import type { FoundEndpoint } from './find.ts'

export const endpointOutput = z
  .object({
    id: z.string(),
    envId: z.string(),
    project_env: z.string(),
    method_path: z.string(),
    method: z.string(),
    path: z.string(),
    name: z.string(),
    description: z.string().nullable(),
    request: jsonOutput.nullable(),
    response: jsonOutput.nullable(),
    metadata: jsonOutput.nullable(),
    stats,
    createdAt: instant,
    updatedAt: instant,
  })
  .meta({ id: 'Endpoint' })

export type EndpointOutput = z.input<typeof endpointOutput>

export async function describeEndpoints({ db }: Context, list: FoundEndpoint[]): Promise<EndpointOutput[]> {
  const statsOf = await readEndpointTotals(
    db,
    list.map(({ endpoint }) => endpoint),
  )
  return list.map(({ endpoint, projectEnv }) => ({
    ...endpoint,
    project_env: projectEnv,
    method_path: endpoint.methodPath,
    stats: statsOf(endpoint),
  }))
}

export async function describeEndpoint(context: Context, found: FoundEndpoint): Promise<EndpointOutput> {
  const [described] = await describeEndpoints(context, [found])
  return described as EndpointOutput
}
