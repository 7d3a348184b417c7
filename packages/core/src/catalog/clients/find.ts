import { and, eq, getTableColumns, inArray, isNotNull, isNull } from 'drizzle-orm'
import { inChunks } from '../../kernel/database/chunks.ts'
import type { Database } from '../../kernel/database/connect.ts'
import { notFound } from '../../kernel/errors.ts'
import { type Caller, isInScope, lockEnvironment } from '../environments/find.ts'
import { type Environment, environments } from '../environments/schema.ts'
import { type Client, clients } from './schema.ts'

interface ClientRef {
  clientId: string
  projectEnv?: string
}

export interface FoundClient {
  client: Client
  environment: Environment
}

export async function findClient(caller: Caller, { clientId, projectEnv }: ClientRef): Promise<FoundClient> {
  const [found] = await caller.db
    .select({ client: clients, environment: environments })
    .from(clients)
    .innerJoin(environments, eq(environments.id, clients.envId))
    .where(and(eq(clients.id, clientId), isNull(clients.deletedAt), isInScope(caller, projectEnv)))
  if (!found) throw notFound('client')
  return found
}

/** The client as it is once `lockEnvironment` is held: nobody else can now delete it or move it. */
export async function lockClient(caller: Caller, ref: ClientRef): Promise<FoundClient> {
  const { environment } = await findClient(caller, ref)
  await lockEnvironment(caller.db, environment.id)
  return findClient(caller, ref)
}

/** Without what can be large, since a thousand are read at once. */
export type Tenant = Omit<Client, 'metadata' | 'source' | 'ipWhitelist' | 'ipRanges' | 'limits'>
const { metadata, source, ipWhitelist, ipRanges, limits, ...TENANT_COLUMNS } = getTableColumns(clients)

/** Each tenant's client; `'deleted'` if it has only deleted ones; no entry if it never had one. */
export async function findTenants(
  db: Database,
  envId: string,
  tenants: string[],
): Promise<Map<string, Tenant | 'deleted'>> {
  const found = new Map<string, Tenant | 'deleted'>()
  for (const chunk of inChunks([...new Set(tenants)])) {
    const named = and(inArray(clients.tenant, chunk), eq(clients.envId, envId))
    // A branch for each of the two partial indexes.
    const rows = await db
      .select(TENANT_COLUMNS)
      .from(clients)
      .where(and(named, isNull(clients.deletedAt)))
      .unionAll(
        db
          .select(TENANT_COLUMNS)
          .from(clients)
          .where(and(named, isNotNull(clients.deletedAt))),
      )
    for (const row of rows) {
      if (!row.deletedAt) found.set(row.tenant, row)
      else if (!found.has(row.tenant)) found.set(row.tenant, 'deleted')
    }
  }
  return found
}
