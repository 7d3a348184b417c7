import type { Reason } from '@apikee/protocol/reasons'

export const REFUSALS: Record<Reason, { label: string; explanation: string }> = {
  MISSING_KEY: { label: 'Missing key', explanation: 'The request carried no key.' },
  UNKNOWN_KEY: { label: 'Unknown key', explanation: 'This environment does not know the key.' },
  REVOKED: { label: 'Revoked', explanation: 'The key was revoked.' },
  DISABLED: { label: 'Disabled', explanation: 'The key is disabled.' },
  EXPIRED: { label: 'Expired', explanation: 'The key is past its expiry.' },
  NOT_YET_VALID: { label: 'Not yet valid', explanation: 'The key starts later.' },
  STALE_TIMESTAMP: {
    label: 'Stale timestamp',
    explanation: "The sender's clock was more than 5 minutes off.",
  },
  CLIENT_SUSPENDED: { label: 'Client suspended', explanation: "The key's client is suspended." },
  CLIENT_INACTIVE: { label: 'Client inactive', explanation: "The key's client is inactive." },
  IP_NOT_ALLOWED: {
    label: 'IP not allowed',
    explanation: "The caller's address is not on the client's allow-list.",
  },
  FRAUD_SUSPECTED: { label: 'Fraud suspected', explanation: 'A fraud rule blocked the key.' },
  INSUFFICIENT_SCOPE: {
    label: 'Insufficient scope',
    explanation: 'The key lacks a scope that the route requires.',
  },
  RATE_LIMITED: { label: 'Rate limited', explanation: 'A limit had no room for it.' },
  OUT_OF_CREDITS: {
    label: 'Out of credits',
    explanation:
      'The client pays from credits, and its balance did not cover the cost. A top-up admits it again.',
  },
  INVALID_CHECK: {
    label: 'Invalid check',
    explanation: 'The guarded API sent the platform a malformed check.',
  },
  OVERLOADED: { label: 'Overloaded', explanation: 'Too many of its checks were waiting at once.' },
  UNANSWERED: {
    label: 'Unanswered',
    explanation: "The platform's answer did not reach the guarded API in time, so that refused the request.",
  },
}
