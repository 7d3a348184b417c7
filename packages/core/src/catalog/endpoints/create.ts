import { LIMITS } from '@apikee/protocol/limits'
import { toMethodPath } from '@apikee/protocol/method-path'
import { eq } from 'drizzle-orm'
import type { z } from 'zod'
import { lock } from '../../kernel/database/locks.ts'
import { PlatformError } from '../../kernel/errors.ts'
import { type Context, defineMutation } from '../../kernel/operations/define.ts'
import { projectEnv } from '../../kernel/operations/fields.ts'
import { findEnvironment } from '../environments/find.ts'
import { newEndpoint } from './fields.ts'
import { describeEndpoints, type EndpointOutput, endpointOutput } from './output.ts'
import { endpoints } from './schema.ts'

export const createEndpoint = defineMutation({
  name: 'endpoint.create',
  summary: 'Register an endpoint',
  permission: ['write', 'sdk'],
  reach: 'environment',
  input: newEndpoint.extend({ projectEnv: projectEnv.optional() }),
  output: endpointOutput,
  async handler(context, { projectEnv, ...item }) {
    const [endpoint] = await addEndpoints(context, { projectEnv, endpoints: [item] })
    return endpoint as EndpointOutput
  },
  audit: (_input, { method, path }) => ({ target: `${method} ${path}` }),
})

/** Answers those that it added, in order. */
export async function addEndpoints(
  context: Context,
  input: { projectEnv?: string; endpoints: z.output<typeof newEndpoint>[]; skipExisting?: boolean },
): Promise<EndpointOutput[]> {
  const { db, now } = context
  const { id: envId, projectEnv } = await findEnvironment(context, input.projectEnv)
  await lock(db, `endpoints ${envId}`)
  const rows = input.endpoints.map((item) => {
    const methodPath = toMethodPath(item.method, item.path)
    return { ...item, envId, methodPath, createdAt: now, updatedAt: now }
  })
  const added = await db.insert(endpoints).values(rows).onConflictDoNothing().returning()

  const unmatched = new Set(added.map((endpoint) => endpoint.methodPath))
  const repeated = rows.find((row) => !unmatched.delete(row.methodPath))
  if (repeated && !input.skipExisting) {
    throw new PlatformError(
      'CONFLICT',
      `The endpoint ${repeated.methodPath} already exists. Update it instead.`,
    )
  }
  if (added.length > 0 && (await db.$count(endpoints, eq(endpoints.envId, envId))) > LIMITS.endpoints) {
    throw new PlatformError(
      'CONFLICT',
      `An environment holds at most ${LIMITS.endpoints} endpoints. Delete some first.`,
    )
  }
  return describeEndpoints(
    context,
    added.map((endpoint) => ({ endpoint, projectEnv })),
  )
}
