import type { Database } from '../../kernel/database/connect.ts'
import type { Policy } from './policy.ts'
import type { Finding } from './rules/finding.ts'

/** One run of the rules over one environment's new traffic. */
export interface Pass {
  tx: Database
  envId: string
  policy: Policy
  now: Date
}

/** A finding, with whom it is about and what to do. */
export interface Suspicion extends Finding {
  subject: string
  addresses: string[]
  /** Set when the subject is to be blocked. */
  blockMinutes?: number
}

export function kindOf({ rule }: Pick<Finding, 'rule'>): 'address' | 'key' {
  return rule === 'reputation' ? 'address' : 'key'
}

export function append<Item>(groups: Map<string, Item[]>, name: string, item: Item): void {
  const group = groups.get(name)
  if (group) group.push(item)
  else groups.set(name, [item])
}
