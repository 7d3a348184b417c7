import type { Outputs } from '$lib/api.ts'

export type Rules = Outputs['fraudRules']['get']
export type RuleName = 'velocity' | 'spread' | 'reputation'

interface Threshold {
  field: string
  label: string
  hint?: string
}

interface RuleText {
  description: string
  /** What the rule blocks. */
  subject: string
  thresholds: Threshold[]
}

const blockMinutes = { field: 'blockMinutes', label: 'Minutes that a block lasts' }

export const RULES: Record<RuleName, RuleText> = {
  velocity: {
    description: 'A key far above a fixed rate, or its own usual peak.',
    subject: 'key',
    thresholds: [
      { field: 'maxPerMinute', label: 'Requests a minute, at most' },
      { field: 'baselineFactor', label: 'Times its usual peak, at most' },
      { field: 'minPerMinute', label: 'Requests a minute that are never a burst' },
      {
        field: 'learningHours',
        label: 'Hours to learn a new key',
        hint: 'Until then, only the fixed rate applies.',
      },
      blockMinutes,
    ],
  },
  spread: {
    description: 'One key from many networks at once: the mark of a leak.',
    subject: 'key',
    thresholds: [
      { field: 'maxNetworks', label: 'Networks, at most', hint: 'IPv4 counts by /24 and IPv6 by /64.' },
      { field: 'windowMinutes', label: 'Minutes in the window' },
      blockMinutes,
    ],
  },
  reputation: {
    description: 'An address that tries many different bad keys.',
    subject: 'address',
    thresholds: [
      { field: 'maxScore', label: 'Score, at most', hint: 'Each new bad key adds 1.' },
      { field: 'halfLifeMinutes', label: 'Minutes in which a score halves' },
      blockMinutes,
    ],
  },
}

export function thresholdOf(rule: object, field: string): number {
  return (rule as Record<string, number>)[field] as number
}
