import type { Outputs } from '$lib/api.ts'

export type Credits = Outputs['credits']['get']
export type Entry = Credits['ledger'][number]

export const ENTRY_LABELS: Record<Entry['kind'], string> = {
  purchase: 'Top-up',
  allowance: 'Monthly allowance',
  correction: 'Correction',
  spending: 'Spent',
  expiry: 'Expired',
}
