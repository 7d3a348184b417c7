import type {
  CheckVerdict,
  Outcome,
  Quota,
  Refund,
  Settlement,
  SettleResult,
} from '@apikee/protocol/messages'
import type { Reason } from '@apikee/protocol/reasons'
import type { EnvelopeStamp } from '../../kernel/channel/replay.ts'
import type { JsonObject } from '../../kernel/database/columns.ts'
import type { Snapshot } from './snapshot.ts'

/** Measured like an answer. It bounds the large claims of a round trip, and of one answer's earlier ones together. */
export const MAX_CLAIM_BYTES = 8 * 1024 * 1024

export const NEEDS_ADOPTION = 'NEEDS_ADOPTION'
/** Apps hold units of a limit that it would reach. */
export const NEEDS_RECALL = 'NEEDS_RECALL'

/** It was neither charged nor logged, and must be decided again. */
export type Undecided = typeof NEEDS_ADOPTION | typeof NEEDS_RECALL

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

/** A check as the database takes it (see `routines.request`): cleaned, and without the raw key. */
export interface PreparedCheck {
  id: string
  at: number
  hash: string | null
  cost: number
  methodPath: string
  route: string
  path: string | null
  ip: string | null
  userAgent: string | null
  extra: CheckExtra | null
  /** If the key is unknown, the answer is `NEEDS_ADOPTION`, and nothing is logged yet. */
  adoptable: boolean
  maybeSeen: boolean
  deferred: boolean
  redated: boolean
  preview: boolean
  answerIsFull: boolean
}

export interface PreparedRefund extends Refund {
  reason: Reason
  mayBeEarly: boolean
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
  refunds: PreparedRefund[]
  settlements: Settlement[]
  outcomes: Outcome[]
  badKeys: BadKey[]
}

/** Why a sender was not heard. `outdated`: its snapshot of the environment is no longer current. */
export type SenderFault = 'revoked' | 'replayed' | 'outdated'

export interface Decided {
  verdicts: (CheckVerdict | Undecided)[]
  /** Its batch recalled grants. */
  isRecalling?: boolean
  settled: SettleResult[]
  secretsVersion: number
  sharedQuota?: Quota
}
