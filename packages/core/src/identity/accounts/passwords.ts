import { PlatformError } from '../../kernel/errors.ts'
import type { Platform } from '../../kernel/platform/platform.ts'
import { matchesHash } from './password-hash.ts'
import type { User } from './schema.ts'

// Hashing is slow by design. Operations that use this file are marked `ownTransactions` and open
// their transaction afterwards, so that they hold no connection meanwhile.

export { hashPassword } from './password-hash.ts'

export function requirePasswords(
  { settings }: Platform,
  advice = 'Use single sign-on, or a server key.',
): void {
  if (!settings.passwords) throw new PlatformError('FORBIDDEN', `Passwords are turned off here. ${advice}`)
}

/** Takes as long without an account as with one. */
export function isPasswordOf(user: User | undefined, password: string): Promise<boolean> {
  return matchesHash(user?.passwordHash, password)
}
