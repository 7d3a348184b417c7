import { createHmac } from 'node:crypto'
import { startSessionOrChallenge } from '../identity/accounts/sessions.ts'
import { transact } from '../identity/accounts/transact.ts'
import { findUserByEmail } from '../identity/accounts/users.ts'
import { anonymousActor } from '../kernel/access/actor.ts'
import type { Context } from '../kernel/operations/define.ts'
import type { Platform } from '../kernel/platform/platform.ts'
import { TEST_PASSWORD } from './accounts.ts'
import type { Run } from './index.ts'

/** What an authenticator app shows. Written from RFC 6238, so that the platform's library is not its own judge. */
export function appCode(base32: string, atMs: number): string {
  const bits = [...base32].map((each) =>
    'ABCDEFGHIJKLMNOPQRSTUVWXYZ234567'.indexOf(each).toString(2).padStart(5, '0'),
  )
  const key = Buffer.from((bits.join('').match(/.{8}/g) ?? []).map((byte) => Number.parseInt(byte, 2)))
  const counter = Buffer.alloc(8)
  counter.writeBigUInt64BE(BigInt(Math.floor(atMs / 30_000)))
  const mac = createHmac('sha1', key).update(counter).digest()
  return String((mac.readUInt32BE(mac.readUInt8(19) & 15) & 0x7fffffff) % 1e6).padStart(6, '0')
}

export async function enrol(
  { clock }: Platform,
  run: Run,
): Promise<{ secret: string; recoveryCodes: string[] }> {
  const { secret } = await run('secondFactor.enrol', { currentPassword: TEST_PASSWORD })
  return { secret, ...(await run('secondFactor.confirm', { code: appCode(secret, clock.now()) })) }
}

/** What single sign-on does once its provider has vouched for the user. */
export async function vouchFor(platform: Platform, email: string) {
  const user = await findUserByEmail(platform.db, email)
  if (!user) throw new Error(`${email} has no account.`)
  const context = { platform, db: platform.db, actor: anonymousActor(), now: new Date(platform.clock.now()) }
  return transact(context as Context, (tx) => startSessionOrChallenge(tx, user, 'sso'))
}
