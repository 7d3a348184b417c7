import type { SsoReason } from '@apikee/api'
import { choiceParam } from '../state/params.ts'

const SEE_LOG = "Whoever runs Apikee finds the cause in the server's log."

const WORDS: Record<SsoReason, string> = {
  expired:
    'That sign-in took too long, was already used, or began in another browser or tab. Try again, with cookies allowed.',
  denied: 'The sign-in was cancelled, or your provider does not let you use Apikee.',
  unreachable: 'The sign-in provider cannot be reached. Try again in a moment.',
  misconfigured: `Single sign-on is not set up correctly. ${SEE_LOG}`,
  invalid_answer: `The provider's answer did not pass Apikee's checks. ${SEE_LOG}`,
  no_address: 'Your provider did not share an email address, which is needed here.',
  unverified_address: 'Your provider has not verified your email address. Verify it there, then try again.',
  unconfirmed_address: `Your provider does not say whether your email address is verified. ${SEE_LOG}`,
  other_domain: 'The domain of your email address is not allowed here. Try again with your work account.',
  personal_account:
    'That Google account is not managed by an allowed organisation. Try again with your work account.',
  no_account:
    'No account here is connected to that sign-in. If you have one, connect it under Account, or ask whoever runs Apikee for a link. Otherwise ask an admin of your team for an invitation.',
  address_taken:
    'An account with that email address exists, but is not connected to this sign-in. If you can sign in with a password, do so and connect it under Account. Otherwise ask whoever runs Apikee for a link that connects it.',
  identity_taken: 'That sign-in is already connected to another account here.',
  other_invitee:
    'You already have an account here, under another email address. Ask for an invitation to that address.',
  dead_link: 'This link was used or has expired meanwhile. Ask for a new one.',
  signed_out: 'You were signed out meanwhile, so nothing was connected. Sign in and try again.',
  throttled: 'There were too many attempts from your network. Try again later.',
  failed: 'Apikee could not finish the sign-in. Try again in a moment.',
}

/** Why the visit to the provider failed. The URL only chooses among these texts. */
export function refusal(): string | undefined {
  const reason = choiceParam('sso', Object.keys(WORDS) as SsoReason[])
  return reason && WORDS[reason]
}
