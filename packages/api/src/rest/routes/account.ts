import type { Route } from '../route.ts'

export const accountRoutes: Route[] = [
  { method: 'GET', path: '/account', operation: 'account.get' },
  { method: 'PUT', path: '/account', operation: 'account.update' },
  { method: 'GET', path: '/account/status', operation: 'account.status' },
  { method: 'POST', path: '/account/set-up', operation: 'account.setUp', status: 201 },
  { method: 'POST', path: '/account/sign-up', operation: 'account.signUp', status: 201 },
  { method: 'POST', path: '/account/sign-in', operation: 'account.signIn' },
  { method: 'POST', path: '/account/sign-out', operation: 'account.signOut' },
  { method: 'POST', path: '/account/change-password', operation: 'account.changePassword' },
  { method: 'POST', path: '/account/reset-password', operation: 'account.resetPassword' },
]
