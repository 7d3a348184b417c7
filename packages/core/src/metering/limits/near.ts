import { and, eq, gt, inArray, isNull } from 'drizzle-orm'
import { z } from 'zod'
import { clients } from '../../catalog/clients/schema.ts'
import type { Environment } from '../../catalog/environments/schema.ts'
import type { Database } from '../../kernel/database/connect.ts'
import { instant } from '../../kernel/operations/fields.ts'
import { fullestOf } from './fullest.ts'
import { period } from './items.ts'
import { nearLimits } from './schema.ts'
import { readLimitUse } from './use.ts'

const NEAR = 0.8
const CANDIDATES = 200

export const clientNearLimit = z
  .object({
    clientId: z.string(),
    name: z.string(),
    tenant: z.string(),
    limitName: z.string(),
    window: period,
    count: z.int(),
    max: z.int(),
    resetsAt: instant,
  })
  .meta({ id: 'ClientNearLimit' })

type NearLimit = z.input<typeof clientNearLimit>

const share = ({ count, max }: NearLimit): number => (max === 0 ? 1 : count / max)

/** Clients that have used 80% or more of a limit of an hour or longer, the fullest first. */
export async function readClientsNearLimit(
  db: Database,
  environment: Environment,
  now: Date,
): Promise<NearLimit[]> {
  const seen = await db
    .select({ id: nearLimits.clientId })
    .from(nearLimits)
    .where(and(eq(nearLimits.envId, environment.id), gt(nearLimits.until, now.getTime())))
    .limit(CANDIDATES)
  const ids = seen.map((each) => each.id)
  const rows = await db
    .select({ id: clients.id, name: clients.name, tenant: clients.tenant })
    .from(clients)
    .where(and(inArray(clients.id, ids), isNull(clients.deletedAt)))
  const subjects = rows.map(({ id }) => ({ environment, clientId: id }))
  const uses = await readLimitUse(db, subjects, now)

  const fullestFirst = (a: NearLimit, b: NearLimit): number => share(b) - share(a)
  return rows
    .flatMap(({ id, name, tenant }, index) => {
      const fullest = fullestOf(uses[index]?.limitsInForce ?? [])
      if (!fullest) return []
      const { name: limitName, window, used, limit, resetsAt } = fullest
      return { clientId: id, name, tenant, limitName, window, count: used, max: limit, resetsAt }
    })
    .filter((each) => share(each) >= NEAR)
    .sort(fullestFirst)
}
