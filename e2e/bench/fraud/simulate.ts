import { judgeKey, type KeyState } from '../../../packages/core/src/protection/fraud/rules/key.ts'
import {
  judgeReputation,
  type ReputationState,
} from '../../../packages/core/src/protection/fraud/rules/reputation.ts'
import type { Rules } from '../../../packages/core/src/protection/fraud/rules/settings.ts'
import { MINUTE_MS } from '../../../packages/protocol/src/duration.ts'
import { Random } from '../../support/random.ts'
import type { Attack } from './abuse.ts'
import { type Activity, DAY_MINUTES, ORDINARY, type Pattern } from './ordinary.ts'

const PASS_SECONDS = 5
const HISTORY_DAYS = 2
export const ATTACK_SECONDS = 600

export interface Trial {
  seed: string
  /** For each pattern. */
  clients: number
  rules: Rules
}

/** Feeds one key and one address to the rules that production runs, with their state in memory. */
class Watch {
  readonly #rules: Rules
  #key: KeyState | undefined
  #address: ReputationState | undefined

  constructor(rules: Rules) {
    this.#rules = rules
  }

  /** Answers whether a rule fired on this activity, which took place in the minute that `seconds` ends. */
  pass({ requests, badKeys }: Activity, seconds: number): boolean {
    const now = seconds * 1000 - 1
    const minute = Math.floor(now / MINUTE_MS)
    let fired = false
    if (requests.length > 0) {
      const uses = requests.map(({ ip, count }) => ({ ip, count, minute }))
      const [state, findings] = judgeKey(this.#key, uses, this.#rules, now)
      this.#key = state
      fired = findings.length > 0
    }
    if (badKeys.length === 0) return fired
    const [state, finding] = judgeReputation(this.#address, badKeys, this.#rules.reputation, now)
    this.#address = state
    return fired || finding !== undefined
  }
}

/** How many clients of this pattern were flagged at least once. */
export function countFalseAlarms(name: string, pattern: Pattern, days: number, trial: Trial): number {
  let flagged = 0
  for (let index = 0; index < trial.clients; index++) {
    const client = pattern(new Random(`${trial.seed} ${name} ${index}`))
    const watch = new Watch(trial.rules)
    let fired = false
    for (let minute = 0; minute < days * DAY_MINUTES && !fired; minute++) {
      fired = watch.pass(client.act(minute, 1), (minute + 1) * 60)
    }
    if (fired) flagged++
  }
  return flagged
}

/** Seconds from each attack's start to its first finding, sorted; infinite for those that were missed. */
export function measureDelays(name: string, attack: Attack, trial: Trial): number[] {
  const patterns = Object.values(ORDINARY)
  return Array.from({ length: trial.clients }, (_, index) => {
    const random = new Random(`${trial.seed} ${name} ${index}`)
    return delayOf(attack, patterns[index % patterns.length] as Pattern, random, trial.rules)
  }).sort((a, b) => (a < b ? -1 : 1))
}

function delayOf(attack: Attack, pattern: Pattern, random: Random, rules: Rules): number {
  const victim = pattern(random)
  const watch = new Watch(rules)
  const historyMinutes = HISTORY_DAYS * DAY_MINUTES
  let peak = 0
  for (let minute = 0; minute < historyMinutes; minute++) {
    const activity = victim.act(minute, 1)
    const total = activity.requests.reduce((sum, { count }) => sum + count, 0)
    peak = Math.max(peak, total)
    watch.pass(activity, (minute + 1) * 60)
  }

  const attacker = attack(random, peak)
  const start = historyMinutes * 60 + random.between(0, 60)
  for (let end = historyMinutes * 60 + PASS_SECONDS; end <= start + ATTACK_SECONDS; end += PASS_SECONDS) {
    const { requests } = victim.act(end / 60, PASS_SECONDS / 60)
    const abuse = attacker.act(end / 60, Math.min(PASS_SECONDS, Math.max(0, end - start)) / 60)
    const fired = watch.pass({ requests: [...requests, ...abuse.requests], badKeys: abuse.badKeys }, end)
    if (fired && end > start) return end - start
  }
  return Number.POSITIVE_INFINITY
}
