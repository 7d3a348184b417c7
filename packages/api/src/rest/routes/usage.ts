import type { Route } from '../route.ts'

export const usageRoutes: Route[] = [
  { method: 'GET', path: '/usage/overview', operation: 'usage.overview' },
  { method: 'GET', path: '/usage/series', operation: 'usage.series' },
  { method: 'GET', path: '/usage/breakdown', operation: 'usage.breakdown' },
]
