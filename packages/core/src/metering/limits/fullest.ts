import { type SQL, type SQLWrapper, sql } from 'drizzle-orm'
import { routines } from '../../kernel/database/routines.ts'
import { calendarOf, type Zoned } from './calendar.ts'
import type { LimitInForce } from './use.ts'

// A client's quota is the fullest of its limits of an hour or longer. A shorter one, or a bucket, is a rate.

const shareOf = ({ used, limit }: LimitInForce): number => (limit === 0 ? 1 : used / limit)

export function fullestOf(limits: LimitInForce[]): LimitInForce | undefined {
  return limits
    .filter(({ window, burst }) => window !== 'second' && window !== 'minute' && !burst)
    .sort((a, b) => shareOf(b) - shareOf(a))[0]
}

/** The used share of `fullestOf` a client's limits, to sort by. Null if it has no quota. */
export function fullestShareOf(environment: Zoned, clientId: SQLWrapper, now: Date): SQL {
  return sql`(
    select max(case when size = 0 then 1 else 1 - remaining / size end)
    from json_array_elements(${routines}.client_use(${calendarOf(environment, now)}, ${clientId}, null) -> 'limits') as item,
      lateral (select item -> 'quota' ->> 2 as per, (item -> 'quota' ->> 3)::float8 as size,
        (item -> 'quota' ->> 4)::float8 as remaining, item -> 'quota' ->> 8 as burst) as reading
    where per not in ('second', 'minute') and burst is null)`
}
