import { DAY_MS, HOUR_MS } from '@apikee/protocol/duration'
import type { Reason } from '@apikee/protocol/reasons'
import { and, desc, eq, gt, gte, inArray, isNotNull, lt, max, min, sql } from 'drizzle-orm'
import { z } from 'zod'
import { clientRef } from '../../catalog/clients/fields.ts'
import { type FoundClient, findClient } from '../../catalog/clients/find.ts'
import { keys } from '../../catalog/keys/schema.ts'
import { type Context, defineQuery } from '../../kernel/operations/define.ts'
import { instant, reason } from '../../kernel/operations/fields.ts'
import { groupBy } from '../../kernel/operations/group-by.ts'
import { limitOwner } from '../../metering/limits/use.ts'
import { windowsAt } from '../../metering/limits/windows.ts'
import { requestLogs as log } from '../../metering/logs/schema.ts'
import { keyUsage } from '../../metering/usage/schema.ts'
import { blocker, findBlockers, namedKey } from './blockers.ts'

const MAX_READ = 1000

const refusalGroup = z
  .object({
    reason,
    limitName: z.string().optional(),
    limitOwner: limitOwner.optional(),
    count: z.int(),
    lastAt: instant,
    key: namedKey.optional().meta({ description: '`ip` and `method_path` are those of the newest.' }),
    ip: z.string().nullable(),
    method_path: z.string(),
  })
  .meta({ id: 'RefusalGroup' })

const output = z.object({
  now: z.array(blocker).meta({ description: 'What would refuse its requests at this moment.' }),
  since: instant.meta({ description: 'The start of the hour that began a day ago.' }),
  total: z.int().meta({ description: 'Its refusals since then.' }),
  recent: z.array(refusalGroup).meta({
    description: `The newest ${MAX_READ} of them that are in the log, by reason, limit and key, the latest first.`,
  }),
})

export const explainRefusals = defineQuery({
  name: 'client.refusals',
  summary: "Say why a client's requests are refused: now, and over the last day",
  permission: 'read',
  reach: 'environment',
  readsUsage: true,
  // Reading credits may take the lock that validation needs, and must not keep it while the log is read.
  ownTransactions: true,
  input: z.object(clientRef),
  output,
  async handler(context, input) {
    const found = await findClient(context, input)
    return { now: await findBlockers(context, found), ...(await readRecent(context, found)) }
  },
})

async function readRecent(
  { db, now }: Context,
  { client, environment }: FoundClient,
): Promise<Omit<z.input<typeof output>, 'now'>> {
  const since = new Date(windowsAt(now.getTime() - DAY_MS, environment.timeZone).starts[1] as number)
  // The rollups tell which hours of the log are worth reading. For most clients, none is.
  const { startsAt, refused } = keyUsage
  const [hours] = await db
    .select({ total: sql`sum(${refused})`.mapWith(Number), first: min(startsAt), last: max(startsAt) })
    .from(keyUsage)
    .where(and(eq(keyUsage.clientId, client.id), gte(startsAt, since), gt(refused, 0)))
  if (!hours?.first || !hours.last) return { since, total: 0, recent: [] }

  const { at, reason, quota, keyId, ip, methodPath } = log
  const entries = await db
    .select({ at, reason, quota, keyId, ip, methodPath })
    .from(log)
    .where(
      and(
        and(eq(log.envId, environment.id), eq(log.clientId, client.id)),
        and(sql`${log.failed}`, isNotNull(reason)),
        and(gte(at, hours.first), lt(at, new Date(hours.last.getTime() + HOUR_MS))),
      ),
    )
    .orderBy(desc(at))
    .limit(MAX_READ)
  const alike = groupBy(
    entries,
    ({ reason, quota, keyId }) => `${reason} ${quota?.owner} ${quota?.name} ${keyId}`,
  )
  const groups = [...alike.values()].map((group) => ({
    ...(group[0] as (typeof entries)[number]),
    count: group.length,
  }))
  const keyIds = groups.flatMap((group) => group.keyId ?? [])
  const named = await db
    .select({ id: keys.id, name: keys.name, keySuffix: keys.keySuffix })
    .from(keys)
    .where(and(eq(keys.envId, environment.id), inArray(keys.id, keyIds)))
  const recent = groups.map((group) => ({
    reason: group.reason as Reason,
    limitName: group.quota?.name,
    limitOwner: group.quota?.owner,
    count: group.count,
    lastAt: group.at,
    key: named.find(({ id }) => id === group.keyId),
    ip: group.ip,
    method_path: group.methodPath,
  }))
  return { since, total: hours.total, recent }
}
