import { downloadRoutes } from '../download.ts'
import { uploadKeys } from '../key-upload.ts'
import type { Route } from '../route.ts'

export const transferRoutes: Route[] = [
  { method: 'POST', path: '/key/import', operation: 'key.import', query: ['project_env'] },
  uploadKeys,
  { method: 'GET', path: '/export/clients', operation: 'client.export' },
  ...downloadRoutes('clients', 'client.export'),
  { method: 'GET', path: '/export/usage', operation: 'usage.export' },
  ...downloadRoutes('usage', 'usage.export'),
  { method: 'GET', path: '/export/cycles', operation: 'usage.exportCycles' },
  ...downloadRoutes('cycles', 'usage.exportCycles'),
  { method: 'GET', path: '/export/logs', operation: 'log.export' },
  ...downloadRoutes('logs', 'log.export'),
]
