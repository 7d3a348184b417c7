import type { CheckVerdict, Outcome, Quota } from '@apikee/protocol/messages'
import type { Reason } from '@apikee/protocol/reasons'
import type { EnvelopeStamp } from '../../kernel/channel/replay.ts'
import type { JsonObject } from '../../kernel/database/columns.ts'
import type { Snapshot } from './snapshot.ts'

export const FLAG = {
  /** If the key is unknown, answer `NEEDS_ADOPTION` and log nothing yet. */
  adoptable: 1,
  /** Look for the check in the log first. */
  maybeSeen: 2,
  deferred: 4,
  wantsClaims: 8,
  /** Decide, but neither count nor log. */
  preview: 16,
  /** Deferred, and booked under another time than its own. */
  redated: 32,
  /** Its sender's answer has no room left for large claims. */
  answerIsFull: 64,
} as const

export const NEEDS_ADOPTION = 'NEEDS_ADOPTION'

/** What few checks carry. */
export interface CheckExtra {
  /** Refused before the database was asked; it only logs the check. */
  reason?: Reason
  /** The client that the key must belong to. */
  clientId?: string
  scopes?: string[]
  wildcardScopes?: true
  payload?: JsonObject
}

/** A check as the database takes it: cleaned, and without the raw key. */
export interface PreparedCheck {
  id: string
  at: number
  hash: string | null
  flags: number
  cost: number
  methodPath: string
  path: string | null
  ip: string | null
  userAgent: string | null
  extra: CheckExtra | null
}

export interface BadKey {
  ip: string
  fingerprint: string
}

/** One caller's share of a batch. */
export interface Submission {
  environment: Snapshot
  credentialId: string | undefined
  stamp: EnvelopeStamp | undefined
  checks: PreparedCheck[]
  outcomes: Outcome[]
  badKeys: BadKey[]
}

/** Why a sender was not heard. `outdated`: its snapshot of the environment is no longer current. */
export type SenderFault = 'revoked' | 'replayed' | 'outdated'

export interface Decided {
  verdicts: (CheckVerdict | typeof NEEDS_ADOPTION)[]
  secretsVersion: number
  sharedQuota?: Quota
}
