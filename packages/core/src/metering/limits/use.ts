import { WINDOWS, type Window } from '@apikee/protocol/messages'
import { inArray } from 'drizzle-orm'
import { z } from 'zod'
import type { Database } from '../../kernel/database/connect.ts'
import { instant } from '../../kernel/operations/fields.ts'
import { counters } from './schema.ts'
import { windowsAt } from './windows.ts'

export type RateLimits = Record<`rateLimit${Capitalize<Window>}`, number | null>

const LIMIT_FIELD = {
  minute: 'rateLimitMinute',
  hour: 'rateLimitHour',
  day: 'rateLimitDay',
  week: 'rateLimitWeek',
  month: 'rateLimitMonth',
} as const satisfies Record<Window, keyof RateLimits>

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

/** A client, or an environment under its own id. The caller has scoped it to the team. */
export interface LimitSubject {
  id: string
  timeZone: string
  limits: RateLimits | null | undefined
}

/** What each subject has used of each window, in the subjects' order, from one query. */
export async function readLimitUse(db: Database, subjects: LimitSubject[], now: Date): Promise<LimitUse[]> {
  const ids = subjects.map((subject) => subject.id)
  const rows = await db.select().from(counters).where(inArray(counters.subjectId, ids))
  const byId = new Map(rows.map((row) => [row.subjectId, row]))

  return subjects.map(({ id, timeZone, limits }) => {
    const row = byId.get(id)
    const { ends } = windowsAt(now.getTime(), timeZone)
    const entries = WINDOWS.map((window, index) => {
      const open = row !== undefined && row[`${window}ResetsAt`] > now.getTime()
      const use = {
        count: open ? row[`${window}Used`] : 0,
        max: limits?.[LIMIT_FIELD[window]] ?? undefined,
        resetsAt: new Date(open ? row[`${window}ResetsAt`] : (ends[index] as number)),
      }
      return [window, use]
    })
    return Object.fromEntries(entries) as LimitUse
  })
}
