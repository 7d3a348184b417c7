import type { Route } from '../route.ts'

const rotate: Omit<Route, 'path'> = {
  method: 'POST',
  operation: 'key.rotate',
  query: ['project_env'],
  status: 201,
}

export const keyRoutes: Route[] = [
  { method: 'GET', path: '/key', operation: 'key.list' },
  {
    method: 'POST',
    path: '/client/{client_uuid}/keys',
    operation: 'key.create',
    query: ['project_env'],
    status: 201,
  },
  { method: 'POST', path: '/key/inspect', operation: 'key.inspect' },
  { method: 'POST', path: '/key/bulk-revoke', operation: 'key.revokeMany', query: ['project_env'] },
  { method: 'GET', path: '/key/{keyId}', operation: 'key.get' },
  { method: 'PUT', path: '/key/{keyId}', operation: 'key.update', query: ['project_env'] },
  { method: 'POST', path: '/key/{keyId}/revoke', operation: 'key.revoke', query: ['project_env'] },
  { ...rotate, path: '/key/{keyId}/rotate' },
  {
    ...rotate,
    path: '/client/{client_uuid}/keys/{keyId}/rotate',
    openapi: { operationId: 'key.rotateOfClient' },
  },
]
