import { createHmac, randomInt } from 'node:crypto'
import { and, eq } from 'drizzle-orm'
import { z } from 'zod'
import type { Context } from '../../kernel/operations/define.ts'
import type { User } from '../accounts/schema.ts'
import { recoveryCodes } from './schema.ts'

const COUNT = 10
/** Crockford's base 32, which has no letter that looks like a digit. Sixteen of them are 80 bits. */
const ALPHABET = '0123456789abcdefghjkmnpqrstvwxyz'

export const RECOVERY_CODE = /^[0-9a-z]{16}$/

export const recoveryCodesOutput = z
  .object({
    recoveryCodes: z.array(z.string()).meta({ description: 'Each works once. They are shown only now.' }),
  })
  .meta({ id: 'RecoveryCodes' })

/** The caller holds the lock on the user's row. */
export async function replaceRecoveryCodes(
  tx: Context,
  user: User,
): Promise<z.input<typeof recoveryCodesOutput>> {
  const group = () => Array.from({ length: 4 }, () => ALPHABET[randomInt(ALPHABET.length)]).join('')
  const codes = Array.from({ length: COUNT }, () => Array.from({ length: 4 }, group))
  await tx.db.delete(recoveryCodes).where(eq(recoveryCodes.userId, user.id))
  await tx.db
    .insert(recoveryCodes)
    .values(codes.map((groups) => ({ userId: user.id, hash: hashOf(tx, user, groups.join('')) })))
  return { recoveryCodes: codes.map((groups) => groups.join('-')) }
}

export async function spendRecoveryCode(context: Context, user: User, code: string): Promise<boolean> {
  const hash = hashOf(context, user, code.replace(/[il]/g, '1').replaceAll('o', '0'))
  const spent = await context.db
    .delete(recoveryCodes)
    .where(and(eq(recoveryCodes.userId, user.id), eq(recoveryCodes.hash, hash)))
    .returning()
  return spent.length > 0
}

function hashOf({ platform }: Context, user: User, code: string): string {
  return createHmac('sha256', platform.vault.derive('recovery code'))
    .update(`${user.id} ${code}`)
    .digest('hex')
}
