import { REASON_MESSAGES, refusalMessage, UNAVAILABLE_MESSAGE } from '@apikee/protocol/answers'
import { LIMITS } from '@apikee/protocol/limits'
import type { CheckVerdict, Quota } from '@apikee/protocol/messages'
import { REASON_STATUS, type Reason } from '@apikee/protocol/reasons'
import { explainScopes } from '@apikee/protocol/scopes'
import type { ApikeeClaims } from './claims.ts'

/** The request that a key came with. */
export interface ValidateOptions {
  /** `GET` when left out. */
  method?: string | undefined
  /** The route's template, such as `/orders/:id`. Leave it out when no route matched. */
  path?: string | undefined
  /** The path as requested. Its query is dropped. */
  url?: string | undefined
  /** The caller's address. */
  ip?: string | undefined
  userAgent?: string | undefined
  /** The key must have all of these. */
  scopes?: readonly string[] | undefined
  /** Lets the scope `orders:*` grant `orders:read`. Default: false. */
  wildcardScopes?: boolean | undefined
  /** Units charged to each limit; 1 when left out. */
  cost?: number | undefined
}

/** How the handler answered an admitted request. */
export interface Outcome {
  status: number
  durationMs: number
}

export interface Admission {
  ok: true
  claims: ApikeeClaims
  /** Admitted on what this process knows, because the platform or the revocation list could not be asked. */
  degraded: boolean
  /** Admitted in this process, under a lease. */
  leased?: true
  quota?: Quota
  /** The balance of a prepaid client, after this request's estimate. */
  credits?: number
  /** What of this request went beyond a soft limit. */
  overage?: number
}

export interface Refusal {
  ok: false
  code: RefusalCode
  /** The platform's reason, with the code `SERVER_REJECTED`; or `OVERLOADED`, with `SERVER_UNAVAILABLE`. */
  reason?: Reason
  /** The HTTP status to answer with. */
  status: number
  /** Safe to show to the caller. */
  message: string
  /** Whole seconds until the refusal may end. */
  retryAfter?: number
  quota?: Quota
  /** The balance of a prepaid client. */
  credits?: number
}

export type Verdict = Admission | Refusal

const LOCAL_STATUS = {
  MISSING_KEY: 401,
  INVALID_PREFIX: 401,
  INVALID_FORMAT: 401,
  DECODE_ERROR: 401,
  INVALID_SIGNATURE: 401,
  EXPIRED: 401,
  NOT_YET_VALID: 401,
  ENVIRONMENT_MISMATCH: 401,
  REVOKED: 401,
  INSUFFICIENT_SCOPE: 403,
  SERVER_UNAVAILABLE: 503,
} as const

type LocalCode = keyof typeof LOCAL_STATUS
export type RefusalCode = LocalCode | 'SERVER_REJECTED'

export const MESSAGES: Record<LocalCode | Reason, string> = {
  ...REASON_MESSAGES,
  INVALID_PREFIX: 'The API key is not one of ours: those start with "apikee_".',
  INVALID_FORMAT: `The API key is malformed: it has two parts joined by a dot, and at most ${LIMITS.keyLength} characters.`,
  DECODE_ERROR: 'The API key cannot be read. Check that it was copied whole and unchanged.',
  INVALID_SIGNATURE: 'The API key is not valid for this API. Check that it was copied whole and unchanged.',
  ENVIRONMENT_MISMATCH: 'The API key was issued for another environment.',
  SERVER_UNAVAILABLE: UNAVAILABLE_MESSAGE,
}

export function refuse(code: LocalCode, message = MESSAGES[code]): Refusal {
  return { ok: false, code, status: LOCAL_STATUS[code], message }
}

export function refuseScopes(
  granted: readonly string[],
  { scopes = [], wildcardScopes }: Pick<ValidateOptions, 'scopes' | 'wildcardScopes'>,
): Refusal {
  return refuse('INSUFFICIENT_SCOPE', explainScopes(granted, scopes, wildcardScopes))
}

/** A reason that a newer platform has added is still a refusal. */
export function refuseForPlatform(verdict: CheckVerdict): Refusal {
  const { reason = 'UNKNOWN_KEY', retryAfter, quota, credits } = verdict
  if (reason === 'INSUFFICIENT_SCOPE') return refuse(reason)
  if (REASON_STATUS[reason] === 503) {
    return { ...refuse('SERVER_UNAVAILABLE', MESSAGES[reason]), reason, retryAfter, quota }
  }
  const refusal: Refusal = {
    ok: false,
    code: 'SERVER_REJECTED',
    reason,
    status: REASON_STATUS[reason] ?? 403,
    message: refusalMessage(reason, quota) ?? 'The API key was refused.',
  }
  if (retryAfter !== undefined) refusal.retryAfter = retryAfter
  if (quota !== undefined) refusal.quota = quota
  if (credits !== undefined) refusal.credits = credits
  return refusal
}
