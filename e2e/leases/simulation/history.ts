// What happened in one run, as seen from outside the product. Every time is the true one, and NEVER is not yet.

export const NEVER = Number.POSITIVE_INFINITY

export interface Caller {
  client: string
  key: string
  ip: string
  path: string
}

/** A refund, or a settlement. */
export interface Correction {
  kind: 'refund' | 'replaced' | 'settlement'
  units: number
  begunAt: number
  /** A node has answered a call that held it. */
  bookedAt: number
  /** A node has answered that this very call settled it. */
  settledAt: number
}

export interface Request extends Caller {
  id: string
  cost: number
  /** It was decided between these two. Under a lease they are the same. */
  startedAt: number
  endedAt: number
  /** Null if it was admitted. */
  reason?: string | null
  overage?: number
  grant?: number
  /** It was replaced before its row had left, so its grant has its cost back. */
  isWithdrawn?: boolean
  /** Its process was killed without a `stateDir`. */
  isOrphan?: boolean
  /** A node has answered a call that held its row. */
  isSent?: boolean
  correction?: Correction
}

export interface Grant extends Caller {
  session: string
  requests: number
  units: number
  askedAt: number
  grantedAt: number
  returnedAt: number
  isRecalled?: boolean
}

/** When a call was made, and when it returned. */
export interface Span {
  begunAt: number
  returnedAt: number
}

export interface Limit {
  label: string
  /** Those that it counts. */
  of: Partial<Caller>
  per: 'minute' | 'hour' | 'day' | 'total'
  counts: 'units' | 'requests'
  isSoft: boolean
  /** Each is lower than the one before. */
  sizes: (Span & { size: number })[]
}

/** A change that forbids some callers' requests. */
export interface Ban extends Span {
  label: string
  of: Partial<Caller>
  reason: string
  undone: Span
}

/** What the database holds in the end. */
export interface Books {
  rows: { id: string; reason: string | null; cost: number }[]
  counters: { label: string; of: Partial<Caller>; counts: Limit['counts']; used: number }[]
  usage: { total: number; units: number | null }
}

export class History {
  readonly requests = new Map<string, Request>()
  readonly grants = new Map<number, Grant>()
  /** The platform cannot have taken a session for lapsed before this. */
  readonly liveUntil = new Map<string, number>()
  readonly limits: Limit[] = []
  readonly bans: Ban[] = []
  /** Whose each raw key is. */
  readonly holders = new Map<string, Pick<Caller, 'client' | 'key'>>()
  readonly errors: string[] = []
  readonly counts: Record<string, number> = {}
  books: Books = { rows: [], counters: [], usage: { total: 0, units: 0 } }

  count(what: string, times = 1): void {
    this.counts[what] = (this.counts[what] ?? 0) + times
  }
}
