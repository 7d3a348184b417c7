import type { Route } from '../route.ts'

export const validationRoutes: Route[] = [
  { method: 'POST', path: '/validate', operation: 'validation.batch' },
  { method: 'POST', path: '/settle', operation: 'validation.settle', query: ['project_env'] },
  {
    method: 'POST',
    path: '/client/{client_uuid}',
    operation: 'validation.single',
    query: ['project_env', 'method_path'],
  },
]
