import type { Route } from '../route.ts'

export const sdkRoutes: Route[] = [
  // Even the query is a POST, so that its answer travels in an envelope.
  { method: 'POST', path: '/sdk/secrets', operation: 'sdk.secrets' },
  { method: 'POST', path: '/sdk/keys', operation: 'sdk.issueKey', status: 201 },
]
