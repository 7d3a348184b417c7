import type { CheckVerdict, Outcome, Quota, Refund } from '@apikee/protocol/messages'
import { replayed } from '../../kernel/channel/replay.ts'
import { unknownServerKey } from '../../kernel/errors.ts'
import type { Context } from '../../kernel/operations/define.ts'
import { ensurePartitions, oldestLoggedAt } from '../../metering/logs/partitions.ts'
import { adoptKeys } from './adopt.ts'
import { groupCommit, overloaded } from './group-commit.ts'
import { shedVerdict } from './lane.ts'
import { type CheckRequest, prepareCheck } from './prepare.ts'
import { refund } from './refund.ts'
import { registerEndpoints } from './register-endpoints.ts'
import { type Snapshot, snapshotOf } from './snapshot.ts'
import { type BadKey, type Decided, NEEDS_ADOPTION } from './submission.ts'
import { withoutTokenIds } from './token-ids.ts'

const MAX_RELOADS = 5
const UNOWNED = 'The key is unknown, so its request is logged but charged to no client.'

export interface DecisionRequest {
  projectEnv: string | undefined
  checks: CheckRequest[]
  autoCreateClients?: boolean
  autoRegisterEndpoints?: boolean
  outcomes?: Outcome[]
  refunds?: Refund[]
  badKeys?: BadKey[]
}

export interface Decision {
  verdicts: CheckVerdict[]
  secretsVersion: number
  sharedQuota?: Quota
  environment: Snapshot
}

/**
 * The one way to a verdict. When it returns, the counts and the log rows are committed.
 * The operation that calls it must be marked `groupCommit`.
 */
export async function decide(context: Context, request: DecisionRequest): Promise<Decision> {
  const { checks } = request
  const { verdicts, ...rest } = await submit(context, request)

  if (verdicts.includes(NEEDS_ADOPTION)) {
    const unknown = () => checks.filter((_, place) => verdicts[place] === NEEDS_ADOPTION)
    const rawKeys = unknown().map((check) => check.key as string)
    const { dead, postponed } = await adoptKeys(
      context,
      rest.environment.id,
      rawKeys,
      request.autoCreateClients ?? true,
    )
    for (const [place, { key }] of checks.entries()) {
      if (verdicts[place] !== NEEDS_ADOPTION || !postponed.has(key as string)) continue
      verdicts[place] = shedVerdict()
    }
    const again = unknown().map((check): CheckRequest => {
      return { ...check, verified: false, reason: dead.has(check.key as string) ? 'REVOKED' : undefined }
    })
    // The envelope's nonce was claimed in the first pass.
    const second = await submit(
      { ...context, stamp: undefined },
      { projectEnv: request.projectEnv, checks: again },
      rest,
    )
    let next = 0
    for (const [place, verdict] of verdicts.entries()) {
      if (verdict === NEEDS_ADOPTION) verdicts[place] = second.verdicts[next++] as CheckVerdict
    }
  }

  // The SDK of release 0.1.0 does not read these verdicts: only an error makes it send their usage again.
  if (
    checks.some((check, place) => check.deferred && (verdicts[place] as CheckVerdict).reason === 'OVERLOADED')
  ) {
    throw overloaded()
  }

  const counted = context.platform.metrics.verdicts
  for (const [place, verdict] of (verdicts as CheckVerdict[]).entries()) {
    const { message, preview, deferred } = checks[place] as CheckRequest
    const name = verdict.reason ?? 'ADMITTED'
    if (message) verdict.message = message
    else if (deferred && verdict.success && !verdict.clientId) verdict.message = UNOWNED
    if (!preview) counted[name] = (counted[name] ?? 0) + 1
  }
  return { verdicts: verdicts as CheckVerdict[], ...rest }
}

/** Once something is decided, here or `earlier`, what is shed gets a verdict that says so instead of an error. */
async function submit(
  context: Context,
  request: DecisionRequest,
  earlier?: Omit<Decision, 'verdicts'>,
): Promise<Decided & { environment: Snapshot }> {
  const { platform, actor } = context
  const now = context.now.getTime()
  const moment = { now, oldest: oldestLoggedAt(platform, now) }
  const credentialId = actor.kind === 'credential' ? actor.id : undefined
  const { outcomes = [], badKeys = [], refunds = [] } = request

  const verdicts: Decided['verdicts'] = []
  // A large request is decided in parts, and the environment may change between them.
  let open = [...request.checks.keys()]
  let { stamp } = context
  let partial = earlier
  let environment: Snapshot | undefined
  for (let reloads = 0; reloads <= MAX_RELOADS; reloads++) {
    const current: Snapshot = await snapshotOf(context, request.projectEnv, environment)
    environment = current
    const presented = await withoutTokenIds(platform, current.id, request.checks)
    const checks = open.map((place) => prepareCheck(presented[place] as CheckRequest, current, moment))

    await ensurePartitions(platform, checks)
    if (request.autoRegisterEndpoints) await registerEndpoints(context, environment, checks)
    if (refunds.length > 0 && reloads === 0) await refund(context, environment, refunds)

    const submission = { environment, credentialId, stamp, checks, outcomes, badKeys }
    const answer = await groupCommit(platform).submit(submission)
    if (!answer) break
    const { fault, heard, ...decided } = answer
    if (fault === 'revoked') throw unknownServerKey()
    if (fault === 'replayed') throw replayed()
    for (const [index, place] of open.entries()) {
      const verdict = decided.verdicts[index]
      if (verdict) verdicts[place] = verdict
    }
    if (!fault) return { ...decided, verdicts, environment }
    open = open.filter((place) => !verdicts[place])
    if (heard) [stamp, partial] = [undefined, { ...decided, environment }]
  }
  if (!partial) throw overloaded()
  for (const place of open) verdicts[place] = shedVerdict()
  return { ...partial, verdicts }
}
