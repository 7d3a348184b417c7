import type { LimitOwner } from '@apikee/protocol/messages'
import type { Reason } from '@apikee/protocol/reasons'
import type { Outputs } from '$lib/api.ts'
import { endpointLabel } from '$lib/usage/endpoints.ts'
import { REFUSALS } from '$lib/usage/reasons.ts'

type Group = Outputs['client']['refusals']['recent'][number]

const ACTIVATE = 'To admit it again, choose Activate in the menu of this page.'

const REMEDIES: Record<Reason, string> = {
  MISSING_KEY: 'The customer must send it in the x-api-key header.',
  UNKNOWN_KEY: 'Check that the customer calls the right environment.',
  REVOKED: 'Revoking is final: the customer must switch to another key.',
  DISABLED: "Choose Enable in the key's menu.",
  EXPIRED: "Extend it in the key's menu, or issue a new one.",
  NOT_YET_VALID: 'Wait for its start, or issue a key that starts now.',
  STALE_TIMESTAMP: "Set the clock of your API's server.",
  CLIENT_SUSPENDED: ACTIVATE,
  CLIENT_INACTIVE: ACTIVATE,
  IP_NOT_ALLOWED: "If the address is the customer's, add it under Edit.",
  FRAUD_SUSPECTED: 'If the traffic is harmless, lift the block under Fraud.',
  INSUFFICIENT_SCOPE: 'Scopes cannot change: issue a key that has it.',
  RATE_LIMITED: 'To allow more, override it under Edit limits, or choose another template.',
  OUT_OF_CREDITS: 'A top-up admits requests again at once.',
  INVALID_CHECK: "The fault is not the customer's: see what your API's onError was told.",
  OVERLOADED: 'The customer should send fewer requests at once.',
  UNANSWERED: "The fault is not the customer's: check your API's connection to the platform.",
}

export function remedyFor(reason: Reason, limitOwner?: LimitOwner): string {
  if (limitOwner === 'environment') return 'All clients share it. To allow more, raise it on the environment.'
  if (limitOwner === 'key') return "To allow more, choose Edit limits in the key's menu."
  return REMEDIES[reason]
}

export function describeKey({ name, keySuffix }: NonNullable<Group['key']>): string {
  return name ? `${name} (…${keySuffix})` : `…${keySuffix}`
}

/** What happened to the newest request of a group. */
export function causeOf({ reason, key, ip, method_path }: Group): string {
  const theKey = key ? `The key ${describeKey(key)}` : 'The key'
  const causes: Partial<Record<Reason, string>> = {
    REVOKED: `${theKey} had been revoked.`,
    DISABLED: `${theKey} was disabled.`,
    EXPIRED: `${theKey} had expired.`,
    NOT_YET_VALID: `${theKey} had not started.`,
    CLIENT_SUSPENDED: 'The client was suspended.',
    CLIENT_INACTIVE: 'The client was inactive.',
    IP_NOT_ALLOWED: ip
      ? `The address ${ip} was not on the allow-list.`
      : 'Your API sent no address to compare with the allow-list.',
    FRAUD_SUSPECTED: `${theKey}, or ${ip ? `the address ${ip}` : 'its address'}, was blocked.`,
    INSUFFICIENT_SCOPE: `${theKey} lacks a scope that ${endpointLabel(method_path)} requires.`,
    OUT_OF_CREDITS: 'The balance did not cover the cost.',
  }
  return causes[reason] ?? REFUSALS[reason].explanation
}
