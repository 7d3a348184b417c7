import { api, type Outputs } from '$lib/api.ts'
import { act, type Tone } from '$lib/kit/index.ts'

export type Delivery = Outputs['webhook']['redeliver']

export const STATUS_TONES: Record<Delivery['status'], Tone> = {
  pending: 'warn',
  delivered: 'good',
  failed: 'bad',
}

export const STATUSES = Object.keys(STATUS_TONES) as Delivery['status'][]

export function describeAttempt(attempt: Delivery['attempts'][number] | undefined): string {
  if (!attempt) return 'Not tried yet'
  return attempt.error ?? `The receiver answered ${attempt.responseStatus}.`
}

export function redeliver({ webhookId, id: deliveryId }: Delivery): Promise<void> {
  return act(() => api.webhook.redeliver.mutate({ webhookId, deliveryId }), 'Queued for redelivery')
}
