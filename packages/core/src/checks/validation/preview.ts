import type { CheckVerdict, LimitOwner, Quota } from '@apikee/protocol/messages'
import type { Reason } from '@apikee/protocol/reasons'
import type { Context } from '../../kernel/operations/define.ts'
import { decide } from './decide.ts'
import type { CheckRequest } from './prepare.ts'

export const EXPLANATION: Record<Reason, string> = {
  MISSING_KEY: 'No key was given.',
  UNKNOWN_KEY: 'The platform does not know this key.',
  REVOKED: 'The key was revoked, or its client was deleted.',
  DISABLED: 'The key is disabled.',
  EXPIRED: 'The key has expired.',
  NOT_YET_VALID: 'The key is not valid yet.',
  STALE_TIMESTAMP: "The request's time is more than 5 minutes off.",
  CLIENT_SUSPENDED: 'Its client is suspended.',
  CLIENT_INACTIVE: 'Its client is inactive.',
  IP_NOT_ALLOWED: "The address is not on its client's allow-list.",
  FRAUD_SUSPECTED: 'A fraud rule blocks the key or the address.',
  INSUFFICIENT_SCOPE: 'The key lacks a required scope.',
  RATE_LIMITED: 'A rate limit is spent.',
  OUT_OF_CREDITS: 'Its client has too few credits left.',
  INVALID_CHECK: 'The check is malformed.',
  OVERLOADED: 'Too many checks are waiting. Try again shortly.',
  UNANSWERED: "The platform's answer did not reach the app.",
}

const WHOSE: Record<LimitOwner, string> = {
  environment: 'the environment',
  template: "its client's template",
  client: 'its client',
  key: 'the key',
}

/** Why a request of this cost is refused, for the API's owner. */
export function explainRefusal(reason: Reason, { quota, credits }: CheckVerdict, cost: number): string {
  if (reason === 'RATE_LIMITED' && quota?.owner) return explainLimit(quota, quota.owner, cost)
  if (reason !== 'OUT_OF_CREDITS' || credits === undefined) return EXPLANATION[reason]
  return `Its client is prepaid, with a balance of ${credits}, and the request costs ${cost}. It gets a 402 until credits are added.`
}

function explainLimit(
  { name, limit, window, remaining, resetAt }: Quota,
  owner: LimitOwner,
  cost: number,
): string {
  const subject = `The limit "${name}" of ${WHOSE[owner]} (${limit} ${window === 'total' ? 'in' : 'per'} ${window})`
  if (limit === 0) return `${subject} admits nothing.`
  const state = remaining > 0 ? `has ${remaining} left, and the request costs ${cost}` : 'is spent'
  const reopening =
    window === 'total' ? 'It never resets' : `It reopens at ${new Date(resetAt).toISOString()}`
  return `${subject} ${state}. ${reopening}.`
}

/** The verdict that a request would get now, by the same code, with nothing counted or logged. */
export async function previewVerdict(
  context: Context,
  projectEnv: string,
  check: CheckRequest,
): Promise<CheckVerdict> {
  const checks = [{ ...check, preview: true }]
  const { verdicts } = await decide({ ...context, stamp: undefined }, { projectEnv, checks })
  return verdicts[0] as CheckVerdict
}
