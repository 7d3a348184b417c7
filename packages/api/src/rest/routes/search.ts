import type { Route } from '../route.ts'

export const searchRoutes: Route[] = [{ method: 'POST', path: '/search', operation: 'search.find' }]
