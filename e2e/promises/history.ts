import type { Cut } from './schedule.ts'

/** Milliseconds on the machine's monotonic clock, which all processes share and no shift of `Date` moves. */
export const now = (): number => Number(process.hrtime.bigint()) / 1e6

export interface Span {
  from: number
  to: number
}

/** One call to an app, as the app itself recorded it. `to` is when it was answered, or when the app was killed. */
export interface Call extends Span {
  /** Its path, which is unique and reaches the log. */
  mark: string
  key: string
  /** 200 if the handler ran; none if the app was killed first. */
  status?: number
  reason?: string
  degraded?: boolean
  /** The app admitted it by itself, under a grant. */
  leased?: boolean
  quota?: { limit: number; remaining: number }
}

/** One process of an app, from when it listened. */
export interface Life extends Span {
  app: number
  killed: boolean
  /** In the order of their answers. */
  calls: Call[]
}

/** From just before it was caused until just after it was mended. */
export type Fault = Span &
  (
    | { kind: 'pauseApp' | Cut; app: number }
    | { kind: 'pauseNode' | 'killNode'; node: number }
    | { kind: 'loseDatabase' }
  )

/** An operator's change. It took effect at some time between the call, `from`, and its return, `to`. */
export type Change = Span &
  (
    | { kind: 'revoke'; key: string }
    | { kind: 'suspend' | 'reactivate'; client: string }
    | { kind: 'setLimit'; client: string; limit: number }
  )

export interface Books {
  /** The log's entries for admitted calls. */
  charged: { mark: string; client: string; degraded: boolean; leased?: boolean }[]
  /** By client. */
  usage: Record<string, { admitted: number; refused: number }>
}

/** Units that the platform set aside for an app, until it took back the rest. */
export interface Grant extends Span {
  client: string
  session: string
  /** What the log does not show as used. */
  unused: number
  /** The end of its session, as that stood when the grant ended. */
  lapsesAt: number
}

/** All that the oracle knows of a run. */
export interface History {
  lives: Life[]
  faults: Fault[]
  /** In the order in which they were made; none overlaps another. */
  changes: Change[]
  books: Books
  grants: Grant[]
  hasStateDir: boolean
  /** By then every fault was mended and the books had settled. Later calls use up what is left of each limit. */
  settledAt: number
}

export const overlaps = (a: Span, b: Span): boolean => a.from <= b.to && b.from <= a.to
export const isServed = (call: Call): boolean => call.status === 200
/** Admitted with the platform's word. */
export const isGranted = (call: Call): boolean => isServed(call) && !call.degraded && !call.leased
