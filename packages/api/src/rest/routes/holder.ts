import type { Route } from '../route.ts'

export const holderRoutes: Route[] = [
  { method: 'POST', path: '/holder/quota', operation: 'holder.quota' },
  { method: 'POST', path: '/holder/revoke', operation: 'holder.revoke' },
]
