import type { CheckVerdict } from '@apikee/protocol/messages'
import type { Reason } from '@apikee/protocol/reasons'
import type { Context } from '../../kernel/operations/define.ts'
import { decide } from './decide.ts'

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

/** The verdict that a request would get now, by the same code, with nothing counted or logged. */
export async function previewVerdict(
  context: Context,
  projectEnv: string,
  check: { key: string; ip?: string; scopes?: string[] },
): Promise<CheckVerdict> {
  const checks = [{ ...check, preview: true }]
  const { verdicts } = await decide({ ...context, stamp: undefined }, { projectEnv, checks })
  return verdicts[0] as CheckVerdict
}
