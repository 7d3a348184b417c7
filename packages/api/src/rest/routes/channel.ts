import type { Route } from '../route.ts'

export const channelRoutes: Route[] = [{ method: 'GET', path: '/channel', operation: 'channel.get' }]
