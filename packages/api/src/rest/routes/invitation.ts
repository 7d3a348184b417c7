import type { Route } from '../route.ts'

export const invitationRoutes: Route[] = [
  { method: 'GET', path: '/invitation', operation: 'invitation.list' },
  { method: 'POST', path: '/invitation', operation: 'invitation.create', status: 201 },
  { method: 'DELETE', path: '/invitation/{invitationId}', operation: 'invitation.revoke' },
  // A POST, so that the token stays out of the URL and of proxies' logs.
  { method: 'POST', path: '/invitation/preview', operation: 'invitation.preview' },
  { method: 'POST', path: '/invitation/accept', operation: 'invitation.accept' },
]
