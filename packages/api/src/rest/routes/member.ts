import type { Route } from '../route.ts'

export const memberRoutes: Route[] = [
  { method: 'GET', path: '/member', operation: 'member.list' },
  { method: 'PUT', path: '/member/{memberId}', operation: 'member.update' },
  { method: 'DELETE', path: '/member/{memberId}', operation: 'member.remove' },
  { method: 'POST', path: '/member/leave', operation: 'member.leave' },
]
