import { DAY_MS } from '@apikee/protocol/duration'
import { and, eq, gt } from 'drizzle-orm'
import type { Context } from '../../kernel/operations/define.ts'
import { addressSubject, hashSubject } from '../../kernel/throttle/subject.ts'
import { forgetAttempts, refundAttempt, type Throttle, throttle } from '../../kernel/throttle/throttle.ts'
import { knownAddresses, type User } from './schema.ts'

const QUARTER_HOUR_MS = 900_000
const KNOWN_FOR_MS = 90 * DAY_MS

/**
 * Counts a sign-in as a wrong guess; the function returned takes that back. The limits go by the email
 * as typed, so they behave alike whether or not it has an account.
 *
 * One address cannot use up an account's allowance. Many can, but that shuts out only addresses
 * which the user has never signed in from, and a reset link lets them in even there.
 */
export async function countGuess(
  context: Context,
  email: string,
  user: User | undefined,
): Promise<() => Promise<void>> {
  const { platform, actor } = context
  const limits: Throttle[] = [
    byAddress(context),
    {
      name: 'sign-in by address and email',
      // Guesses at the old password say nothing of a new one.
      subject: `${addressSubject(actor.ip)} ${email} ${user?.passwordHash}`,
      max: 5,
      perMs: QUARTER_HOUR_MS,
    },
  ]
  if (!(await isKnownAddress(context, user))) limits.push(byEmail(email))
  for (const limit of limits) await throttle(platform, limit)
  return async () => {
    for (const limit of limits) await refundAttempt(platform, limit)
  }
}

/** After a reset, which takes the operator's help: whoever forgot the password can use the new one at once. */
export async function forgiveGuesses(context: Context, user: User): Promise<void> {
  for (const limit of [byAddress(context), byEmail(user.email)]) await forgetAttempts(context.platform, limit)
}

function byAddress({ actor }: Context): Throttle {
  return { name: 'sign-in by address', subject: addressSubject(actor.ip), max: 50, perMs: QUARTER_HOUR_MS }
}

function byEmail(email: string): Throttle {
  return { name: 'sign-in by email', subject: email, max: 15, perMs: QUARTER_HOUR_MS }
}

export async function rememberAddress(context: Context, user: User): Promise<void> {
  const expiresAt = new Date(context.now.getTime() + KNOWN_FOR_MS)
  await context.db
    .insert(knownAddresses)
    .values({ userId: user.id, hash: addressHash(context, user), expiresAt })
    .onConflictDoUpdate({ target: [knownAddresses.userId, knownAddresses.hash], set: { expiresAt } })
}

/** Asks the database even without an account, to take the same time. */
async function isKnownAddress(context: Context, user: User | undefined): Promise<boolean> {
  const found = await context.db.$count(
    knownAddresses,
    and(
      eq(knownAddresses.userId, user?.id ?? '00000000-0000-0000-0000-000000000000'),
      eq(knownAddresses.hash, addressHash(context, user)),
      gt(knownAddresses.expiresAt, context.now),
    ),
  )
  return found > 0
}

function addressHash({ platform, actor }: Context, user: User | undefined): string {
  return hashSubject(platform, `address of ${user?.id}`, addressSubject(actor.ip))
}
