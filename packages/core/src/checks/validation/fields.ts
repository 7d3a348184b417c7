import { LIMITS } from '@apikee/protocol/limits'
import { z } from 'zod'
import { jsonOutput, reason, text } from '../../kernel/operations/fields.ts'
import { period } from '../../metering/limits/items.ts'
import { limitOwner } from '../../metering/limits/use.ts'

/** The end of the year 9999. */
const LAST_MS = 253_402_300_799_999

export const unixMs = z.int().min(0).max(LAST_MS)

export const rawKey = z.string().max(LIMITS.keyLength, `must be at most ${LIMITS.keyLength} characters`)

export const cost = z
  .int()
  .min(0)
  .max(LIMITS.cost)
  .meta({ description: 'Units charged to limits and credits. Default 1.' })

export const requiredScopes = z
  .array(text(200))
  .max(100)
  .meta({ description: 'Scopes that the key must have.' })

const checkRef = z.object({ id: z.guid(), at: unixMs })

export const outcome = checkRef.extend({
  status: z.int().min(0).max(999),
  durationMs: z.number().min(0).max(LIMITS.durationMs),
})

export const refund = checkRef.extend({
  // A reason that a newer SDK has added must not cost the refund.
  reason: reason.optional().catch('UNANSWERED'),
  replaced: z
    .boolean()
    .optional()
    .meta({ description: 'Another check stands for its request, so it leaves the log.' }),
})

export const settlement = checkRef.extend({ units: cost.meta({ description: 'The real cost.' }) })

export const quota = z
  .object({
    name: z.string().optional(),
    owner: limitOwner.optional(),
    limit: z.int(),
    remaining: z.int(),
    window: period,
    resetAt: z.int(),
    burst: z.int().optional(),
    soft: z.boolean().optional(),
  })
  .meta({ id: 'Quota', description: 'The limit that binds. `resetAt` is in Unix milliseconds.' })

const appliedLimit = quota
  .extend({
    pattern: z.string().optional(),
    counts: z.enum(['units', 'requests']).optional(),
    countedFor: z
      .string()
      .optional()
      .meta({ description: "Of a key's limit: the same for keys that share one count." }),
  })
  .meta({ id: 'AppliedLimit' })

const claims = z
  .object({
    id: z.string(),
    tenant: z.string(),
    scopes: z.array(z.string()),
    environment: z.string(),
    meta: jsonOutput,
  })
  .meta({ id: 'Claims' })

export const verdictFields = {
  success: z.boolean(),
  reason: reason.optional(),
  message: z
    .string()
    .optional()
    .meta({ description: 'What was wrong with a malformed check, or which scopes the key lacks.' }),
  clientId: z.string().optional(),
  expiresAt: z.int().optional().meta({ description: "The key's expiry, in Unix milliseconds." }),
  retryAfter: z.int().optional().meta({ description: 'Seconds until the refusal may end.' }),
  quota: quota.optional(),
  limits: z
    .array(appliedLimit)
    .optional()
    .meta({ description: 'All that apply, where `quota` does not say it all.' }),
  limitsOtherRoutes: z
    .boolean()
    .optional()
    .meta({ description: 'On another route, further limits may apply.' }),
  credits: z.int().optional().meta({ description: "A prepaid client's balance, after this request." }),
  overage: z.int().optional().meta({ description: 'What of it went beyond a soft limit.' }),
  claims: claims.optional(),
  check: z.string().optional().meta({
    description: 'Names an admitted request for `validation.settle`. In a batch, `id` and `at` do.',
  }),
}

export const verdict = z.object(verdictFields).meta({ id: 'Verdict' })
