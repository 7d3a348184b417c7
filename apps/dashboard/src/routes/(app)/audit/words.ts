import { capitalize } from '$lib/format/words.ts'

const NOUNS: Record<string, string> = { credential: 'server key' }

const PAST: Record<string, string> = { update: 'changed', createMany: 'created' }

/** Those that a noun and the past of a verb do not describe. */
const PHRASES: Record<string, string> = {
  'account.changePassword': 'Password changed',
  'account.resetLink': 'Reset link made by the operator',
  'account.resetPassword': 'Password reset',
  'account.setUp': 'Platform set up',
  'account.signIn': 'Signed in',
  'account.signOut': 'Signed out',
  'account.signUp': 'Signed up',
  'account.wrongCode': 'Sign-in failed at the second factor',
  'client.endPortalSessions': 'Portal sessions ended',
  'client.portalLink': 'Portal link made',
  'client.portalPreview': 'Portal previewed',
  'client.updateMany': 'Clients changed in bulk',
  'credits.grant': 'Credits adjusted',
  'fraudAlert.blockAddress': 'Address blocked after an alert',
  'fraudAlert.revokeKey': 'Key revoked after an alert',
  'holder.revoke': 'Key revoked by its holder',
  'key.create': 'Key issued',
  'key.import': 'Keys imported',
  'key.revokeMany': 'Keys revoked in bulk',
  'member.leave': 'Member left',
  'portal.createKey': 'Key issued in the portal',
  'portal.open': 'Portal opened',
  'portal.renameKey': 'Key renamed in the portal',
  'portal.revokeKey': 'Key revoked in the portal',
  'portal.rotateKey': 'Key rotated in the portal',
  'sdk.issueKey': 'Key issued by an app',
  'secondFactor.confirm': 'Second factor set up',
  'secondFactor.disable': 'Second factor turned off',
  'secondFactor.renewRecoveryCodes': 'Recovery codes renewed',
  'secondFactor.reset': 'Second factor removed by the operator',
  'session.end': 'Sign-in ended',
  'session.endOthers': 'Other sign-ins ended',
  'sso.connect': 'Single sign-on connected',
  'sso.connectLink': 'Single sign-on link made by the operator',
  'sso.disconnect': 'Single sign-on disconnected',
  'webhook.redeliver': 'Delivery sent again',
  'webhook.redeliverFailed': 'Failed deliveries sent again',
  'webhook.rotateSecret': 'Webhook secret rotated',
  'webhook.sendTest': 'Webhook tested',
}

/** `signingSecret.rotate` reads "Signing secret rotated". One that a newer node wrote may stay as it is. */
export function describeAction(action: string): string {
  const [noun = '', verb = ''] = action.split('.')
  const past = PAST[verb] ?? (/^[a-z]+$/.test(verb) ? `${verb.replace(/e$/, '')}ed` : undefined)
  const thing = NOUNS[noun] ?? noun.replace(/[A-Z]/g, ' $&').toLowerCase()
  return (
    PHRASES[action] ?? (past ? capitalize(`${thing}${verb.endsWith('Many') ? 's' : ''} ${past}`) : action)
  )
}
