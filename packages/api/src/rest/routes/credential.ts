import type { Route } from '../route.ts'

export const credentialRoutes: Route[] = [
  { method: 'GET', path: '/credential', operation: 'credential.list' },
  { method: 'POST', path: '/credential', operation: 'credential.create', status: 201 },
  { method: 'DELETE', path: '/credential/{credentialId}', operation: 'credential.revoke' },
]
