import type { Route } from '../route.ts'

export const auditRoutes: Route[] = [{ method: 'GET', path: '/audit', operation: 'audit.list' }]
