import { hashKey } from '@apikee/protocol/fingerprint'
import { asc, eq } from 'drizzle-orm'
import { z } from 'zod'
import { PlatformError } from '../errors.ts'
import { type OwnedKey, selectOwnedKeys } from '../keys/find.ts'
import { keys } from '../keys/schema.ts'
import type { Context } from '../operations/define.ts'
import { addressSubject } from '../throttle/subject.ts'
import { throttle } from '../throttle/throttle.ts'
import { rawKey } from '../validation/fields.ts'

const PER_MINUTE_BY_ADDRESS = 60
const PER_MINUTE_BY_KEY = 20

export const heldKey = z.object({ key: rawKey.trim().min(1, 'must not be empty') })

/**
 * Holding a key is the only credential here, so this is the one look-up that no team scopes. Oldest first:
 * another team that has seen the key can record it too, but never before its issuer did.
 */
export async function findHeldKey(
  { platform, db, actor }: Context,
  action: string,
  key: string,
): Promise<[OwnedKey, ...OwnedKey[]]> {
  const hash = hashKey(key)
  const name = `holder ${action}`
  await throttle(platform, {
    name,
    subject: addressSubject(actor.ip),
    max: PER_MINUTE_BY_ADDRESS,
    perMs: 60_000,
  })
  const [first, ...others] = await selectOwnedKeys(db, eq(keys.hash, hash), asc(keys.createdAt))
  if (!first) throw new PlatformError('NOT_FOUND', 'The platform does not know this key.')
  await throttle(platform, { name, subject: hash, max: PER_MINUTE_BY_KEY, perMs: 60_000 })
  return [first, ...others]
}
