import type { Reason } from '@apikee/protocol/reasons'
import { and, desc, eq, gt, type SQL, sql } from 'drizzle-orm'
import { z } from 'zod'
import type { FoundClient } from '../../catalog/clients/find.ts'
import { type Key, keys } from '../../catalog/keys/schema.ts'
import { hasStatus, statusOf } from '../../catalog/keys/status.ts'
import type { Context } from '../../kernel/operations/define.ts'
import { instant, reason } from '../../kernel/operations/fields.ts'
import { readCredits } from '../../metering/credits/read.ts'
import { type LimitInForce, limitInForce, readLimitUse } from '../../metering/limits/use.ts'

/** Of the keys that are blocked, and of those with limits of their own: the newest. */
const KEYS_CHECKED = 20

const OF_CLIENT = { active: undefined, suspended: 'CLIENT_SUSPENDED', inactive: 'CLIENT_INACTIVE' } as const
const OF_KEY: Record<string, Reason> = {
  revoked: 'REVOKED',
  disabled: 'DISABLED',
  expired: 'EXPIRED',
  scheduled: 'NOT_YET_VALID',
}

export const namedKey = z
  .object({ id: z.string(), name: z.string().nullable(), keySuffix: z.string() })
  .meta({ id: 'NamedKey' })

export const blocker = z
  .object({
    reason,
    key: namedKey.optional().meta({
      description: 'The key that a block or a limit is on. If no key is active, the newest.',
    }),
    limit: limitInForce.optional(),
    balance: z.int().optional(),
    until: instant.optional().meta({ description: 'When a block ends, or a key starts.' }),
  })
  .meta({ id: 'Blocker' })

type Blocker = z.input<typeof blocker>

/** All that would refuse a request of cost 1 now, whatever its address and scopes, in the order of the checks. */
export async function findBlockers({ db, now }: Context, found: FoundClient): Promise<Blocker[]> {
  const { client, environment } = found
  const clientId = client.id
  const newestKeys = (where: SQL | undefined, limit: number): Promise<Key[]> =>
    db
      .select()
      .from(keys)
      .where(and(eq(keys.clientId, clientId), where))
      .orderBy(desc(keys.createdAt), desc(keys.ordinal))
      .limit(limit)
  const isActive = hasStatus('active', now)
  const blockers: Blocker[] = []

  if ((await newestKeys(isActive, 1)).length === 0) {
    for (const key of await newestKeys(undefined, 1)) {
      const status = statusOf(key, now)
      const until = status === 'scheduled' ? (key.notBefore as Date) : undefined
      const reason = OF_KEY[status]
      if (reason) blockers.push({ reason, key, until })
    }
  }
  const stopped = OF_CLIENT[client.status]
  if (stopped) blockers.push({ reason: stopped })
  for (const key of await newestKeys(and(isActive, gt(keys.blockedUntil, now)), KEYS_CHECKED)) {
    blockers.push({ reason: 'FRAUD_SUSPECTED', key, until: key.blockedUntil as Date })
  }

  const limited = await newestKeys(and(isActive, sql`${keys.limits} <> '[]'`), KEYS_CHECKED)
  const subjects = [{ clientId }, {}, ...limited.map(({ id }) => ({ clientId, keyId: id }))]
  const uses = await readLimitUse(
    db,
    subjects.map((subject) => ({ environment, ...subject })),
    now,
  )
  for (const [index, { limitsInForce }] of uses.entries()) {
    const key = limited[index - 2]
    const spent = limitsInForce.filter((limit) => isSpent(limit) && (!key || limit.owner === 'key'))
    for (const limit of spent) blockers.push({ reason: 'RATE_LIMITED', limit, key })
  }

  const { prepaid, balance } = await readCredits(db, { environment, clientId }, now)
  if (prepaid && balance <= 0) blockers.push({ reason: 'OUT_OF_CREDITS', balance })
  return blockers
}

/** What has room again within a second would be untrue by the time that it is read. */
function isSpent({ remaining, soft, window, limit }: LimitInForce): boolean {
  return remaining === 0 && !soft && (window !== 'second' || limit === 0)
}
