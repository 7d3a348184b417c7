import { setTimeout as sleep } from 'node:timers/promises'
import { DEFAULT_SETTINGS } from '../../packages/core/src/kernel/platform/settings.ts'
import type { Stage } from '../promises/actors/stage.ts'
import { APPS, clientOf, lastingKeyOf } from '../promises/cast.ts'
import { type Call, isGranted, isServed, now, overlaps, type Span } from '../promises/history.ts'
import { type Run, run } from '../promises/run.ts'
import { CURRENT } from '../support/release.ts'
import type { Cluster, Loss } from './cluster.ts'

/** In use, so under leases the apps hold units for it. */
const LAST_REVOKED = 'large1.1'
/** A call that was already slow at the loss reaches the SDK's timeout sooner. */
const SLACK_MS = 700

export interface FailoverOptions {
  loss: Loss
  leases: boolean
  /** For the nodes, and with a little more for the apps' `serverTimeout`. By default neither is set. */
  waitMs?: number
}

export interface FailoverRun extends Run {
  /** From the loss until the standby took writes. */
  gap: Span
}

/** Two nodes and three apps under load lose their primary, right after a revocation and in the middle of a flood. */
export async function runFailover(cluster: Cluster, { loss, leases, waitMs }: FailoverOptions) {
  const gap = { from: 0, to: 0 }

  async function script({ perform, callers, operator, faults }: Stage): Promise<void> {
    await sleep(leases ? 2500 : 1500)
    await cluster.prepare?.()
    // These limits are then reached on either side of the loss.
    await perform({ kind: 'moveLimit', client: 'small2', by: leases ? -100 : 60 })
    await perform({ kind: 'moveLimit', client: 'flooder', by: leases ? -800 : 600 })
    await sleep(1000)
    await operator.revoke(LAST_REVOKED)
    const flood = callers.flood(lastingKeyOf('flooder'), 400)
    const callRevoked = () => Promise.all(APPS.map((app) => callers.call(app, LAST_REVOKED)))
    await sleep(30)

    gap.from = now()
    await Promise.all([cluster.failOver(loss).then(() => Object.assign(gap, { to: now() })), callRevoked()])
    // It is an outage only from when the nodes stop waiting. If the gap has closed by then, it is none.
    const from = gap.from + (waitMs ?? DEFAULT_SETTINGS.failoverWaitMs) - SLACK_MS
    faults.push({ kind: 'loseDatabase', from, to: gap.to })

    await Promise.all([flood, operator.revoke('large2.1')])
    await sleep(1500)
    await callRevoked()
  }

  const result = await run({
    build: CURRENT,
    seed: 1,
    script,
    leases,
    databaseUrl: cluster.url,
    nodeSettings: { APIKEE_FAILOVER_WAIT_MS: waitMs?.toString() },
    appOptions: waitMs === undefined ? {} : { serverTimeout: waitMs + 300 },
  })
  return { ...result, gap } satisfies FailoverRun
}

/** What the ordinary traffic saw of the gap. The flood's calls mostly wait for each other, and are left out of the times. */
export function measure({ history, gap }: FailoverRun) {
  const calls = history.lives.flatMap((life) => life.calls)
  const ordinary = (call: Call): boolean => clientOf(call.key) !== 'flooder'
  const waits = calls
    .filter((call) => ordinary(call) && overlaps(call, gap))
    .map(({ from, to }) => to - from)
    .sort((a, b) => a - b)
  const backAt = history.lives.map(
    (life) => life.calls.find((call) => isGranted(call) && call.to > gap.to)?.to,
  )
  const revoked = history.changes.find((change) => change.kind === 'revoke' && change.key === LAST_REVOKED)
  const afterRevocation = calls.filter((call) => call.key === LAST_REVOKED && call.from > (revoked?.to ?? 0))
  return {
    gapMs: gap.to - gap.from,
    /** From the promotion until the last app had a verdict from the platform again. */
    recoveryMs: Math.max(...backAt.map((at) => at ?? Infinity)) - gap.to,
    callsInGap: waits.length,
    medianWaitMs: waits[waits.length >> 1] ?? 0,
    worstWaitMs: waits.at(-1) ?? 0,
    failedOpen: calls.filter((call) => call.degraded).length,
    unavailable: calls.filter((call) => call.status === 503).length,
    revokedAdmitted: afterRevocation.filter(isServed).length,
    revokedRefused: afterRevocation.filter((call) => call.reason === 'REVOKED').length,
  }
}
