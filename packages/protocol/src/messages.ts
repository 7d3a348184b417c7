import type { Reason } from './reasons.ts'

/**
 * What the SDK and the platform say to each other inside the envelope.
 * Every time is in Unix milliseconds.
 */

/**
 * Fields that the channel adds beside the fields of a route's body. A body that is no object goes in `body`.
 * `sentAt` is required whenever `serverKey` is there.
 */
export interface RequestFrame {
  serverKey?: string
  sentAt?: number
  /** The method, path and query, such as `POST /api/v1/validate`. The envelope is refused anywhere else. */
  sentTo?: string
  body?: unknown
}

/** Added beside the fields of the route's answer, errors too. An answer that is no object is in `body`. */
export interface ResponseFrame {
  requestIv: string
  /** The platform's time. Release 0.1.0 leaves it out. */
  answeredAt?: number
  body?: unknown
}

export interface ErrorBody {
  code: string
  status: number
  error: string
  /** Seconds. With the status 503 it says that the call was shed, which is no outage. */
  retryAfter?: number
}

/** `id` (a UUID) and `at` identify a check for good: sending it again never charges again. */
export interface CheckRef {
  id: string
  at: number
}

export interface Check extends CheckRef {
  key: string
  /** The sender verified the key's signature, so the platform may adopt it. */
  verified?: boolean
  /** `METHOD:::/route/template`. Left out when no route matched. */
  methodPath?: string
  /** For limits by route, where `methodPath` is left out. */
  method?: string
  /** The path as requested, without its query. */
  path?: string
  ip?: string
  userAgent?: string
  /** Units charged to limits and credits; 1 when left out. */
  cost?: number
  /** Scopes that the key must have. For keys whose claims the sender cannot read. */
  scopes?: string[]
  /** An earlier envelope may have carried this check. */
  retry?: boolean
  /** The sender admitted this request during an outage: count and log it, whatever the state is now. */
  deferred?: boolean
}

/** How the handler answered. It may travel in the same envelope as its check, never in an earlier one. */
export interface Outcome extends CheckRef {
  status: number
  durationMs: number
}

/** A check whose request the sender refused after all, or without the answer. It costs nothing. */
export interface Refund extends CheckRef {
  /** `INSUFFICIENT_SCOPE` when left out. With one, it holds even if the check itself arrives later. */
  reason?: Reason
  /** Another check stands for its request, at another cost, so this one leaves the log. */
  replaced?: boolean
}

/** A request's real cost, in place of its check's. It travels only after the check was answered. */
export interface Settlement extends CheckRef {
  units: number
}

/** `NOT_CHARGED`: the request was refused or refunded. `TOO_LATE`: it is more than a day old. */
export const SETTLE_RESULTS = [
  'SETTLED',
  'ALREADY_SETTLED',
  'NOT_CHARGED',
  'UNKNOWN_CHECK',
  'TOO_LATE',
] as const
export type SettleResult = (typeof SETTLE_RESULTS)[number]

/** Keys that one address presented and that did not verify in the SDK. */
export interface RefusalReport {
  ip: string
  /** The first 16 hex digits of each distinct key's SHA-256; at most 100. */
  fingerprints: string[]
}

/** `POST /api/v1/validate`. Each list holds at most 1,000 items. */
export interface ValidateRequest {
  projectEnv: string
  autoCreateClients?: boolean
  autoRegisterEndpoints?: boolean
  checks?: Check[]
  outcomes?: Outcome[]
  /** Refunds, then settlements, take effect before `checks` are decided. */
  refunds?: Refund[]
  settlements?: Settlement[]
  refusals?: RefusalReport[]
}

export const WINDOWS = ['minute', 'hour', 'day', 'week', 'month'] as const
export type Window = (typeof WINDOWS)[number]

export const PERIODS = ['second', ...WINDOWS, 'total'] as const
export type Period = (typeof PERIODS)[number]

/** Where a limit is set. A template's and a client's are both counted for each client. */
export const LIMIT_OWNERS = ['environment', 'template', 'client', 'key'] as const
export type LimitOwner = (typeof LIMIT_OWNERS)[number]

/** The limit that binds: the one with the least left or, when several are spent, the last to reopen. */
export interface Quota {
  /** A platform before 0.3.0 leaves out `name` and `owner`. */
  name?: string
  owner?: LimitOwner
  limit: number
  remaining: number
  window: Period
  /** Of a bucket: when it is full, or has room for a refused request. For `total`, the end of the year 9999. */
  resetAt: number
  /** It is a bucket of this size, refilled evenly at `limit` in each `window`. */
  burst?: number
  /** It refuses nothing. */
  soft?: boolean
}

/** What an app needs to enforce a limit by itself. */
export interface AppliedLimit extends Quota {
  /** A regular expression for `toRouteText`. Left out: every route. */
  pattern?: string
  counts?: 'units' | 'requests'
  /** Of a key's limit: the same for a rotated key and its successors, which share one count. */
  countedFor?: string
}

/** What the platform knows of a key. */
export interface PlatformClaims {
  id: string
  tenant: string
  scopes: string[]
  environment: string
  meta: Record<string, unknown>
}

export interface CheckVerdict {
  success: boolean
  reason?: Reason
  /** With `INVALID_CHECK`: what was wrong with the item. */
  message?: string
  clientId?: string
  /** The platform's expiry of a known key, which rules over the signed one. Left out: it never expires. */
  expiresAt?: number
  /** Whole seconds until the refusal may end, where that is known. */
  retryAfter?: number
  quota?: Quota
  /** The limit that refused it, or else all that apply. Left out where `quota` says all there is to say. */
  limits?: AppliedLimit[]
  /** On another route, further limits may apply. */
  limitsOtherRoutes?: boolean
  /** The balance of a prepaid client, after this request. */
  credits?: number
  /** What of it went beyond a soft limit. */
  overage?: number
  /** Present when an admitted check was not `verified`. */
  claims?: PlatformClaims
}

export interface ValidateResponse {
  /** One for each check, in order. */
  verdicts: CheckVerdict[]
  /** One for each settlement, in order. A platform that cannot settle leaves it out. */
  settled?: SettleResult[]
  /** Changes whenever the environment's signing secrets do. */
  secretsVersion: number
  /** The tightest of the limits that all of the environment's clients share. */
  sharedQuota?: Quota
}

/** `POST /api/v1/sdk/changes` */
export interface ChangesRequest {
  projectEnv: string
  /** That of the last answer. Without one, the whole deny list is given first. */
  cursor?: string
  /** Skip what is left of the whole list, and give only changes. */
  changesOnly?: boolean
}

export interface ChangesResponse {
  /** Entries of the deny list (see `deny-entries.ts`), in base64. Each replaces any with its fingerprint. */
  entries: string
  cursor: string
  /** The list begins anew with this answer, as it does after a restore. */
  restarted: boolean
  /** The whole list has been given. */
  complete: boolean
  /** Ask again at once. */
  more: boolean
  /** The environment was deleted: refuse all of its keys. */
  deleted: boolean
  secretsVersion: number
}

/** `POST /api/v1/sdk/secrets` */
export interface SecretsRequest {
  projectEnv: string
}

export interface SecretsResponse {
  /** Newest first. */
  secrets: string[]
  secretsVersion: number
}

export const CLIENT_TYPES = ['person', 'company', 'service', 'device', 'internal'] as const
export type ClientType = (typeof CLIENT_TYPES)[number]

/** `POST /api/v1/sdk/keys`. The client fields apply when the tenant has no client yet. */
export interface IssueKeyRequest {
  projectEnv: string
  tenant: string
  scopes: string[]
  expiresAt: number | null
  notBefore?: number
  /** The key's `env` claim; the environment's type when left out. */
  environment?: string
  meta?: Record<string, unknown>
  name?: string
  autoCreateClients?: boolean
  clientType?: ClientType
  templateId?: string
  ipWhitelist?: string[]
}

/** Carries the secrets too, so that the new key verifies at once. */
export interface IssueKeyResponse extends SecretsResponse {
  rawKey: string
  keyId: string
  clientId: string
}
