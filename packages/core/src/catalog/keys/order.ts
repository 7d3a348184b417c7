import { type SQL, type SQLWrapper, sql } from 'drizzle-orm'
import { z } from 'zod'
import { keyTotals } from '../../metering/usage/schema.ts'
import { UNITS_OF_KEYS } from '../../metering/usage/totals.ts'
import { clients } from '../clients/schema.ts'
import { keys } from './schema.ts'
import { hasStatus, KEY_STATUSES } from './status.ts'

export const keySort = z
  .enum(['createdAt', 'name', 'client', 'status', 'requests', 'units', 'lastUsedAt', 'expiresAt'])
  .meta({ description: '`client` is by its name. A key that was never used has the earliest `lastUsedAt`.' })

const ofItsTotals = (figure: SQL): SQL => sql`(
  select ${figure} from ${keyTotals}
  where ${keyTotals.clientId} = ${keys.clientId} and ${keyTotals.keyId} = ${keys.id})`

export function keyRank(by: z.output<typeof keySort>, now: Date): SQLWrapper {
  const places = KEY_STATUSES.map(
    (status, place) => sql`when ${hasStatus(status, now)} then ${sql.raw(String(place))}`,
  )
  return {
    createdAt: keys.createdAt,
    name: sql`lower(${keys.name})`,
    client: sql`(
      select array[lower(${clients.name}), ${clients.tenant}] from ${clients} where ${clients.id} = ${keys.clientId})`,
    status: sql`case ${sql.join(places, sql` `)} end`,
    requests: ofItsTotals(sql`coalesce(sum(${keyTotals.total}), 0)`),
    units: ofItsTotals(UNITS_OF_KEYS),
    lastUsedAt: ofItsTotals(sql`coalesce(max(${keyTotals.lastUsedAt}), '-infinity')`),
    expiresAt: keys.expiresAt,
  }[by]
}
