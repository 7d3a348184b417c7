import { describe, expect, test } from 'vitest'
import { DEFAULT_RULES } from '../../../packages/core/src/protection/fraud/rules/settings.ts'
import { ABUSE } from './abuse.ts'
import { ORDINARY } from './ordinary.ts'
import { countFalseAlarms, measureDelays } from './simulate.ts'

describe('in simulated traffic', () => {
  const trial = { seed: 'test', clients: 60, rules: DEFAULT_RULES }

  test('95% of abuse is flagged within 60 s', () => {
    const delays = Object.entries(ABUSE).flatMap(([name, attack]) => measureDelays(name, attack, trial))
    expect(delays.filter((delay) => delay <= 60).length / delays.length).toBeGreaterThanOrEqual(0.95)
  })

  test('under 1% of ordinary clients are flagged in three days', () => {
    const flagged = Object.entries(ORDINARY).map(([name, pattern]) =>
      countFalseAlarms(name, pattern, 3, trial),
    )
    expect(flagged.reduce((sum, count) => sum + count) / (flagged.length * trial.clients)).toBeLessThan(0.01)
  })
})
