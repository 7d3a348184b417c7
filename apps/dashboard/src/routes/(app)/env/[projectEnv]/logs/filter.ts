import { REASONS } from '@apikee/protocol/reasons'
import type { Inputs, Outputs } from '$lib/api.ts'
import { choiceParam, type Option, param } from '$lib/kit/index.ts'
import { chosenRange } from '$lib/range/range.ts'
import { REFUSALS } from '$lib/usage/reasons.ts'

export type LogEntry = Outputs['log']['get']
export type LogFilter = Exclude<Inputs['log']['list'], void>

export const OUTCOMES: Option[] = [
  { value: 'success', label: 'Succeeded' },
  { value: 'error', label: 'Refused or failed' },
  { value: 'degraded', label: 'Admitted in an outage' },
  ...REASONS.map((reason) => ({ value: reason, label: REFUSALS[reason].label })),
]

/** The filters in the URL, as the platform takes them. */
export function currentFilter(): LogFilter {
  return {
    status: choiceParam('outcome', ['success', 'error']),
    reason: choiceParam('outcome', REASONS),
    degraded: param('outcome') === 'degraded' || undefined,
    clientId: param('client'),
    keyId: param('key'),
    methodPath: param('endpoint'),
    ...chosenRange(),
  }
}

/** The same, as the REST route of the export takes them. */
export function exportQuery(): Record<string, string | undefined> {
  const { status, reason, degraded, clientId, keyId, methodPath, from, to } = currentFilter()
  return { status, reason, degraded: degraded ? 'true' : undefined, clientId, keyId, methodPath, from, to }
}
