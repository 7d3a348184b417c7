import { foldText } from '@apikee/protocol/fold'
import { and, desc, eq, inArray, isNotNull, isNull, type SQL, type SQLWrapper, sql } from 'drizzle-orm'
import { z } from 'zod'
import { folded } from '../../kernel/database/folded.ts'
import type { Context } from '../../kernel/operations/define.ts'
import { CLIENT_STATUSES, clients } from '../clients/schema.ts'
import type { Environment } from '../environments/schema.ts'
import { type OwnedKey, selectOwnedKeys } from '../keys/find.ts'
import { keys } from '../keys/schema.ts'
import { clientMatches, endingOf, keyMatches } from './matches.ts'

export interface Wanted {
  search: string
  /** Already scoped to the caller. */
  scope: Environment[]
  /** Its matches come before equally good ones of other environments. */
  home: Environment | undefined
  limit: number
}

export const clientHit = z
  .object({
    id: z.string(),
    name: z.string(),
    tenant: z.string(),
    status: z.enum(CLIENT_STATUSES),
    project_env: z.string(),
  })
  .meta({ id: 'ClientHit' })

/** 0 for the very text, 1 for one that starts with it, and otherwise 2. */
function distance(column: SQLWrapper, search: string): SQL {
  const wanted = foldText(search)
  return sql`case when strpos(${folded(column, wanted)}, ${wanted}) = 1
    then (length(${column}) > ${[...search].length})::int else 2 end`
}

export async function bestClients(
  { db }: Context,
  { search, scope, home, limit }: Wanted,
): Promise<z.input<typeof clientHit>[]> {
  const names = new Map(scope.map(({ id, projectEnv }) => [id, projectEnv]))
  const { id, envId, name, tenant, status } = clients
  const rows = await db
    .select({ id, envId, name, tenant, status })
    .from(clients)
    .where(and(inArray(envId, [...names.keys()]), isNull(clients.deletedAt), clientMatches(search)))
    .orderBy(
      sql`least(${distance(name, search)}, ${distance(tenant, search)})`,
      ...(home ? [desc(eq(envId, home.id))] : []),
      name,
      id,
    )
    .limit(limit)
  return rows.map((row) => ({ ...row, project_env: names.get(row.envId) as string }))
}

export async function bestKeys({ db }: Context, { search, scope, home, limit }: Wanted): Promise<OwnedKey[]> {
  const envIds = scope.map(({ id }) => id)
  const order = [
    desc(eq(keys.keySuffix, endingOf(search))),
    isNotNull(keys.revokedAt),
    distance(keys.name, search),
    ...(home ? [desc(eq(keys.envId, home.id))] : []),
    desc(keys.ordinal),
  ]
  const best = db
    .select({ id: keys.id, envId: keys.envId })
    .from(keys)
    .where(and(inArray(keys.envId, envIds), keyMatches(search, envIds)))
    .orderBy(...order)
    .limit(limit)
  return selectOwnedKeys(db, sql`(${keys.id}, ${keys.envId}) in ${best}`, ...order)
}
