import type { Route } from '../route.ts'

export const endpointRoutes: Route[] = [
  { method: 'GET', path: '/endpoint', operation: 'endpoint.list' },
  {
    method: 'POST',
    path: '/endpoint',
    operation: 'endpoint.create',
    query: ['project_env'],
    status: 201,
    many: { operation: 'endpoint.createMany', field: 'endpoints', query: ['skipExisting'] },
  },
  { method: 'GET', path: '/endpoint/{method_path}', operation: 'endpoint.get' },
  { method: 'PUT', path: '/endpoint/{method_path}', operation: 'endpoint.update', query: ['project_env'] },
  { method: 'DELETE', path: '/endpoint/{method_path}', operation: 'endpoint.delete' },
]
