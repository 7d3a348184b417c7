import { parseArgs } from 'node:util'
import { judge } from '../promises/oracle/judge.ts'
import { describeBreaches } from '../promises/report.ts'
import { LOSSES, type Loss, startCluster } from './cluster.ts'
import { startPatroni } from './patroni.ts'
import { measure, runFailover } from './run.ts'

const USAGE = `Usage: npm run failover -- [options]
  --loss kill       How the primary goes: ${LOSSES.join(', ')}
  --leases          Turns leases on
  --runs 1          How often, from 1 to 20
  --delay 0         Milliseconds from the loss to the promotion
  --wait 40000      Sets APIKEE_FAILOVER_WAIT_MS, and the apps' serverTimeout to match
  --lagging         Promotes an asynchronous standby that is a second behind, which fails
  --patroni DIR     Leaves it to Patroni and etcd, with PostgreSQL's programs from DIR`

function whole(name: string, text: string, min: number, max: number): number {
  if (/^\d+$/.test(text) && Number(text) >= min && Number(text) <= max) return Number(text)
  throw new Error(`--${name}: "${text}" is no whole number from ${min} to ${max}.`)
}

function readArguments() {
  const { values } = parseArgs({
    options: {
      loss: { type: 'string', default: 'kill' },
      leases: { type: 'boolean', default: false },
      runs: { type: 'string', default: '1' },
      delay: { type: 'string' },
      wait: { type: 'string' },
      lagging: { type: 'boolean', default: false },
      patroni: { type: 'string' },
    },
  })
  const { leases, lagging, patroni, delay, wait } = values
  const loss = values.loss as Loss
  if (!LOSSES.includes(loss)) throw new Error(`--loss: "${loss}" is unknown.`)
  if (patroni && (lagging || delay)) throw new Error('--patroni goes with neither --lagging nor --delay.')
  if (lagging && loss === 'switchover') throw new Error('A switchover would wait for the --lagging standby.')
  const delayMs = whole('delay', delay ?? '0', 0, 50_000)
  return {
    runs: whole('runs', values.runs, 1, 20),
    start: () => (patroni ? startPatroni(patroni) : startCluster({ delayMs, lagging })),
    options: { loss, leases, waitMs: wait === undefined ? undefined : whole('wait', wait, 0, 50_000) },
  }
}

let chosen: ReturnType<typeof readArguments>
try {
  chosen = readArguments()
} catch (error) {
  console.error(`${(error as Error).message}\n${USAGE}`)
  process.exit(2)
}

// The servers are stopped on the way out.
process.on('SIGINT', () => process.exit(130))
const ms = (value: number): string => `${Math.round(value)} ms`
for (let run = 1; run <= chosen.runs; run++) {
  const cluster = await chosen.start()
  const result = await runFailover(cluster, chosen.options).finally(cluster.close)
  const breaches = judge(result.history)
  const seen = measure(result)
  console.log(
    `Run ${run}: ${breaches.length} breaches. No primary for ${ms(seen.gapMs)}; every app was back ${ms(seen.recoveryMs)} later.\n` +
      `  ${seen.callsInGap} ordinary calls in the gap waited ${ms(seen.medianWaitMs)} (median), ${ms(seen.worstWaitMs)} at worst.\n` +
      `  Of all calls, ${seen.failedOpen} failed open and ${seen.unavailable} got 503. ` +
      `The key revoked last was admitted ${seen.revokedAdmitted} times and refused ${seen.revokedRefused}.`,
  )
  if (breaches.length === 0) continue
  console.log(describeBreaches(breaches, result))
  process.exitCode = 1
}
