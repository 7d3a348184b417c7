import type { Route } from '../route.ts'

export const signingSecretRoutes: Route[] = [
  { method: 'GET', path: '/signing-secret', operation: 'signingSecret.list' },
  {
    method: 'POST',
    path: '/signing-secret',
    operation: 'signingSecret.rotate',
    query: ['project_env'],
    status: 201,
  },
  { method: 'PUT', path: '/signing-secret/{secretId}', operation: 'signingSecret.update' },
  { method: 'DELETE', path: '/signing-secret/{secretId}', operation: 'signingSecret.delete' },
]
