import { and, eq, type SQL } from 'drizzle-orm'
import { notFound } from '../../kernel/errors.ts'
import { type Caller, environmentRequired, isInScope } from '../environments/find.ts'
import { environments } from '../environments/schema.ts'
import { type Endpoint, endpoints } from './schema.ts'

export interface FoundEndpoint {
  endpoint: Endpoint
  projectEnv: string
}

/** `projectEnv` is needed only when several environments have the endpoint. */
export async function findEndpoint(
  caller: Caller,
  { methodPath, projectEnv }: { methodPath: string; projectEnv?: string },
): Promise<FoundEndpoint> {
  const [found, another] = await caller.db
    .select({ endpoint: endpoints, projectEnv: environments.projectEnv })
    .from(endpoints)
    .innerJoin(environments, eq(environments.id, endpoints.envId))
    .where(and(eq(endpoints.methodPath, methodPath), isInScope(caller, projectEnv)))
    .limit(2)
  if (!found) throw notFound('endpoint')
  if (another) throw environmentRequired()
  return found
}

export function isEndpoint({ envId, methodPath }: Endpoint): SQL | undefined {
  return and(eq(endpoints.envId, envId), eq(endpoints.methodPath, methodPath))
}
