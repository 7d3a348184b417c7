import { type Call, type Grant, type History, overlaps, type Span } from '../history.ts'
import type { Breach, Placed } from './outages.ts'

// What docs/leases.md gives up, and no more. Without leases there are no grants, and none of this allows anything.

/** An app admits nothing by itself while a row this old is unsent. */
const UNSENT_MS = 2000

export const unusedOf = (grants: Grant[]): number => grants.reduce((sum, { unused }) => sum + unused, 0)

/** Those that could not be recalled at some time in a span, because their app was dead, cut off or standing still. */
export const outOfReach = (grants: Grant[], span: Span): Grant[] =>
  grants.filter(({ lapsesAt, to }) => lapsesAt < to && overlaps({ from: lapsesAt, to }, span))

/** Those that had lapsed by `at`, and were never given back. */
export const stranded = (grants: Grant[], at: number): Grant[] =>
  grants.filter(({ lapsesAt, to }) => to === Infinity && lapsesAt < at)

/** A killed app without `stateDir` loses the end of its log. */
export function mayLoseRow({ hasStateDir }: History, call: Placed, booked: Set<string>): boolean {
  const isLater = (other: Call): boolean => other.leased === true && other.from > call.to
  return (
    call.leased === true &&
    call.life.killed &&
    !hasStateDir &&
    !call.life.calls.some(
      (other) => isLater(other) && (booked.has(other.mark) || other.from > call.to + UNSENT_MS),
    )
  )
}

/** A process has one session at a time, and only one that was killed without `stateDir` keeps its units. */
export function* judgeGrants({ grants, lives, hasStateDir }: History, at = Infinity): Generator<Breach> {
  const left = stranded(grants, at)
  const sessions = new Set(left.map(({ session }) => session)).size
  if (sessions > (hasStateDir ? 0 : lives.filter(({ killed }) => killed).length)) {
    yield { rule: 'stranded units', detail: `${sessions} sessions still hold ${unusedOf(left)}` }
  }
}
