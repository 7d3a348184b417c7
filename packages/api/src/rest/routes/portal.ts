import type { Route } from '../route.ts'

export const portalRoutes: Route[] = [
  {
    method: 'POST',
    path: '/client/{client_uuid}/portal-link',
    operation: 'client.portalLink',
    query: ['project_env'],
  },
  {
    method: 'POST',
    path: '/client/{client_uuid}/portal-preview',
    operation: 'client.portalPreview',
    query: ['project_env'],
  },
  { method: 'DELETE', path: '/client/{client_uuid}/portal-sessions', operation: 'client.endPortalSessions' },
  { method: 'GET', path: '/environment/{project_env}/portal', operation: 'portalBranding.get' },
  { method: 'PUT', path: '/environment/{project_env}/portal', operation: 'portalBranding.update' },
  { method: 'POST', path: '/sdk/portal-link', operation: 'sdk.portalLink' },
]
