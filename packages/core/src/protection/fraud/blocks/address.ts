import { parseRange } from '@apikee/protocol/ip'
import { z } from 'zod'
import { invalidField, PlatformError } from '../../../kernel/errors.ts'
import type { Context } from '../../../kernel/operations/define.ts'
import { readRules } from '../policy.ts'
import { startsPrivate } from '../private-addresses.ts'
import { MAX_BLOCK_MINUTES } from '../rules/settings.ts'
import { blockRoom, MAX_ADDRESS_BLOCKS } from './place.ts'

/** Anything wider is a slip of the finger. */
const SHORTEST_PREFIX = { 4: 8, 6: 16 }

/** The handler gets it in one spelling, and a single address without a prefix length. */
export const addressInput = z
  .string()
  .meta({ description: 'An IP address or a CIDR block.', examples: ['203.0.113.7'] })
  .transform((written, context) => {
    const range = parseRange(written)
    const [host = '', length] = range?.cidr.split('/') ?? []
    if (range && Number(length) >= SHORTEST_PREFIX[range.version]) {
      return range.first === range.last ? host : range.cidr
    }
    const message = range
      ? `is too wide: the widest block is /${SHORTEST_PREFIX[range.version]}`
      : 'must be an IP address or a CIDR block, such as 203.0.113.7 or 203.0.113.0/24'
    context.addIssue({ code: 'custom', message })
    return z.NEVER
  })

export const blockMinutesInput = z
  .int()
  .min(1)
  .max(MAX_BLOCK_MINUTES)
  .default(24 * 60)
  .meta({ description: 'How long the block lasts.' })

export async function ensureBlockable({ db, now }: Context, envId: string, address: string): Promise<void> {
  if (startsPrivate(address) && !(await readRules(db, envId)).includePrivateAddresses) {
    throw invalidField(
      'address',
      'is private, so it may be a proxy that all your callers share. Set trustedProxies in the SDK, ' +
        'or include private addresses in the fraud rules to block it all the same.',
    )
  }
  if ((await blockRoom(db, envId, 'people', now)) === 0) {
    const message = `At most ${MAX_ADDRESS_BLOCKS} addresses can be blocked one by one. Import a block list instead.`
    throw new PlatformError('CONFLICT', message)
  }
}
