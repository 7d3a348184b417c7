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
  body?: unknown
}

export interface ErrorBody {
  code: string
  status: number
  error: string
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
  /** The path as requested, without its query. */
  path?: string
  ip?: string
  userAgent?: string
  /** Units charged to each window; 1 when left out. */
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
  /** Admitted checks that a later scope test refused. They are uncharged before `checks` are decided. */
  refunds?: CheckRef[]
  refusals?: RefusalReport[]
}

export const WINDOWS = ['minute', 'hour', 'day', 'week', 'month'] as const
export type Window = (typeof WINDOWS)[number]

/** The limit that binds: the one with the least left or, when several are spent, the last to reopen. */
export interface Quota {
  limit: number
  remaining: number
  window: Window
  resetAt: number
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
  /** Present when an admitted check was not `verified`. */
  claims?: PlatformClaims
}

export interface ValidateResponse {
  /** One for each check, in order. */
  verdicts: CheckVerdict[]
  /** Changes whenever the environment's signing secrets do. */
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
