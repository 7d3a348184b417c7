import { z } from 'zod'
import { defineQuery } from '../../../kernel/operations/define.ts'
import { instant } from '../../../kernel/operations/fields.ts'
import { readCredits } from '../../../metering/credits/read.ts'
import { limitInForce, readUseOf } from '../../../metering/limits/use.ts'
import { findVisit } from '../sessions.ts'

export const getPortalLimits = defineQuery({
  name: 'portal.limits',
  summary: 'List the limits that all your keys share, each with its use and reset',
  permission: 'portal',
  reach: 'environment',
  input: z.strictObject({}),
  output: z.object({ data: z.array(limitInForce) }),
  async handler(context) {
    const { client, environment } = await findVisit(context)
    const use = await readUseOf(context.db, { environment, clientId: client.id }, context.now)
    return { data: use.limitsInForce }
  },
})

export const getPortalCredits = defineQuery({
  name: 'portal.credits',
  summary: 'Get your balance, and when parts of it lapse',
  permission: 'portal',
  reach: 'environment',
  // Catching up may take the lock that validation needs, and must not keep it.
  ownTransactions: true,
  input: z.strictObject({}),
  output: z.object({
    prepaid: z.boolean().meta({ description: 'If not, the rest means nothing.' }),
    balance: z.int(),
    monthlyCredits: z.int().nullable(),
    expiring: z
      .array(z.object({ amount: z.int(), expiresAt: instant }))
      .meta({ description: 'Soonest first.' }),
  }),
  async handler(context) {
    const { client, environment } = await findVisit(context)
    const credits = await readCredits(context.db, { environment, clientId: client.id }, context.now)
    const expiring = credits.grants.flatMap(({ remaining, expiresAt }) =>
      expiresAt ? { amount: remaining, expiresAt } : [],
    )
    return { ...credits, expiring }
  },
})
