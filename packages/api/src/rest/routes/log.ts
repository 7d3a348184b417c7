import type { Route } from '../route.ts'

export const logRoutes: Route[] = [
  { method: 'GET', path: '/project/{project_env}/logs', operation: 'log.list' },
  { method: 'GET', path: '/project/{project_env}/logs/{logId}', operation: 'log.get' },
]
