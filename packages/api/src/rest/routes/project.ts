import type { Route } from '../route.ts'

export const projectRoutes: Route[] = [
  { method: 'GET', path: '/project', operation: 'project.list' },
  { method: 'POST', path: '/project', operation: 'project.create', status: 201 },
  { method: 'GET', path: '/project/{project_env}', operation: 'project.get' },
  { method: 'PUT', path: '/project/{project_env}', operation: 'project.update' },
  { method: 'DELETE', path: '/project/{project_env}', operation: 'project.delete' },
]
