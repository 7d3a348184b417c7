import type { Route } from '../route.ts'

export const templateRoutes: Route[] = [
  { method: 'GET', path: '/client/templates', operation: 'template.list' },
  {
    method: 'POST',
    path: '/client/templates',
    operation: 'template.create',
    query: ['project_env'],
    status: 201,
  },
  { method: 'GET', path: '/client/templates/{templateId}', operation: 'template.get' },
  {
    method: 'PUT',
    path: '/client/templates/{templateId}',
    operation: 'template.update',
    query: ['project_env'],
  },
  { method: 'DELETE', path: '/client/templates/{templateId}', operation: 'template.delete' },
]
