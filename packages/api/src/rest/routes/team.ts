import type { Route } from '../route.ts'

export const teamRoutes: Route[] = [
  { method: 'GET', path: '/team', operation: 'team.get' },
  { method: 'POST', path: '/team', operation: 'team.create', status: 201 },
  { method: 'PUT', path: '/team', operation: 'team.update' },
  { method: 'DELETE', path: '/team', operation: 'team.delete' },
]
