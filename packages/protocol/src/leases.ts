import type { Check, CheckVerdict, Outcome, Refund, Settlement, SettleResult } from './messages.ts'

// What an app with leases and the platform say to each other. docs/protocol.md has the rules.

/** The platform takes a session for lapsed this long after its last renewal. */
export const SESSION_MS = 2000

/** In one call. */
export const LEASE_LIMITS = { wants: 250, returns: 500, rows: 4000 } as const

/** Asks for units for requests like one that was admitted. `cost` is for all of them together. */
export interface Want extends Pick<Check, 'key' | 'ip' | 'methodPath' | 'method' | 'path'> {
  /** Names the grant. The app counts up from a random number below 2^52. */
  grant: number
  /** At least 2. */
  requests: number
  cost: number
}

/** Ends a grant, and says what was used of it. The platform takes the rest off its counters. */
export interface Return {
  grant: number
  requests: number
  units: number
}

/** `POST /api/v1/sdk/leases` */
export interface RenewRequest {
  /** A UUID. The first call opens the session, and gets no grants. */
  session: string
  /** Rises with each call, so that one which comes late is refused. 0 only asks whether the session is live. */
  serial: number
  wants?: Want[]
  returns?: Return[]
  /** Ends the session. With the serial 0: all of this lapsed session's rows are logged, so return its other units. */
  end?: boolean
}

export interface Grant {
  requests: number
  units: number
  /** It ends this long after the call was sent, or else with the session. */
  lastsMs: number
  /** These three go back with its rows. */
  keyId: string
  chargedAt: number
  chargedTo?: string[]
  /** As for one request that took all of its units. */
  verdict: CheckVerdict
}

export interface Offer {
  /** The key's limits by route. The offer holds for requests that match the same of them as the want. */
  patterns: string[]
  grant?: Grant
}

export interface RenewResponse {
  live: boolean
  /** All of the session's grants that must end before this answer extends it. */
  recalled: number[]
  /** One for each want, or none. */
  offers: Offer[]
  secretsVersion: number
}

export interface LoggedGrant extends Pick<Grant, 'keyId' | 'chargedAt' | 'chargedTo'> {
  grant: number
  ip?: string
}

/** Requests that were admitted under grants, as lists of one length. -1 stands for nothing. */
export interface LogRows {
  ids: string[]
  ats: number[]
  /** Places in `grants`. */
  grants: number[]
  costs: number[]
  /** These three are places in `texts`. */
  methodPaths: number[]
  paths: number[]
  userAgents: number[]
  statuses: number[]
  durations: number[]
}

/** `POST /api/v1/sdk/log`. Sending it again changes nothing. The last three lists take effect after the rows. */
export interface LogRequest {
  grants: LoggedGrant[]
  texts: string[]
  rows: LogRows
  outcomes?: Outcome[]
  refunds?: Refund[]
  settlements?: Settlement[]
}

export interface LogResponse {
  /** One for each settlement. */
  settled: SettleResult[]
  /** Rows whose key the platform does not know, as after a restore. No client is charged for them. */
  unowned: number
}
