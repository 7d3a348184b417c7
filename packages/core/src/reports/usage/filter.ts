import { parseMethodPath, toMethodPath } from '@apikee/protocol/method-path'
import type { Reason } from '@apikee/protocol/reasons'
import { and, eq } from 'drizzle-orm'
import { clients } from '../../catalog/clients/schema.ts'
import { findEnvironment } from '../../catalog/environments/find.ts'
import type { Environment } from '../../catalog/environments/schema.ts'
import { keys } from '../../catalog/keys/schema.ts'
import { notFound } from '../../kernel/errors.ts'
import type { Context } from '../../kernel/operations/define.ts'
import { projectEnv, reason, text, uuid } from '../../kernel/operations/fields.ts'

/** Which requests a log or usage query is about. */
export const filterInput = {
  projectEnv: projectEnv.optional(),
  clientId: uuid.optional(),
  keyId: text(200).optional(),
  methodPath: text(600).optional().meta({ example: 'GET:::/orders/:id' }),
  reason: reason.optional(),
}

export interface Filter {
  environment: Environment
  /** Also set when only a key was named. */
  clientId?: string
  keyId?: string
  methodPath?: string
  reason?: Reason
}

/** Deleted clients and revoked keys can be named too: their usage stays. */
export async function resolveFilter(
  context: Context,
  input: Omit<Filter, 'environment'> & { projectEnv?: string },
): Promise<Filter> {
  const { db } = context
  const { keyId, reason } = input
  const environment = await findEnvironment(context, input.projectEnv)
  const route = input.methodPath ? parseMethodPath(input.methodPath) : undefined
  const methodPath = route ? toMethodPath(route.method, route.path) : input.methodPath || undefined

  let { clientId } = input
  if (
    clientId &&
    !(await db.$count(clients, and(eq(clients.id, clientId), eq(clients.envId, environment.id))))
  ) {
    throw notFound('client')
  }
  if (keyId) {
    const [key] = await db
      .select({ clientId: keys.clientId })
      .from(keys)
      .where(and(eq(keys.id, keyId), eq(keys.envId, environment.id)))
    if (!key || (clientId && clientId !== key.clientId)) throw notFound('key')
    clientId = key.clientId
  }
  return { environment, clientId, keyId: keyId || undefined, methodPath, reason }
}
