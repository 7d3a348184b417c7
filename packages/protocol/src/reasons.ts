/** Why the platform refuses a check, with the status that the guarded API answers. */
export const REASON_STATUS = {
  MISSING_KEY: 401,
  UNKNOWN_KEY: 401,
  REVOKED: 401,
  DISABLED: 401,
  EXPIRED: 401,
  NOT_YET_VALID: 401,
  STALE_TIMESTAMP: 401,
  CLIENT_SUSPENDED: 403,
  CLIENT_INACTIVE: 403,
  IP_NOT_ALLOWED: 403,
  FRAUD_SUSPECTED: 403,
  INSUFFICIENT_SCOPE: 403,
  RATE_LIMITED: 429,
  OUT_OF_CREDITS: 402,
  /** The item itself was malformed: a fault of the sender, not of the key's holder. */
  INVALID_CHECK: 400,
  /** Shed without a decision: it was neither counted nor logged, and must not be admitted. */
  OVERLOADED: 503,
  /** In the log only: the app refused the request because the platform's answer did not arrive. */
  UNANSWERED: 503,
} as const

export type Reason = keyof typeof REASON_STATUS

export const REASONS = Object.keys(REASON_STATUS) as [Reason, ...Reason[]]
