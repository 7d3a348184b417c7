import { HOUR_MS } from '@apikee/protocol/duration'
import { invalidField } from '../../kernel/errors.ts'
import type { Context } from '../../kernel/operations/define.ts'
import { throttle } from '../../kernel/throttle/throttle.ts'
import { matchesHash } from './password-hash.ts'
import type { User } from './schema.ts'

// Hashing is slow by design. Operations that use this file are marked `ownTransactions` and open
// their transaction afterwards, so that they hold no connection meanwhile.

export { hashPassword } from './password-hash.ts'

/** Takes as long without an account as with one. */
export function isPasswordOf(user: User | undefined, password: string): Promise<boolean> {
  return matchesHash(user?.passwordHash, password)
}

/** Counted by session, so that a stolen one cannot keep the owner from changing the password. */
export async function confirmPassword(
  { platform, actor }: Context,
  user: User,
  password: string,
): Promise<void> {
  const subject = actor.sessionId ?? user.id
  await throttle(platform, { name: 'confirm password', subject, max: 10, perMs: HOUR_MS })
  if (!(await isPasswordOf(user, password))) throw invalidField('currentPassword', 'is wrong')
}
