import { MINUTE_MS } from '@apikee/protocol/duration'
import type { Finding, Use } from './finding.ts'
import type { Rules } from './settings.ts'
import { judgeSpread, type SpreadState } from './spread.ts'
import { judgeVelocity, newVelocityState, type VelocityState } from './velocity.ts'

export interface KeyState {
  velocity: VelocityState
  spread: SpreadState
}

/** One pass of the rules over one key. No use may lie in a minute after `now`. */
export function judgeKey(
  before: KeyState | undefined,
  uses: Use[],
  rules: Rules,
  now: number,
): [KeyState, Finding[]] {
  const minute = Math.floor(now / MINUTE_MS)
  const [velocity, tooFast] = judgeVelocity(
    before?.velocity ?? newVelocityState(minute),
    uses,
    rules.velocity,
    minute,
  )
  const [spread, tooWide] = judgeSpread(before?.spread ?? [], uses, rules, minute)
  return [{ velocity, spread }, [tooFast, tooWide].filter((finding) => finding !== undefined)]
}
