import { DAY, HOUR, MINUTE } from '../format/times.ts'
import { param } from '../state/params.ts'

export const PRESETS = [
  { value: '30m', label: 'Last 30 minutes', ms: 30 * MINUTE },
  { value: '1h', label: 'Last hour', ms: HOUR },
  { value: '6h', label: 'Last 6 hours', ms: 6 * HOUR },
  { value: '24h', label: 'Last 24 hours', ms: DAY },
  { value: '7d', label: 'Last 7 days', ms: 7 * DAY },
  { value: '30d', label: 'Last 30 days', ms: 30 * DAY },
  { value: '90d', label: 'Last 90 days', ms: 90 * DAY },
] as const

export type Preset = (typeof PRESETS)[number]

export const DEFAULT_PRESET: Preset = PRESETS[3]

export interface Range {
  from: string
  /** Left out for a range that ends now, so that this browser's clock cannot hide the newest requests. */
  to?: string
}

export function chosenPreset(): Preset | undefined {
  return PRESETS.find(({ value }) => value === param('range'))
}

export function customRange(): Required<Range> | undefined {
  const [from, to] = [new Date(param('from') ?? ''), new Date(param('to') ?? '')]
  return from < to ? { from: from.toISOString(), to: to.toISOString() } : undefined
}

const endingNow = ({ ms }: Preset): Range => ({ from: new Date(Date.now() - ms).toISOString() })

/** The range in the URL, if it has one. */
export function chosenRange(): Range | undefined {
  const preset = chosenPreset()
  return customRange() ?? (preset && endingNow(preset))
}

export function currentRange(): Range {
  return chosenRange() ?? endingNow(DEFAULT_PRESET)
}

/** Carries the range over to another page. */
export function rangeParams(): Record<string, string> {
  return customRange() ?? { range: (chosenPreset() ?? DEFAULT_PRESET).value }
}
