/** The dashboard has the words for each, so that no text from a URL is ever shown. */
export type SsoReason =
  | 'expired'
  | 'denied'
  | 'unreachable'
  | 'misconfigured'
  | 'invalid_answer'
  | 'no_address'
  | 'unverified_address'
  | 'unconfirmed_address'
  | 'other_domain'
  | 'personal_account'
  | 'no_account'
  | 'address_taken'
  | 'identity_taken'
  | 'other_invitee'
  | 'dead_link'
  | 'signed_out'
  | 'throttled'
  | 'failed'

/** Its message is for the operator's log, and never holds a code, a token or a secret. */
export class Refusal extends Error {
  readonly reason: SsoReason

  constructor(reason: SsoReason, message: string) {
    super(message)
    this.reason = reason
  }
}
