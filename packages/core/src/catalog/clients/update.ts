import { LIMITS } from '@apikee/protocol/limits'
import { and, eq, inArray, isNull } from 'drizzle-orm'
import { z } from 'zod'
import { notFound } from '../../kernel/errors.ts'
import { type Context, defineMutation } from '../../kernel/operations/define.ts'
import { toStoredLimits } from '../../metering/limits/items.ts'
import { doubtAboutRoutes } from '../endpoints/doubts.ts'
import { keyId, newKey } from '../keys/fields.ts'
import { type IssuedKey, issueKeys, type KeyRequest } from '../keys/issue.ts'
import { keys } from '../keys/schema.ts'
import { changeKey } from '../keys/update.ts'
import { assertLimitsAre, ifLimits } from '../templates/if-limits.ts'
import { doubtAboutOverrides } from './doubts.ts'
import { clientFields, clientRef, ipWhitelist, toIpRanges } from './fields.ts'
import { type FoundClient, findClient, lockClient } from './find.ts'
import { clientLabel } from './label.ts'
import { clientOutput, describeClient } from './output.ts'
import { readPrepaid } from './prepaid.ts'
import { clients } from './schema.ts'
import { moveSeat } from './seats.ts'

const WITHOUT_LIMITS =
  'This client has no template, so it has no limits of its own. Give it a template (templateId) if it should have some.'

const NO_LONGER_PREPAID =
  'This client was prepaid through its former template, so its requests no longer cost credits. If they should, set it to pay from credits (prepaid: true).'

const keyItem = newKey.extend({
  id: keyId.optional().meta({ description: 'The key to change. Leave it out to issue a new one.' }),
})

export const updateClient = defineMutation({
  name: 'client.update',
  summary: 'Change a client, and change or add keys',
  permission: 'write',
  reach: 'environment',
  readsUsage: true,
  input: clientFields.partial().extend({
    ...clientRef,
    ifLimits,
    ipWhitelist: ipWhitelist.nullish(),
    keys: z
      .array(keyItem)
      .max(LIMITS.batchItems)
      .optional()
      .meta({ description: 'Keys that are not listed stay as they are.' }),
  }),
  output: clientOutput,
  async handler(
    context,
    { clientId, projectEnv, keys: items = [], ipWhitelist, ifLimits: expected, ...changes },
  ) {
    const { db, now } = context
    const { templateId } = changes
    const needsLock = templateId !== undefined || items.some((item) => item.id === undefined)
    const found = await (needsLock ? lockClient : findClient)(context, { clientId, projectEnv })
    if (templateId !== undefined) await moveSeat(db, found.client.envId, found.client.templateId, templateId)
    await assertLimitsAre(expected, async () => {
      const [locked] = await db.select().from(clients).where(eq(clients.id, clientId)).for('no key update')
      return locked?.limits
    })

    const limits = toStoredLimits(changes.limits, { now, stored: found.client.limits })
    const moved = { ...found.client, ...(templateId !== undefined && { templateId }) }
    const isPrepaid = await readPrepaid(db, [found.client, moved])
    const wasPrepaid = isPrepaid(found.client)
    // A client that is read and sent back must go on following its template, but no move undoes `prepaid: true`.
    const isRepeated = changes.prepaid === wasPrepaid && (!wasPrepaid || isPrepaid(moved))
    const prepaid = isRepeated ? undefined : changes.prepaid
    const allowed = ipWhitelist === null ? [] : ipWhitelist
    const [client] = await db
      .update(clients)
      .set({
        ...changes,
        limits,
        prepaid,
        ipWhitelist: allowed,
        ipRanges: allowed && toIpRanges(allowed),
        updatedAt: now,
      })
      .where(and(eq(clients.id, clientId), isNull(clients.deletedAt)))
      .returning()
    if (!client) throw notFound('client')

    const issued = new Map((await upsertKeys(context, found, items)).map(({ key, once }) => [key.id, once]))
    const described = await describeClient(context, client, found.environment)
    const isBack = found.client.status !== 'active' && client.status === 'active'
    const isUnlimited =
      isBack && client.templateId === null && client.limits.length === 0 && !described.prepaid
    const isFreed = wasPrepaid && !described.prepaid && changes.prepaid === undefined
    const notices = [
      isFreed ? NO_LONGER_PREPAID : isUnlimited && WITHOUT_LIMITS,
      limits && (await doubtAboutOverrides(db, client)),
      await doubtAboutRoutes(db, client.envId, changes.limits),
    ]
    const notice = notices.filter(Boolean).join(' ') || undefined
    return { ...described, notice, keys: described.keys.map((key) => ({ ...key, ...issued.get(key.id) })) }
  },
  audit: (_input, client) => ({ target: clientLabel(client) }),
})

async function upsertKeys(
  context: Context,
  { client, environment }: FoundClient,
  items: z.output<typeof keyItem>[],
): Promise<IssuedKey[]> {
  if (items.length === 0) return []
  const ids = items.flatMap((item) => item.id ?? [])
  const existing = await context.db
    .select()
    .from(keys)
    .where(and(eq(keys.clientId, client.id), inArray(keys.id, ids), isNull(keys.revokedAt)))
  const requests: KeyRequest[] = []
  for (const [index, { id, ...fields }] of items.entries()) {
    const at = `keys.${index}.`
    if (id === undefined) {
      requests.push({ ...fields, client, at })
      continue
    }
    const key = existing.find((each) => each.id === id)
    if (!key) throw notFound('key')
    await changeKey(context, key, fields, at)
  }
  return issueKeys(context, environment, requests)
}
