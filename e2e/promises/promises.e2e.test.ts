import { expect, test } from 'vitest'
import { CURRENT } from '../support/release.ts'
import { judge } from './oracle/judge.ts'
import { describeBreaches, tally } from './report.ts'
import { run } from './run.ts'

// `npm run promises` plays more seeds for longer, and keeps the record of one that fails.

/** One round, which has every kind of trouble. */
const SECONDS = 30

test.each([
  { seed: 1, stateDir: false, leases: false },
  { seed: 2, stateDir: false, leases: false },
  { seed: 3, stateDir: true, leases: false },
  { seed: 4, stateDir: false, leases: true },
  { seed: 3, stateDir: true, leases: true },
])(
  'the three promises hold through seed $seed, with stateDir $stateDir and leases $leases',
  { timeout: 600_000 },
  async (options) => {
    const result = await run({ ...options, build: CURRENT, seconds: SECONDS })
    expect(describeBreaches(judge(result.history), result)).toBe('')

    const counts = tally(result.history)
    const leased = options.leases ? ['leased', 'leased before a limit was reached'] : []
    for (const kind of ['admitted', 'at the limit', 'banned', 'admitted degraded', ...leased]) {
      expect(counts[kind], `calls ${kind}`).toBeGreaterThan(0)
    }
    expect(result.output).not.toMatch(/(apikee|sk_live)_\w{20}/)
  },
)
