import { setTimeout as sleep } from 'node:timers/promises'
import { and, eq, lte } from 'drizzle-orm'
import { describeFailure, isConnectionLoss, isOutage } from '../database/failures.ts'
import type { Platform } from '../platform/platform.ts'
import { failSpan } from '../platform/tracer.ts'
import { FORMAT } from './older-nodes.ts'
import { jobRuns } from './schema.ts'

export interface Job {
  name: string
  everyMs: number
  /** Must be safe to run again: another node takes over when this one dies or overruns its lease. */
  run(platform: Platform, stopping?: AbortSignal): Promise<void>
}

const MIN_LEASE_MS = 30_000
const MAX_POLL_MS = 60_000
/** A job that runs every few seconds leaves a span only when it fails or takes this long. */
const SLOW_MS = 1000

/** Runs each job on one node at a time. The function returned stops them and waits for those running. */
export function startScheduler(platform: Platform, jobs: Job[]): () => Promise<void> {
  const stop = new AbortController()
  const loops = jobs.map(async (job) => {
    const stopping = AbortSignal.any([stop.signal])
    while (!stopping.aborted) {
      try {
        await runIfDue(platform, job, stopping)
      } catch (error) {
        // A database that is away has a metric of its own.
        if (!isConnectionLoss(error)) platform.metrics.jobFailures++
        const level = isOutage(error) ? 'warn' : 'error'
        platform.logger[level]({ job: job.name, error: describeFailure(error) }, 'A background job failed')
      }
      await sleep(Math.min(job.everyMs, MAX_POLL_MS), undefined, { signal: stopping }).catch(() => {})
    }
  })
  return async () => {
    stop.abort()
    await Promise.all(loops)
  }
}

/** Answers whether this node ran the job. */
export async function runIfDue(platform: Platform, job: Job, stopping?: AbortSignal): Promise<boolean> {
  const { db, clock } = platform
  const startedAt = clock.now()
  const leaseEnd = new Date(startedAt + Math.max(job.everyMs, MIN_LEASE_MS))
  const claimed = await db
    .insert(jobRuns)
    .values({ name: job.name, dueAt: leaseEnd, format: FORMAT })
    .onConflictDoUpdate({
      target: jobRuns.name,
      set: { dueAt: leaseEnd },
      setWhere: lte(jobRuns.dueAt, new Date(startedAt)),
    })
    .returning()
  if (claimed.length === 0) return false

  const span = platform.tracer?.start(`job ${job.name}`, {})
  try {
    await job.run(platform, stopping)
    if (job.everyMs >= MAX_POLL_MS || clock.now() - startedAt >= SLOW_MS) span?.end()
  } catch (error) {
    failSpan(span, error)
    throw error
  } finally {
    await db
      .update(jobRuns)
      .set({ dueAt: new Date(startedAt + job.everyMs) })
      .where(and(eq(jobRuns.name, job.name), eq(jobRuns.dueAt, leaseEnd)))
  }
  return true
}
