import { z } from 'zod'
import { KEY_STATUSES, statusOf } from '../../catalog/keys/status.ts'
import { defineMutation } from '../../kernel/operations/define.ts'
import { instant } from '../../kernel/operations/fields.ts'
import { readCredits } from '../../metering/credits/read.ts'
import { limitInForce, readUseOf } from '../../metering/limits/use.ts'
import { findHeldKey, heldKey } from './find.ts'

const limit = limitInForce.extend({}).meta({ id: 'HolderLimit' })

const credits = z
  .object({
    balance: z.int(),
    expiring: z
      .array(z.object({ amount: z.int(), expiresAt: instant }))
      .meta({ description: 'The parts of the balance that lapse, soonest first. At most 100.' }),
  })
  .meta({ id: 'HolderCredits' })

// A mutation, though it changes nothing: a query would put the key in a URL.
export const getHolderQuota = defineMutation({
  name: 'holder.quota',
  summary: 'Ask what is left of the limits and credits of a key that you hold',
  permission: 'public',
  reach: 'environment',
  ownTransactions: true,
  input: heldKey,
  output: z.object({
    status: z.enum(KEY_STATUSES),
    expiresAt: instant.nullable(),
    limits: z
      .array(limit)
      .meta({ description: "Its own and its client's. Empty for a revoked or expired key." }),
    credits: credits
      .optional()
      .meta({ description: 'Only for a prepaid client, and a key that has not ended.' }),
  }),
  async handler(context, input) {
    const { db, now } = context
    const [{ key, environment }] = await findHeldKey(context, 'quota', input.key)
    const about = { status: statusOf(key, now), expiresAt: key.expiresAt }
    // Whoever finds a dead key learns nothing about the client's traffic.
    if (about.status === 'revoked' || about.status === 'expired') return { ...about, limits: [] }

    const subject = { environment, clientId: key.clientId, keyId: key.id }
    const { limitsInForce: limits } = await readUseOf(db, subject, now)
    const { prepaid, balance, grants } = await readCredits(db, subject, now)
    const expiring = grants.flatMap(({ remaining, expiresAt }) =>
      expiresAt ? { amount: remaining, expiresAt } : [],
    )
    return { ...about, limits, credits: prepaid ? { balance, expiring } : undefined }
  },
  audit: () => undefined,
})
