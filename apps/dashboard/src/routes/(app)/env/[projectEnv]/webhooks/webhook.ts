import type { Outputs } from '$lib/api.ts'
import { dialogs, SecretDialog } from '$lib/kit/index.ts'

export type Webhook = Outputs['webhook']['get']
export type EventType = Webhook['events'][number]

export const EVENT_HINTS: Record<EventType, string> = {
  'key.created': 'A key was issued, adopted or imported',
  'key.revoked': 'A key was revoked',
  'key.renamed': 'A customer renamed a key in the portal',
  'key.expiring': 'A key expires within 7 days',
  'quota.warning': 'A limit reached one of its alerts, by default 80%',
  'quota.exhausted': 'A limit is spent',
  'credits.low': "A client's credits are running low",
  'credits.exhausted': "A client's credits are spent",
  'fraud.alert': 'A fraud rule raised an alert',
}

export const EVENT_TYPES = Object.keys(EVENT_HINTS) as EventType[]

export type Format = Webhook['format']

export const FORMATS: { value: Format; label: string; hint: string }[] = [
  { value: 'standard', label: 'Signed JSON', hint: 'For a receiver of your own' },
  { value: 'slack', label: 'Slack message', hint: "For a channel's incoming webhook" },
]

/** A channel is for what needs a person: an import would fill it with `key.created`. */
export const DEFAULT_EVENTS: Record<Format, EventType[]> = {
  standard: EVENT_TYPES.filter((type) => type !== 'key.renamed'),
  slack: EVENT_TYPES.filter((type) => !type.startsWith('key.')),
}

/** The host alone, since a URL's path may hold a token. */
export const nameOf = ({ description, url }: Webhook): string => description || new URL(url).host

export function describeEvents({ events }: Webhook): string {
  return events.length === EVENT_TYPES.length ? 'All events' : events.join(', ')
}

export function showSecret(title: string, secret: string): void {
  dialogs.open(SecretDialog, {
    title,
    description: 'Give it to a Standard Webhooks library in your receiver, to verify each delivery.',
    label: 'Webhook secret',
    secret,
  })
}
