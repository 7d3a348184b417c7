import { WINDOWS } from '@apikee/protocol/messages'
import { and, eq, gt, inArray, isNull } from 'drizzle-orm'
import { z } from 'zod'
import { clients } from '../../catalog/clients/schema.ts'
import type { Environment } from '../../catalog/environments/schema.ts'
import { templates } from '../../catalog/templates/schema.ts'
import type { Database } from '../../kernel/database/connect.ts'
import { instant } from '../../kernel/operations/fields.ts'
import { nearLimits } from './schema.ts'
import { readLimitUse } from './use.ts'

const NEAR = 0.8
const CANDIDATES = 200

export const clientNearLimit = z
  .object({
    clientId: z.string(),
    name: z.string(),
    window: z.enum(WINDOWS),
    count: z.int(),
    max: z.int(),
    resetsAt: instant,
  })
  .meta({ id: 'ClientNearLimit' })

type NearLimit = z.input<typeof clientNearLimit>

const share = ({ count, max }: NearLimit): number => (max === 0 ? 1 : count / max)

/** Clients that have used 80% or more of an hour, day, week or month, the fullest first. */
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
  const rows = await db
    .select({ id: clients.id, name: clients.name, limits: templates })
    .from(clients)
    .innerJoin(templates, eq(templates.id, clients.templateId))
    .where(
      and(
        inArray(
          clients.id,
          seen.map((each) => each.id),
        ),
        isNull(clients.deletedAt),
      ),
    )
  const uses = await readLimitUse(
    db,
    rows.map((row) => ({ ...row, timeZone: environment.timeZone })),
    now,
  )

  const fullestFirst = (a: NearLimit, b: NearLimit): number => share(b) - share(a)
  return rows
    .flatMap(({ id, name }, index) =>
      WINDOWS.slice(1)
        .flatMap((window) => {
          const use = uses[index]?.[window]
          return use?.max === undefined ? [] : [{ clientId: id, name, window, ...use, max: use.max }]
        })
        .sort(fullestFirst)
        .slice(0, 1),
    )
    .filter((each) => share(each) >= NEAR)
    .sort(fullestFirst)
}
