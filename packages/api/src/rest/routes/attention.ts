import type { Route } from '../route.ts'

export const attentionRoutes: Route[] = [
  { method: 'GET', path: '/attention', operation: 'attention.list' },
  {
    method: 'POST',
    path: '/attention/dismiss-outage',
    operation: 'attention.dismissOutage',
    query: ['project_env'],
  },
  { method: 'GET', path: '/client/{client_uuid}/refusals', operation: 'client.refusals' },
]
