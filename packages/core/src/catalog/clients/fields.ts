import { parseRange } from '@apikee/protocol/ip'
import { LIMITS } from '@apikee/protocol/limits'
import { CLIENT_TYPES } from '@apikee/protocol/messages'
import { z } from 'zod'
import { instantInput, jsonInput, name, projectEnv, text, uuid } from '../../kernel/operations/fields.ts'
import { limitsInput } from '../../metering/limits/items.ts'
import { newKey } from '../keys/fields.ts'
import { CLIENT_STATUSES } from './schema.ts'

export const MAX_TENANT_LENGTH = 512

export const clientRef = { clientId: uuid, projectEnv: projectEnv.optional() }

export const tenant = text(MAX_TENANT_LENGTH).min(1, 'must not be empty')

const ipRange = z
  .string()
  .trim()
  .refine((entry) => parseRange(entry) !== undefined, {
    abort: true,
    error: ({ input }) =>
      `${JSON.stringify(String(input).slice(0, 64))} is no IP address or CIDR range, such as 192.0.2.7 or 2001:db8::/32`,
  })

export const ipWhitelist = z
  .array(ipRange)
  .max(LIMITS.allowListEntries)
  .meta({ description: 'Addresses and CIDR ranges that may use its keys. Empty allows all.' })

export const clientFields = z.object({
  name,
  type: z.enum(CLIENT_TYPES),
  status: z.enum(CLIENT_STATUSES).optional(),
  templateId: uuid.nullish().meta({ description: 'The template whose limits all its keys share.' }),
  limits: limitsInput.meta({ description: "Its own limits. Each replaces its template's of the same name." }),
  cycleStart: instantInput.nullish().meta({
    description:
      'Its months start on this day and hour, or on the last day of a shorter month. null: on the first.',
  }),
  prepaid: z.boolean().nullish().meta({
    description:
      "Its requests are paid from credits. Its first grant sets this, and null follows its template's `monthlyCredits`.",
  }),
  source: jsonInput.nullish(),
  ipWhitelist: ipWhitelist.optional(),
  metadata: jsonInput.nullish(),
})

export const newClient = clientFields.extend({
  tenant: tenant.optional().meta({
    description:
      'The tenant that its keys carry; it never changes. Its name if no client had that, or else its id.',
  }),
  keys: z.array(newKey).max(LIMITS.batchItems).optional(),
})

/** The `ipRanges` that mirror a list whose entries are known to parse. */
export function toIpRanges(entries: string[]): string[] | null {
  return entries.length === 0 ? null : entries.flatMap((entry) => parseRange(entry)?.cidr ?? [])
}
