import { DAY_MS, HOUR_MS } from '@apikee/protocol/duration'
import type { Reason } from '@apikee/protocol/reasons'
import { and, desc, eq, gt, gte, isNotNull, lt } from 'drizzle-orm'
import { z } from 'zod'
import { type Context, defineQuery } from '../../../kernel/operations/define.ts'
import { instant } from '../../../kernel/operations/fields.ts'
import { readUseOf } from '../../../metering/limits/use.ts'
import { requestLogs as log } from '../../../metering/logs/schema.ts'
import { keyUsage } from '../../../metering/usage/schema.ts'
import { type LogEntry, readEntries } from '../../../reports/logs/entry.ts'
import type { Visit } from '../sessions.ts'
import { endpointOf } from './days.ts'
import { findReader } from './usage.ts'

const DAYS = 7

const UNAVAILABLE = 'The API was briefly unavailable. Try again.'

const WORDS: Record<Reason, string> = {
  MISSING_KEY: 'The request had no key.',
  UNKNOWN_KEY: 'The key is not known.',
  REVOKED: 'The key was revoked.',
  DISABLED: 'The key is disabled.',
  EXPIRED: 'The key had expired.',
  NOT_YET_VALID: 'The key was not valid yet.',
  STALE_TIMESTAMP: "The request's time was too far from the API's clock.",
  CLIENT_SUSPENDED: 'Your account was suspended.',
  CLIENT_INACTIVE: 'Your account was inactive.',
  IP_NOT_ALLOWED: 'The request came from an address that your account does not allow.',
  FRAUD_SUSPECTED: 'The request was blocked. Contact the provider of this API.',
  INSUFFICIENT_SCOPE: 'The key lacks a scope that this endpoint needs.',
  RATE_LIMITED: 'A limit was reached.',
  OUT_OF_CREDITS: 'Your credits did not cover the request.',
  INVALID_CHECK: 'The API could not check the request.',
  OVERLOADED: UNAVAILABLE,
  UNANSWERED: UNAVAILABLE,
}

export const listPortalRefusals = defineQuery({
  name: 'portal.refusals',
  summary: `List your refused requests of the last ${DAYS} days, newest first`,
  permission: 'portal',
  reach: 'environment',
  readsUsage: true,
  ownTransactions: true,
  input: z.strictObject({ limit: z.int().min(1).max(100).default(20) }),
  output: z.object({
    data: z.array(
      z.object({
        id: z.string(),
        at: instant,
        message: z.string(),
        endpoint: z.string(),
        keyName: z.string().nullable(),
        keySuffix: z.string().nullable(),
        ip: z.string().nullable(),
        resetsAt: instant.nullable().meta({ description: 'When the limit that refused it reopens.' }),
      }),
    ),
  }),
  async handler(context, { limit }) {
    const visit = await findReader(context)
    const entries = await readRefusals(context, visit, limit)
    const subject = { environment: visit.environment, clientId: visit.client.id }
    const { limitsInForce } = await readUseOf(context.db, subject, context.now)
    /** After a change of plan there is nothing to wait for. */
    const stillApplies = ({ owner, name, limit: size }: NonNullable<LogEntry['quota']>): boolean =>
      owner === 'key' ||
      owner === 'environment' ||
      limitsInForce.some((each) => each.name === name && each.limit === size)
    return {
      data: entries.map((entry) => ({
        id: entry.id,
        at: entry.timestamp,
        message: explain(entry),
        endpoint: endpointOf(entry.method_path),
        keyName: entry.name ?? null,
        keySuffix: entry.keySuffix ?? null,
        ip: entry.ip ?? null,
        resetsAt: entry.quota && stillApplies(entry.quota) ? entry.quota.resetAt : null,
      })),
    }
  },
})

/** Only the hours in which the rollup has refusals are searched: a busy client's week has millions of entries. */
async function readRefusals(
  { db, now }: Context,
  { client, environment }: Visit,
  limit: number,
): Promise<LogEntry[]> {
  const since = new Date(now.getTime() - DAYS * DAY_MS)
  const hours = await db
    .selectDistinct({ startsAt: keyUsage.startsAt })
    .from(keyUsage)
    .where(and(eq(keyUsage.clientId, client.id), gte(keyUsage.startsAt, since), gt(keyUsage.refused, 0)))
    .orderBy(desc(keyUsage.startsAt))
  const isRefusal = and(
    eq(log.envId, environment.id),
    eq(log.clientId, client.id),
    log.failed,
    isNotNull(log.reason),
  )
  const entries: LogEntry[] = []
  for (const [index, { startsAt }] of hours.entries()) {
    // Hours overlap where the time zone was changed.
    const end = Math.min(startsAt.getTime() + HOUR_MS, hours[index - 1]?.startsAt.getTime() ?? Infinity)
    const where = and(isRefusal, gte(log.at, startsAt), lt(log.at, new Date(end)))
    entries.push(...(await readEntries(db, where, limit - entries.length, { withPayload: false })))
    if (entries.length === limit) break
  }
  return entries
}

function explain({ reason, quota }: LogEntry): string {
  if (!quota) return WORDS[reason as Reason]
  // How large it is tells of the owner's other customers.
  if (quota.owner === 'environment') return 'The API as a whole was at its limit. Yours was not the cause.'
  const whose = quota.owner === 'key' ? "The key's" : 'Your'
  const name = quota.name === quota.window ? '' : ` "${quota.name}"`
  const per = quota.window === 'total' ? 'in total' : `per ${quota.window}`
  return `${whose} limit${name} of ${quota.limit.toLocaleString('en')} ${per} was reached.`
}
