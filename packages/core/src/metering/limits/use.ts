import { LIMIT_OWNERS, WINDOWS, type Window } from '@apikee/protocol/messages'
import { sql } from 'drizzle-orm'
import { z } from 'zod'
import type { Database } from '../../kernel/database/connect.ts'
import { routines } from '../../kernel/database/routines.ts'
import { instant } from '../../kernel/operations/fields.ts'
import { calendarLiteral, type Zoned } from './calendar.ts'
import { period } from './items.ts'
import type { Reading } from './quotas.ts'

const windowUse = z
  .object({
    count: z.int(),
    max: z.int().optional().meta({ description: 'Left out when there is no limit.' }),
    resetsAt: instant,
  })
  .meta({ id: 'WindowUse' })

export const limitUse = z
  .object({ minute: windowUse, hour: windowUse, day: windowUse, week: windowUse, month: windowUse })
  .meta({ id: 'LimitUse' })

export type LimitUse = z.input<typeof limitUse>

export const limitOwner = z.enum(LIMIT_OWNERS).meta({ id: 'LimitOwner' })

export const limitInForce = z
  .object({
    name: z.string(),
    owner: limitOwner,
    window: period,
    limit: z.int(),
    used: z.int().meta({ description: 'Of a bucket: how much of `burst` is missing.' }),
    remaining: z.int(),
    overage: z.int().meta({ description: 'What was used beyond it.' }),
    resetsAt: instant.meta({
      description: 'When a bucket is full again. For `total`, the end of the year 9999.',
    }),
    routes: z.array(z.string()).optional(),
    counts: z.enum(['units', 'requests']),
    burst: z.int().optional(),
    soft: z.boolean(),
    until: instant.optional(),
  })
  .meta({ id: 'LimitInForce' })

export type LimitInForce = z.input<typeof limitInForce>

/** An environment, or one of its clients, perhaps with a key. The caller has scoped it to the team. */
export interface LimitSubject {
  environment: Zoned
  clientId?: string
  keyId?: string
}

export interface Use {
  /** The five windows, which count even where there is no limit. */
  rateLimits: LimitUse
  limitsInForce: LimitInForce[]
}

export interface DescribedLimit {
  quota: Reading
  routes: string[] | null
  until: number | null
}

type Described = { counters: Record<`${Window}_${'used' | 'resets_at'}`, number>; limits: DescribedLimit[] }

/** What each subject has used, in the subjects' order, from one query. */
export async function readLimitUse(db: Database, subjects: LimitSubject[], now: Date): Promise<Use[]> {
  if (subjects.length === 0) return []
  const asked = subjects.map(({ environment, clientId, keyId }) => {
    return { calendar: calendarLiteral(environment, now.getTime()), client_id: clientId, key_id: keyId }
  })
  const rows = await db.execute<{ use: Described }>(sql`
    select case when client_id is null then ${routines}.environment_use(calendar)
      else ${routines}.client_use(calendar, client_id, key_id) end as use
    from json_to_recordset(${JSON.stringify(asked)}::json)
      as subject (calendar ${routines}.calendar, client_id uuid, key_id text)`)
  return rows.map(({ use }) => {
    const limitsInForce = use.limits.map(toLimitInForce)
    return { rateLimits: toWindows(use.counters, limitsInForce), limitsInForce }
  })
}

export async function readUseOf(db: Database, subject: LimitSubject, now: Date): Promise<Use> {
  return (await readLimitUse(db, [subject], now))[0] as Use
}

function toWindows(counters: Described['counters'], limits: LimitInForce[]): LimitUse {
  const entries = WINDOWS.map((window) => {
    const max = limits.find(({ name, owner, routes, burst, counts }) => {
      return name === window && owner !== 'key' && !routes && !burst && counts === 'units'
    })?.limit
    return [
      window,
      { count: counters[`${window}_used`], max, resetsAt: new Date(counters[`${window}_resets_at`]) },
    ]
  })
  return Object.fromEntries(entries) as LimitUse
}

function toLimitInForce({ quota, routes, until }: DescribedLimit): LimitInForce {
  const [name, owner, window, limit, left, resetAt, , counts, burst, soft] = quota
  return {
    name,
    owner,
    window,
    limit,
    used: (limit && (burst ?? limit)) - left,
    remaining: Math.max(0, left),
    overage: Math.max(0, -left),
    resetsAt: new Date(resetAt),
    routes: routes ?? undefined,
    counts: counts ?? 'units',
    burst: burst ?? undefined,
    soft: soft ?? false,
    until: until === null ? undefined : new Date(until),
  }
}
