import { LIMITS } from '@apikee/protocol/limits'
import { and, eq, isNotNull, sql } from 'drizzle-orm'
import { z } from 'zod'
import { lock } from '../../kernel/database/locks.ts'
import { awaitStandby } from '../../kernel/database/primary/unconfirmed.ts'
import { routines } from '../../kernel/database/routines.ts'
import { invalidField, PlatformError } from '../../kernel/errors.ts'
import { defineMutation } from '../../kernel/operations/define.ts'
import { description, instantInput, text } from '../../kernel/operations/fields.ts'
import { creditsOutput, readCredits } from '../../metering/credits/read.ts'
import { creditLedger } from '../../metering/credits/schema.ts'
import { calendarOf } from '../../metering/limits/calendar.ts'
import { clientRef } from '../clients/fields.ts'
import { findClient } from '../clients/find.ts'
import { clients } from '../clients/schema.ts'

/** A thousand of the largest grants, and still far from where JavaScript's numbers lose precision. */
const MAX_BALANCE = 1000 * LIMITS.credits

export const grantCredits = defineMutation({
  name: 'credits.grant',
  summary: 'Add credits to a client, once for each idempotency key',
  permission: 'write',
  reach: 'environment',
  input: z.object({
    ...clientRef,
    amount: z
      .int()
      .min(-LIMITS.credits)
      .max(LIMITS.credits)
      .refine((amount) => amount !== 0, 'must not be 0')
      .meta({ description: 'A negative amount corrects.' }),
    idempotencyKey: text(200)
      .min(1, 'must not be empty')
      .meta({ description: "Such as the payment's id. Sent again for this client, it changes nothing." }),
    expiresAt: instantInput
      .nullish()
      .meta({ description: 'What is left of it lapses then. Default: never.' }),
    note: description.nullish(),
  }),
  output: creditsOutput
    .pick({ prepaid: true, balance: true, monthlyCredits: true, grants: true })
    .extend({
      applied: z.boolean().meta({ description: 'False if this key had been applied before.' }),
      clientName: z.string(),
    })
    .meta({ id: 'GrantedCredits' }),
  async handler(context, { amount, idempotencyKey, expiresAt = null, note = null, ...ref }) {
    const { db, now } = context
    const { client, environment } = await findClient(context, ref)
    const subject = { environment, clientId: client.id }
    await lock(db, `credits ${client.id}`)
    const ofClient = eq(creditLedger.clientId, client.id)
    const [earlier] = await db
      .select()
      .from(creditLedger)
      .where(and(ofClient, eq(creditLedger.idempotencyKey, idempotencyKey)))
    if (earlier && earlier.amount !== amount) {
      throw new PlatformError(
        'CONFLICT',
        `This idempotencyKey was already used for an amount of ${earlier.amount}. Use a new one for another amount.`,
      )
    }

    if (earlier) await db.execute(awaitStandby(now))
    else {
      if (expiresAt && amount < 0) throw invalidField('expiresAt', 'cannot be given to a correction')
      if (expiresAt && expiresAt <= now) throw invalidField('expiresAt', 'must be in the future')
      const [granted] = await db
        .select({ ordinal: creditLedger.ordinal })
        .from(creditLedger)
        .where(and(ofClient, isNotNull(creditLedger.idempotencyKey), eq(creditLedger.kind, 'purchase')))
        .limit(1)
      if (!granted && amount > 0) {
        await db.update(clients).set({ prepaid: true, updatedAt: now }).where(eq(clients.id, client.id))
      }
      await db.execute(sql`select ${routines}.grant_credits(
        ${calendarOf(environment, now)}, ${client.id}, ${amount}, ${idempotencyKey}, ${expiresAt}, ${note})`)
    }
    const credits = await readCredits(db, subject, now)
    if (!earlier && Math.abs(credits.balance) > MAX_BALANCE) {
      throw invalidField('amount', `would take the balance past ${MAX_BALANCE.toLocaleString('en')}`)
    }
    return { ...credits, applied: !earlier, clientName: client.name }
  },
  audit: (_input, { applied, clientName }) => (applied ? { target: clientName } : undefined),
})
