import { randomUUID } from 'node:crypto'
import type { z } from 'zod'
import { inChunks } from '../../kernel/database/chunks.ts'
import { PlatformError } from '../../kernel/errors.ts'
import type { Context } from '../../kernel/operations/define.ts'
import { toStoredLimits } from '../../metering/limits/items.ts'
import { type clientFields, toIpRanges } from './fields.ts'
import { findTenants, type Tenant } from './find.ts'
import { type Client, clients } from './schema.ts'
import { takeSeats } from './seats.ts'

export type NewClient = z.output<typeof clientFields> & { tenant?: string }

/**
 * The one way to add clients: all or none, answered in order. The caller holds `lockEnvironment`.
 * Throws `CONFLICT` for a full template or a tenant in use, and `NOT_FOUND` for a template from elsewhere.
 */
export async function insertClients(
  { db, now }: Pick<Context, 'db' | 'now'>,
  envId: string,
  items: NewClient[],
  placeOf: (index: number) => string = () => '',
): Promise<Client[]> {
  if (items.length === 0) return []
  await takeSeats(
    db,
    envId,
    items.map((item) => item.templateId),
  )
  const known = await findTenants(
    db,
    envId,
    items.map((item) => item.tenant ?? item.name),
  )
  const taken = new Set([...known.keys(), ...claimTenants(items, known)])
  // Lists break ties by id, so sorted ids keep a batch in its order.
  const ids = items.map(() => randomUUID()).sort()

  const rows = items.map((item, index): Client => {
    const id = ids[index] as string
    const {
      name,
      type,
      status = 'active',
      templateId = null,
      source = null,
      metadata = null,
      ipWhitelist = [],
      cycleStart = null,
      prepaid = null,
    } = item
    // A name that was ever a tenant is not reused: that tenant's old keys would be adopted by this client.
    const tenant = item.tenant ?? (taken.has(name) ? id : name)
    taken.add(tenant)
    const limits = toStoredLimits(item.limits, { now, at: placeOf(index) }) ?? []
    const given = {
      name,
      type,
      status,
      templateId,
      limits,
      cycleStart,
      prepaid,
      source,
      metadata,
      ipWhitelist,
    }
    const times = { createdAt: now, updatedAt: now, deletedAt: null }
    return { id, envId, tenant, ...given, ipRanges: toIpRanges(ipWhitelist), ...times }
  })
  for (const chunk of inChunks(rows)) await db.insert(clients).values(chunk)
  return rows
}

function claimTenants(items: NewClient[], known: Map<string, Tenant | 'deleted'>): Set<string> {
  const claimed = new Set<string>()
  for (const { tenant } of items) {
    if (tenant === undefined) continue
    if (claimed.has(tenant) || typeof known.get(tenant) === 'object') {
      throw new PlatformError(
        'CONFLICT',
        `Another client has the tenant "${tenant}". Add a key to that client, or choose another tenant.`,
      )
    }
    claimed.add(tenant)
  }
  return claimed
}
