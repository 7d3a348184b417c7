import { counted, type Finding, type Use } from './finding.ts'
import type { Rules } from './settings.ts'

/** Minutes whose counts stay open for late usage. Only then do they enter the baseline, so no burst hides itself. */
export const OPEN_MINUTES = 6
const BASELINE_HALF_LIFE_MINUTES = 14 * 24 * 60

export interface VelocityState {
  /** The minute of the key's first use. */
  since: number
  /** The minute of `counts[0]`. Earlier minutes follow it. */
  minute: number
  counts: number[]
  /** The busiest ordinary minute, fading with time. A mean would call every nightly batch a burst. */
  baseline: number
  /** The last minute that was over a threshold. */
  alarm?: number
}

export function newVelocityState(minute: number): VelocityState {
  return { since: minute, minute, counts: [], baseline: 0 }
}

/** Each use counts in its own minute, which must be an open one, so usage that arrives late is no burst. */
export function judgeVelocity(
  before: VelocityState,
  uses: Use[],
  settings: Rules['velocity'],
  minute: number,
): [VelocityState, Finding?] {
  const state = advance(before, minute)
  let busiest = 0
  let busiestMinute = minute
  for (const use of uses) {
    const age = state.minute - use.minute
    if (age >= OPEN_MINUTES) continue
    while (state.counts.length <= age) state.counts.push(0)
    const count = (state.counts[age] as number) + use.count
    state.counts[age] = count
    if (count > busiest) [busiest, busiestMinute] = [count, use.minute]
  }

  const evidence = settings.mode === 'off' ? undefined : explain(busiest, state, settings)
  if (!evidence) return [state]
  state.alarm = Math.max(busiestMinute, state.alarm ?? 0)
  return [state, { rule: 'velocity', observed: busiest, evidence }]
}

function advance(before: VelocityState, minute: number): VelocityState {
  const elapsed = Math.max(0, minute - before.minute)
  const counts: number[] = new Array(elapsed < OPEN_MINUTES ? elapsed : 0).fill(0)
  let baseline = before.baseline
  for (const [age, count] of before.counts.entries()) {
    // The minutes around an alarm hold the start and the end of the burst.
    const isOrdinary = before.alarm === undefined || before.minute - age > before.alarm + 1
    if (age + elapsed < OPEN_MINUTES) counts.push(count)
    else if (isOrdinary) baseline = Math.max(baseline, count)
  }
  baseline *= 0.5 ** (elapsed / BASELINE_HALF_LIFE_MINUTES)
  return { since: before.since, minute: before.minute + elapsed, counts, baseline, alarm: before.alarm }
}

function explain(count: number, state: VelocityState, settings: Rules['velocity']): string | undefined {
  const { maxPerMinute, baselineFactor, minPerMinute, learningHours } = settings
  const isLearnt = state.minute - state.since >= Math.max(learningHours * 60, OPEN_MINUTES)
  const baseline = Math.max(1, Math.round(state.baseline))
  if (isLearnt && count > Math.max(minPerMinute, baseline * baselineFactor)) {
    return (
      `This key made ${counted(count, 'request')} in one minute, ${counted(count / baseline)} times its ` +
      `usual peak of ${counted(baseline)}. The rule allows ${counted(baselineFactor)} times.`
    )
  }
  if (count <= maxPerMinute) return undefined
  return `This key made ${counted(count, 'request')} in one minute. The rule allows ${counted(maxPerMinute)}.`
}
