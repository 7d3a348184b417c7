import { WINDOWS } from '@apikee/protocol/messages'
import { and, eq } from 'drizzle-orm'
import { z } from 'zod'
import { clients } from '../../catalog/clients/schema.ts'
import { KEY_STATUSES, statusOf } from '../../catalog/keys/status.ts'
import { templates } from '../../catalog/templates/schema.ts'
import { defineMutation } from '../../kernel/operations/define.ts'
import { instant } from '../../kernel/operations/fields.ts'
import { readLimitUse } from '../../metering/limits/use.ts'
import { findHeldKey, heldKey } from './find.ts'

const limit = z
  .object({ window: z.enum(WINDOWS), limit: z.int(), used: z.int(), remaining: z.int(), resetsAt: instant })
  .meta({ id: 'HolderLimit' })

// A mutation, though it changes nothing: a query would put the key in a URL.
export const getHolderQuota = defineMutation({
  name: 'holder.quota',
  summary: 'Ask what is left of the limits of a key that you hold',
  permission: 'public',
  reach: 'environment',
  ownTransactions: true,
  input: heldKey,
  output: z.object({
    status: z.enum(KEY_STATUSES),
    expiresAt: instant.nullable(),
    limits: z
      .array(limit)
      .meta({ description: 'One for each limited window. Empty for a revoked or expired key.' }),
  }),
  async handler(context, input) {
    const { db, now } = context
    const [{ key, environment }] = await findHeldKey(context, 'quota', input.key)
    const about = { status: statusOf(key, now), expiresAt: key.expiresAt }
    // Whoever finds a dead key learns nothing about the client's traffic.
    if (about.status === 'revoked' || about.status === 'expired') return { ...about, limits: [] }

    const [plan] = await db
      .select({ limits: templates })
      .from(clients)
      .innerJoin(templates, eq(templates.id, clients.templateId))
      .where(and(eq(clients.id, key.clientId), eq(clients.envId, key.envId)))
    const subject = { id: key.clientId, timeZone: environment.timeZone, limits: plan?.limits }
    const [use] = await readLimitUse(db, [subject], now)
    const limits = WINDOWS.flatMap((window) => {
      const { max, count = 0, resetsAt = now } = use?.[window] ?? {}
      return max === undefined
        ? []
        : [{ window, limit: max, used: count, remaining: Math.max(0, max - count), resetsAt }]
    })
    return { ...about, limits }
  },
  audit: () => undefined,
})
