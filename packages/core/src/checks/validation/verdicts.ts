import {
  type CheckVerdict,
  type PlatformClaims,
  type Quota,
  WINDOWS,
  type Window,
} from '@apikee/protocol/messages'
import type { Reason } from '@apikee/protocol/reasons'
import { explainScopes } from '@apikee/protocol/scopes'
import { type Decided, NEEDS_ADOPTION, type PreparedCheck } from './submission.ts'

export type Column<Value> = (Value | null)[]

/** One limit's state. `window` runs from -1, a minute, to -5, a month, so that the least sorts first. */
type Allowance = [left: number, window: number, limit: number, resetAt: number]

/** The database's answer for a batch, with one entry in each column for each check. */
export interface Columns {
  secretsVersion: number
  /** The environment's tightest limit, before the batch. */
  environmentAllowance: Allowance | null
  reasons: Column<Reason | typeof NEEDS_ADOPTION>
  clientIds: Column<string>
  chargedAts: Column<number>
  expiresAts: Column<number>
  /** The client's tightest limit, before the batch. */
  allowances: Column<Allowance>
  /** The limit that refused the check, or that binds after it where the allowances cannot tell. */
  quotas: Column<Allowance> | null
  details: Column<{ notBefore: number | null; claims: PlatformClaims | null }>
}

/** Words the database's decisions. An admission's quota is what is left after it and those before it. */
export function readVerdicts(
  columns: Columns,
  checks: PreparedCheck[],
  now: number,
): Pick<Decided, 'verdicts' | 'sharedQuota'> {
  const shared = columns.environmentAllowance
  const running = new Map<string, Allowance>()

  const verdicts = checks.map((check, place) => {
    const reason = columns.reasons[place]
    if (reason === NEEDS_ADOPTION) return reason

    const verdict: CheckVerdict = { success: !reason }
    const clientId = columns.clientIds[place]
    const expiresAt = columns.expiresAts[place]
    const details = columns.details[place]
    const given = columns.quotas?.[place]
    if (clientId) verdict.clientId = clientId
    if (expiresAt != null) verdict.expiresAt = expiresAt

    if (reason) {
      if (given) verdict.quota = toQuota(given)
      verdict.reason = reason
      if (reason === 'INSUFFICIENT_SCOPE' && details?.claims && check.extra?.scopes) {
        verdict.message = explainScopes(details.claims.scopes, check.extra.scopes, check.extra.wildcardScopes)
      }
      if (reason === 'RATE_LIMITED' || reason === 'NOT_YET_VALID' || reason === 'OVERLOADED') {
        const reopensAt = verdict.quota?.resetAt ?? details?.notBefore ?? now
        verdict.retryAfter = Math.max(1, Math.ceil((reopensAt - now) / 1000))
      }
      return verdict
    }

    const own = running.get(clientId as string) ?? columns.allowances[place]
    if (own) running.set(clientId as string, own)
    const cost = columns.chargedAts[place] === null ? 0 : check.cost
    if (own) own[0] -= cost
    if (shared) shared[0] -= cost
    const tightest = given ?? (own && (!shared || own[0] < shared[0]) ? own : shared)
    if (details?.claims) verdict.claims = details.claims
    if (tightest) verdict.quota = toQuota(tightest)
    return verdict
  })
  return { verdicts, sharedQuota: shared ? toQuota(shared) : undefined }
}

function toQuota([left, window, limit, resetAt]: Allowance): Quota {
  return { limit, remaining: Math.max(left, 0), window: WINDOWS[-window - 1] as Window, resetAt }
}
