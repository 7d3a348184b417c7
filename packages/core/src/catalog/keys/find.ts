import { and, eq, type SQL } from 'drizzle-orm'
import type { Database } from '../../kernel/database/connect.ts'
import { notFound } from '../../kernel/errors.ts'
import { type Client, clients } from '../clients/schema.ts'
import { type Caller, environmentRequired, isInScope, matches } from '../environments/find.ts'
import { type Environment, environments } from '../environments/schema.ts'
import { type Key, keys } from './schema.ts'

export interface OwnedKey {
  key: Key
  client: Pick<Client, 'name' | 'tenant'>
  environment: Environment
}

/** The caller's condition scopes it to the team. */
export function selectOwnedKeys(
  db: Database,
  where: SQL | undefined,
  ...orderBy: SQL[]
): Promise<OwnedKey[]> {
  return db
    .select({ key: keys, client: { name: clients.name, tenant: clients.tenant }, environment: environments })
    .from(keys)
    .innerJoin(clients, and(eq(clients.id, keys.clientId), eq(clients.envId, keys.envId)))
    .innerJoin(environments, eq(environments.id, keys.envId))
    .where(where)
    .orderBy(...orderBy)
}

/** Finds revoked keys too. An id is unique only within an environment. */
export async function findKey(
  caller: Caller,
  { keyId, clientId, projectEnv }: { keyId: string; clientId?: string; projectEnv?: string },
): Promise<OwnedKey> {
  const where = and(eq(keys.id, keyId), matches(keys.clientId, clientId), isInScope(caller, projectEnv))
  const [found, another] = await selectOwnedKeys(caller.db, where)
  if (!found) throw notFound('key')
  if (another) throw environmentRequired()
  return found
}

export function isKey({ id, envId }: Key): SQL {
  return and(eq(keys.id, id), eq(keys.envId, envId)) as SQL
}
