import { and, eq, inArray, isNotNull, isNull, type SQL, sql } from 'drizzle-orm'
import { z } from 'zod'
import { recordParts } from '../../kernel/audit/record.ts'
import { inChunks } from '../../kernel/database/chunks.ts'
import type { Database } from '../../kernel/database/connect.ts'
import {
  all,
  bulkInput,
  bulkOutput,
  confirmRows,
  countOf,
  idList,
  MAX_BULK_ROWS,
  notBlank,
  refuseMissing,
  refuseTooMany,
  SAMPLE_SIZE,
  selectsSomething,
} from '../../kernel/operations/bulk.ts'
import { type Context, defineMutation } from '../../kernel/operations/define.ts'
import { projectEnv } from '../../kernel/operations/fields.ts'
import { clientFilter, selectClients } from '../clients/filter.ts'
import { findClient } from '../clients/find.ts'
import { clients } from '../clients/schema.ts'
import { findEnvironment } from '../environments/find.ts'
import type { Environment } from '../environments/schema.ts'
import { searchInput } from '../search/fields.ts'
import { keyId } from './fields.ts'
import { isOfClients, keyConditions, keyName, matchesKeys } from './filter.ts'
import { keyLabel } from './output.ts'
import { revokeByIds } from './revoke.ts'
import { type Key, keys } from './schema.ts'

/** Few enough that the node's checks hardly wait while it builds their events. */
const KEYS_AT_ONCE = 250

const keyFilter = z
  .strictObject({
    ...keyConditions,
    name: notBlank(keyName),
    search: notBlank(searchInput),
    keyIds: idList(keyId).optional(),
    owner: clientFilter.optional().meta({ description: 'Keys whose client matches this.' }),
    all,
  })
  .refine(...selectsSomething)

const namedKey = z.object({
  id: z.string(),
  name: z.string().nullable(),
  keySuffix: z.string(),
  clientId: z.string(),
  clientName: z.string(),
  tenant: z.string(),
})

type Row = Pick<Key, 'id' | 'name' | 'keySuffix' | 'clientId'>

export const revokeManyKeys = defineMutation({
  name: 'key.revokeMany',
  summary: 'Revoke the keys that match a filter, at once and for good: all of them, or none',
  permission: 'write',
  reach: 'environment',
  input: z.strictObject({ projectEnv: projectEnv.optional(), filter: keyFilter, ...bulkInput }),
  output: bulkOutput.extend({
    clientCount: z.int().meta({ description: 'How many clients those in `count` belong to.' }),
    sample: z.array(namedKey).meta({ description: 'A few of those in `count`.' }),
  }),
  async handler(context, input) {
    const { db } = context
    const environment = await findEnvironment(context, input.projectEnv)
    const envId = environment.id
    const which = await selectKeys(context, environment, input.filter)
    const { rows, unchanged } = await readRows(db, which, !input.dryRun)
    const ids = rows.map(({ id }) => id)
    const confirmed = confirmRows(input, ids, 'key')

    for (const some of input.dryRun ? [] : inChunks(ids, KEYS_AT_ONCE)) {
      const revoked = await withClients(db, envId, await revokeByIds(context, envId, some))
      const notes = revoked.map((key) => ({
        target: keyLabel(key),
        details: { keyId: key.id, clientId: key.clientId },
      }))
      await recordParts(context, 'key.revoke', 'key.revokeMany', notes)
    }
    return {
      ...confirmed,
      unchanged,
      clientCount: new Set(rows.map(({ clientId }) => clientId)).size,
      sample: await withClients(db, envId, rows.slice(0, SAMPLE_SIZE)),
    }
  },
  audit: (_input, { dryRun, count }) =>
    dryRun || count === 0 ? undefined : { target: countOf(count, 'key') },
})

async function selectKeys(
  context: Context,
  { id: envId, projectEnv }: Environment,
  { keyIds, owner, ...conditions }: z.output<typeof keyFilter>,
): Promise<SQL> {
  const named = and(eq(keys.envId, envId), keyIds && inArray(keys.id, keyIds))
  if (keyIds) refuseMissing(keyIds, await context.db.select({ id: keys.id }).from(keys).where(named), 'key')
  if (conditions.clientId) await findClient(context, { clientId: conditions.clientId, projectEnv })
  return and(
    named,
    await matchesKeys(context, [envId], conditions),
    owner && isOfClients(await selectClients(context, envId, owner)),
  ) as SQL
}

/** Validation reads these rows and never locks them, so it goes on meanwhile. */
async function readRows(
  db: Database,
  which: SQL,
  isLocked: boolean,
): Promise<{ rows: Row[]; unchanged: number }> {
  // Just after an import the planner takes the environment for empty, and would go through its clients for each key.
  await db.execute(sql`set local enable_nestloop = off`)
  const query = db
    .select({ id: keys.id, name: keys.name, keySuffix: keys.keySuffix, clientId: keys.clientId })
    .from(keys)
    .where(and(which, isNull(keys.revokedAt)))
    .orderBy(keys.id)
    .limit(MAX_BULK_ROWS + 1)
  const rows = await (isLocked ? query.for('no key update') : query)
  refuseTooMany(rows, 'key')
  const unchanged = await db.$count(keys, and(which, isNotNull(keys.revokedAt)))
  await db.execute(sql`set local enable_nestloop to default`)
  return { rows, unchanged }
}

async function withClients(db: Database, envId: string, rows: Row[]): Promise<z.input<typeof namedKey>[]> {
  const ids = rows.map(({ clientId }) => clientId)
  const found = await db
    .select({ clientId: clients.id, clientName: clients.name, tenant: clients.tenant })
    .from(clients)
    .where(and(eq(clients.envId, envId), inArray(clients.id, ids)))
  const owners = new Map(found.map((client) => [client.clientId, client]))
  return rows.map((row) => ({ ...row, ...(owners.get(row.clientId) as (typeof found)[number]) }))
}
