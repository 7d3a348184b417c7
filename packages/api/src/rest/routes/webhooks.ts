import type { Route } from '../route.ts'

export const webhookRoutes: Route[] = [
  { method: 'GET', path: '/webhook', operation: 'webhook.list' },
  { method: 'POST', path: '/webhook', operation: 'webhook.create', query: ['project_env'], status: 201 },
  { method: 'GET', path: '/webhook/{webhookId}', operation: 'webhook.get' },
  { method: 'PUT', path: '/webhook/{webhookId}', operation: 'webhook.update' },
  { method: 'DELETE', path: '/webhook/{webhookId}', operation: 'webhook.delete' },
  { method: 'POST', path: '/webhook/{webhookId}/rotate-secret', operation: 'webhook.rotateSecret' },
  { method: 'POST', path: '/webhook/{webhookId}/test', operation: 'webhook.sendTest', status: 202 },
  { method: 'GET', path: '/webhook/{webhookId}/deliveries', operation: 'webhook.listDeliveries' },
  {
    method: 'POST',
    path: '/webhook/{webhookId}/deliveries/{deliveryId}/redeliver',
    operation: 'webhook.redeliver',
    status: 202,
  },
  {
    method: 'POST',
    path: '/webhook/{webhookId}/redeliver-failed',
    operation: 'webhook.redeliverFailed',
    status: 202,
  },
]
