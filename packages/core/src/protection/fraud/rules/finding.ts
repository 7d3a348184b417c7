export const RULE_NAMES = ['velocity', 'spread', 'reputation', 'blockList'] as const
export type RuleName = (typeof RULE_NAMES)[number]

/** Requests with one key from one address in one minute. Rules count time in whole minutes since 1970. */
export interface Use {
  ip: string | null
  minute: number
  count: number
}

/** A rule's word that a threshold was passed. */
export interface Finding {
  rule: RuleName
  /** The figure that passed it. An alert keeps the evidence of its highest. */
  observed: number
  evidence: string
}

const numbers = new Intl.NumberFormat('en-US', { maximumFractionDigits: 1 })

export function counted(count: number, noun?: string): string {
  return noun ? `${numbers.format(count)} ${noun}${count === 1 ? '' : 's'}` : numbers.format(count)
}
