import { type SQL, type SQLWrapper, sql } from 'drizzle-orm'
import { z } from 'zod'
import { fullestShareOf } from '../../metering/limits/fullest.ts'
import { keyTotals } from '../../metering/usage/schema.ts'
import { UNITS_OF_KEYS } from '../../metering/usage/totals.ts'
import { environmentRequired } from '../environments/find.ts'
import type { Environment } from '../environments/schema.ts'
import { keys } from '../keys/schema.ts'
import { templates } from '../templates/schema.ts'
import { clients } from './schema.ts'

export const clientSort = z
  .enum(['createdAt', 'name', 'tenant', 'status', 'type', 'template', 'keys', 'requests', 'units', 'quota'])
  .meta({
    description: '`template` is by its name, and `quota` by the share of `fullestLimit` that is used.',
  })

const ofItsKeys = (figure: SQL): SQL =>
  sql`(select ${figure} from ${keyTotals} where ${keyTotals.clientId} = ${clients.id})`

export function clientRank(by: z.output<typeof clientSort>, scope: Environment[], now: Date): SQLWrapper {
  if (by === 'quota') {
    const [environment, another] = scope
    if (!environment || another) throw environmentRequired()
    return fullestShareOf(environment, clients.id, now)
  }
  return {
    createdAt: clients.createdAt,
    name: sql`lower(${clients.name})`,
    tenant: sql`lower(${clients.tenant})`,
    status: clients.status,
    type: clients.type,
    template: sql`(select lower(${templates.name}) from ${templates} where ${templates.id} = ${clients.templateId})`,
    keys: sql`(select count(*) from ${keys} where ${keys.clientId} = ${clients.id} and ${keys.revokedAt} is null)`,
    requests: ofItsKeys(sql`coalesce(sum(${keyTotals.total}), 0)`),
    units: ofItsKeys(UNITS_OF_KEYS),
  }[by]
}
