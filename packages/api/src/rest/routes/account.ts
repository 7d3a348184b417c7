import type { Route } from '../route.ts'

export const accountRoutes: Route[] = [
  { method: 'GET', path: '/account', operation: 'account.get' },
  { method: 'PUT', path: '/account', operation: 'account.update' },
  { method: 'GET', path: '/account/status', operation: 'account.status' },
  { method: 'POST', path: '/account/set-up', operation: 'account.setUp', status: 201 },
  { method: 'POST', path: '/account/sign-up', operation: 'account.signUp', status: 201 },
  { method: 'POST', path: '/account/sign-in', operation: 'account.signIn' },
  { method: 'POST', path: '/account/complete-sign-in', operation: 'account.completeSignIn' },
  { method: 'POST', path: '/account/sign-out', operation: 'account.signOut' },
  { method: 'POST', path: '/account/change-password', operation: 'account.changePassword' },
  { method: 'POST', path: '/account/reset-password', operation: 'account.resetPassword' },
  { method: 'GET', path: '/account/sso', operation: 'sso.get' },
  { method: 'POST', path: '/account/sso/disconnect', operation: 'sso.disconnect' },
  { method: 'POST', path: '/account/delete', operation: 'account.delete' },
  { method: 'POST', path: '/account/second-factor/enrol', operation: 'secondFactor.enrol' },
  { method: 'POST', path: '/account/second-factor/confirm', operation: 'secondFactor.confirm' },
  { method: 'POST', path: '/account/second-factor/disable', operation: 'secondFactor.disable' },
  {
    method: 'POST',
    path: '/account/second-factor/recovery-codes',
    operation: 'secondFactor.renewRecoveryCodes',
  },
  { method: 'GET', path: '/account/sessions', operation: 'session.list' },
  { method: 'POST', path: '/account/sessions/end-others', operation: 'session.endOthers' },
  { method: 'DELETE', path: '/account/sessions/{sessionId}', operation: 'session.end' },
]
