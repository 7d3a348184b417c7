import type { History } from '../history.ts'
import { judgeBooks } from './books.ts'
import { judgeGrants } from './leases.ts'
import { judgeLimits } from './limits.ts'
import { type Breach, judgeOutages, placeCalls } from './outages.ts'
import { judgeRevocation } from './revocation.ts'

/** Every way in which a run broke the three promises, or the bounds of an outage. */
export function judge(history: History): Breach[] {
  const calls = placeCalls(history)
  return [
    ...judgeOutages(calls),
    ...judgeLimits(history, calls),
    ...judgeRevocation(history, calls),
    ...judgeBooks(history, calls),
    ...judgeGrants(history),
  ]
}
