export interface SsoSettings {
  /** Without a slash at the end. */
  issuer: string
  clientId: string
  clientSecret: string
  /** In lower case. Empty allows any. */
  allowedDomains: string[]
}

/** What an operator may tune. The host reads each from an `APIKEE_*` variable. */
export interface Settings {
  /** Days that request logs and other per-request rows are kept. Rollups stay. */
  logRetentionDays: number
  /** Anyone may create an account and a team, without an invitation. */
  openSignUp: boolean
  /** The OpenID Connect provider. */
  sso: SsoSettings | undefined
  /** When false, only single sign-on lets a user in. */
  passwords: boolean
  /** Webhooks may go to private and loopback addresses. */
  allowPrivateWebhooks: boolean
  /** Addresses or CIDR ranges of the proxies in front of the platform, whose `X-Forwarded-For` counts. */
  trustedProxies: string[]
  /** Connections for validation, and as many for admin work and reports. See also `urgentPoolSize`. */
  databasePoolSize: number
  /** Milliseconds for which calls wait for a new primary database, before its loss is an outage. */
  failoverWaitMs: number
  /** Checks that one environment may have waiting on a node before those of its busiest clients are shed. */
  maxQueuedChecks: number
  /** Refusals of one key for one reason that are logged in an hour. Further ones are only counted. */
  maxLoggedRefusals: number
  /** Where customers reach `/portal`, without a slash at the end. By default, under the public URL. */
  portalUrl: string | undefined
}

export const DEFAULT_SETTINGS: Settings = {
  logRetentionDays: 30,
  openSignUp: false,
  sso: undefined,
  passwords: true,
  allowPrivateWebhooks: false,
  trustedProxies: [],
  databasePoolSize: 10,
  // Within the SDK's 3 seconds.
  failoverWaitMs: 2700,
  maxQueuedChecks: 10_000,
  maxLoggedRefusals: 1000,
  portalUrl: undefined,
}

export function urgentPoolSize({ databasePoolSize }: Settings): number {
  return Math.max(3, Math.ceil(databasePoolSize / 2))
}
