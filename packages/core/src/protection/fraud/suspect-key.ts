import { and, eq, inArray } from 'drizzle-orm'
import { z } from 'zod'
import { clients } from '../../catalog/clients/schema.ts'
import { keys } from '../../catalog/keys/schema.ts'
import type { Database } from '../../kernel/database/connect.ts'
import { instant } from '../../kernel/operations/fields.ts'

export const suspectKey = z
  .object({
    id: z.string(),
    name: z.string().nullable(),
    keySuffix: z.string(),
    clientId: z.string(),
    clientName: z.string(),
    tenant: z.string(),
    revokedAt: instant.nullable(),
  })
  .meta({ id: 'SuspectKey' })

export type SuspectKey = z.input<typeof suspectKey>

export async function readSuspectKeys(
  db: Database,
  envId: string,
  ids: string[],
): Promise<Map<string, SuspectKey>> {
  const { id, name, keySuffix, clientId, revokedAt } = keys
  const rows = await db
    .select({ id, name, keySuffix, clientId, clientName: clients.name, tenant: clients.tenant, revokedAt })
    .from(keys)
    .innerJoin(clients, and(eq(clients.id, keys.clientId), eq(clients.envId, keys.envId)))
    .where(and(eq(keys.envId, envId), inArray(keys.id, ids)))
  return new Map(rows.map((row) => [row.id, row]))
}
