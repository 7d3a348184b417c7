import { isObject } from '@apikee/protocol/json'
import type { Actor } from '../../kernel/access/actor.ts'
import { PlatformError } from '../../kernel/errors.ts'

/** What the platform takes on the sender's word: it adopts keys, books usage, gives it back and blocks addresses. */
const VOUCHED_FLAGS = ['verified', 'deferred']
const VOUCHED_LISTS = ['outcomes', 'refunds', 'settlements', 'refusals']

/** A server key with only the `check` scope may ask about keys, and assert nothing. */
export function refuseVouching(actor: Actor, batch: { checks?: unknown[]; [field: string]: unknown }): void {
  if (actor.permissions.includes('sdk')) return
  const field =
    VOUCHED_LISTS.find((list) => (batch[list] as unknown[] | undefined)?.length) ??
    VOUCHED_FLAGS.find((flag) => batch.checks?.some((check) => isObject(check) && check[flag]))
  if (field === undefined) return
  throw new PlatformError(
    'FORBIDDEN',
    `Sending "${field}" needs a server key with the sdk scope. This one can only check keys.`,
  )
}
