import { createContext } from 'svelte'
import type { Outputs } from '../api.ts'
import type { Query } from '../state/query.svelte.ts'

export type Item = Outputs['attention']['list']['data'][number]

/** The whole team's, loaded once for the sidebar and the overviews. */
export const [getAttention, setAttention] = createContext<Query<Item[]>>()

/** The entry of the sidebar that counts each kind. */
export const PAGE_OF: Record<Item['kind'], string> = {
  shared_limit: '',
  fraud_alerts: '/fraud',
  failing_webhook: '/webhooks',
  failed_open: '/logs',
}

/** Each alert is a thing to answer. An outage is one, however many requests it had. */
export function countOf(items: Item[]): number {
  return items.reduce((sum, { kind, count }) => sum + (kind === 'fraud_alerts' ? count : 1), 0)
}
