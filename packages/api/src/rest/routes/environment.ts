import type { Route } from '../route.ts'

export const environmentRoutes: Route[] = [
  { method: 'GET', path: '/environment', operation: 'environment.list' },
  {
    method: 'POST',
    path: '/project/{project_env}/environment',
    operation: 'environment.create',
    status: 201,
  },
  { method: 'GET', path: '/environment/{project_env}', operation: 'environment.get' },
  { method: 'PUT', path: '/environment/{project_env}', operation: 'environment.update' },
  { method: 'DELETE', path: '/environment/{project_env}', operation: 'environment.delete' },
]
