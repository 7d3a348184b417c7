import { and, eq, inArray, isNotNull, isNull, type SQL } from 'drizzle-orm'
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
import { revokeKeys } from './revoke.ts'
import { keys } from './schema.ts'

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
    // Validation reads these rows and never locks them, so it goes on meanwhile.
    const query = db
      .select({ id: keys.id, clientId: keys.clientId })
      .from(keys)
      .where(and(which, isNull(keys.revokedAt)))
      .orderBy(keys.id)
      .limit(MAX_BULK_ROWS + 1)
    const rows = await (input.dryRun ? query : query.for('no key update'))
    refuseTooMany(rows, 'key')
    const ids = rows.map(({ id }) => id)
    const confirmed = confirmRows(input, ids, 'key')
    const unchanged = await db.$count(keys, and(which, isNotNull(keys.revokedAt)))

    for (const some of input.dryRun ? [] : inChunks(ids, KEYS_AT_ONCE)) {
      await revokeKeys(context, envId, inArray(keys.id, some))
      const notes = (await readNames(db, envId, some)).map((key) => ({
        target: keyLabel(key),
        details: { keyId: key.id, clientId: key.clientId },
      }))
      await recordParts(context, 'key.revoke', 'key.revokeMany', notes)
    }
    return {
      ...confirmed,
      unchanged,
      clientCount: new Set(rows.map(({ clientId }) => clientId)).size,
      sample: await readNames(db, envId, ids.slice(0, SAMPLE_SIZE)),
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

function readNames(db: Database, envId: string, ids: string[]): Promise<z.input<typeof namedKey>[]> {
  const { id, name, keySuffix, clientId } = keys
  return db
    .select({ id, name, keySuffix, clientId, clientName: clients.name, tenant: clients.tenant })
    .from(keys)
    .innerJoin(clients, and(eq(clients.id, keys.clientId), eq(clients.envId, keys.envId)))
    .where(and(eq(keys.envId, envId), inArray(keys.id, ids)))
    .orderBy(clients.name, keys.ordinal)
}
