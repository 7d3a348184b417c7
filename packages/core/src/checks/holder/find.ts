import { asc } from 'drizzle-orm'
import { z } from 'zod'
import { type OwnedKey, selectOwnedKeys } from '../../catalog/keys/find.ts'
import { keys } from '../../catalog/keys/schema.ts'
import { isPresentedAs } from '../../catalog/keys/token-ids.ts'
import { PlatformError } from '../../kernel/errors.ts'
import type { Context } from '../../kernel/operations/define.ts'
import { addressSubject } from '../../kernel/throttle/subject.ts'
import { throttle } from '../../kernel/throttle/throttle.ts'
import { rawKey } from '../validation/fields.ts'

const PER_MINUTE_BY_ADDRESS = 60
const PER_MINUTE_BY_KEY = 20

export const heldKey = z.object({ key: rawKey.trim().min(1, 'must not be empty') })

/**
 * Holding a key is the only credential here, so this is the one look-up that no team scopes. The key's own
 * record comes first. Another team that has seen the key can record it too, but never before its issuer did;
 * within a team, an environment that adopted it later had the better right to it.
 */
export async function findHeldKey(
  { platform, db, actor }: Context,
  action: string,
  key: string,
): Promise<[OwnedKey, ...OwnedKey[]]> {
  const name = `holder ${action}`
  await throttle(platform, {
    name,
    subject: addressSubject(actor.ip),
    max: PER_MINUTE_BY_ADDRESS,
    perMs: 60_000,
  })
  const records = await selectOwnedKeys(db, isPresentedAs(key), asc(keys.createdAt), asc(keys.ordinal))
  const own = records.findLast((each) => each.environment.teamId === records[0]?.environment.teamId)
  if (!own) throw new PlatformError('NOT_FOUND', 'The platform does not know this key.')
  await throttle(platform, { name, subject: own.key.hash, max: PER_MINUTE_BY_KEY, perMs: 60_000 })
  return [own, ...records.filter((each) => each !== own)]
}
