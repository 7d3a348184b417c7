import { z } from 'zod'
import { notice } from '../../catalog/endpoints/doubts.ts'
import { scopes } from '../../catalog/keys/fields.ts'
import { instant, text } from '../../kernel/operations/fields.ts'

export const DEFAULT_MAX_KEYS = 10

/** It becomes an `href`, where another scheme could run script. Customers see it, so it holds no password. */
export const pageUrl = text(2000)
  .trim()
  .refine((value) => {
    const url = URL.canParse(value) ? new URL(value) : undefined
    return url !== undefined && /^https?:\/\//i.test(value) && !url.username && !url.password
  }, 'must be an http or https URL without a password, such as https://example.com/account')

export const linkOptions = {
  manageKeys: z
    .boolean()
    .default(false)
    .meta({ description: 'The customer may create, rename, rotate and revoke keys.' }),
  scopes: scopes
    .optional()
    .meta({ description: "The most that a new key may get. Default: those of the client's live keys." }),
  maxKeys: z
    .int()
    .min(0)
    .max(100)
    .default(DEFAULT_MAX_KEYS)
    .meta({ description: 'With this many live keys, the customer can create no more.' }),
  returnUrl: pageUrl.optional().meta({ description: 'Where the portal links back to.' }),
}

export type LinkOptions = z.output<z.ZodObject<typeof linkOptions>>

export const linkOutput = z
  .object({
    url: z.string().meta({ description: 'Works once. Whoever opens it is the customer.' }),
    expiresAt: instant,
    notice,
  })
  .meta({ id: 'PortalLink' })
