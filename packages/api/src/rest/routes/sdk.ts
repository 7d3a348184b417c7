import type { Route } from '../route.ts'

export const sdkRoutes: Route[] = [
  // Even the queries are POSTs, so that their answers travel in an envelope.
  { method: 'POST', path: '/sdk/secrets', operation: 'sdk.secrets' },
  { method: 'POST', path: '/sdk/changes', operation: 'sdk.changes' },
  { method: 'POST', path: '/sdk/leases', operation: 'sdk.renewLeases' },
  { method: 'POST', path: '/sdk/log', operation: 'sdk.logLeased' },
  { method: 'POST', path: '/sdk/keys', operation: 'sdk.issueKey', status: 201 },
]
