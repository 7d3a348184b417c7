import type { Route } from '../route.ts'

export const clientRoutes: Route[] = [
  { method: 'GET', path: '/client', operation: 'client.list' },
  {
    method: 'POST',
    path: '/client',
    operation: 'client.create',
    query: ['project_env'],
    status: 201,
    many: { operation: 'client.createMany', field: 'clients' },
  },
  { method: 'POST', path: '/client/bulk-update', operation: 'client.updateMany', query: ['project_env'] },
  { method: 'GET', path: '/client/{client_uuid}', operation: 'client.get' },
  { method: 'PUT', path: '/client/{client_uuid}', operation: 'client.update', query: ['project_env'] },
  { method: 'DELETE', path: '/client/{client_uuid}', operation: 'client.delete' },
  { method: 'GET', path: '/client/{client_uuid}/credits', operation: 'credits.get' },
  {
    method: 'POST',
    path: '/client/{client_uuid}/credits',
    operation: 'credits.grant',
    query: ['project_env'],
  },
]
