import type { Context } from '../../kernel/operations/define.ts'
import type { User } from '../accounts/schema.ts'

// RFC 6238 with SHA-1, six digits and steps of 30 seconds, which is all that some authenticator apps can do.

const STEP_MS = 30_000
/** RFC 4226 recommends 160 bits. */
const SECRET_BYTES = 20

export const APP_CODE = /^\d{6}$/

const library = () => import('otpauth')
const ownerOf = (user: User): string => `second factor of ${user.id}`

export async function newSecret(
  { platform }: Context,
  user: User,
): Promise<{ secret: string; uri: string; sealed: string }> {
  const { Secret, TOTP } = await library()
  const secret = new Secret({ size: SECRET_BYTES })
  // The host tells two installations apart in the app. There, a colon would end the issuer's name.
  const issuer = `Apikee ${new URL(platform.publicUrl).hostname}`.replaceAll(':', '.')
  return {
    secret: secret.base32,
    uri: new TOTP({ issuer, label: user.email.replaceAll(':', '.'), secret }).toString(),
    sealed: platform.vault.encrypt(secret.base32, ownerOf(user)),
  }
}

/** The time step that has this code: the current one, or its neighbour for a clock that is a little off. */
export async function stepOf(
  { platform, now }: Context,
  user: User,
  sealed: string,
  code: string,
): Promise<number | undefined> {
  if (!APP_CODE.test(code)) return undefined
  const { Secret, TOTP } = await library()
  const secret = Secret.fromBase32(platform.vault.decrypt(sealed, ownerOf(user)))
  const offset = TOTP.validate({ token: code, secret, timestamp: now.getTime(), window: 1 })
  return offset === null ? undefined : Math.floor(now.getTime() / STEP_MS) + offset
}
