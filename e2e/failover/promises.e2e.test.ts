import { expect, test } from 'vitest'
import { judge } from '../promises/oracle/judge.ts'
import { describeBreaches, tally } from '../promises/report.ts'
import { startCluster } from './cluster.ts'
import { measure, runFailover } from './run.ts'

// `npm run failover` plays the other kinds of loss, under Patroni too, and shows that an asynchronous standby fails.

test.each([
  { loss: 'kill', leases: false, delayMs: 500 },
  { loss: 'freeze', leases: true, delayMs: 0 },
  { loss: 'kill', leases: true, delayMs: 3500 },
])(
  'the promises hold when a $loss of the primary is followed by a promotion after $delayMs ms, with leases $leases',
  { timeout: 600_000 },
  async ({ loss, leases, delayMs }) => {
    const cluster = await startCluster({ delayMs })
    const result = await runFailover(cluster, { loss, leases }).finally(cluster.close)
    expect(describeBreaches(judge(result.history), result)).toBe('')

    const counts = tally(result.history)
    const expected = ['admitted', 'at the limit', 'banned', ...(leases ? ['leased'] : [])]
    if (delayMs > 3000) expected.push('admitted degraded')
    for (const kind of expected) expect(counts[kind], `calls ${kind}`).toBeGreaterThan(0)
    expect(measure(result).callsInGap).toBeGreaterThan(0)
    expect(result.output).not.toContain(/:(\w+)@/.exec(cluster.url)[1])
  },
)
