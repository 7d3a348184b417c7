import { SESSION_MS } from '@apikee/protocol/leases'
import type {
  CheckVerdict,
  Outcome,
  Quota,
  Refund,
  Settlement,
  SettleResult,
} from '@apikee/protocol/messages'
import { replayed } from '../../kernel/channel/replay.ts'
import { unknownServerKey } from '../../kernel/errors.ts'
import type { Context } from '../../kernel/operations/define.ts'
import { ensurePartitions, oldestLoggedAt } from '../../metering/logs/partitions.ts'
import { awaitUnits, recall } from '../leases/recall.ts'
import { adoptKeys } from './adopt.ts'
import { groupCommit, overloaded } from './group-commit.ts'
import { type Answer, shedVerdict } from './lane.ts'
import { type CheckRequest, prepareCheck, prepareRefund } from './prepare.ts'
import { registerEndpoints } from './register-endpoints.ts'
import { MAX_RELOADS, type Snapshot, snapshotOf } from './snapshot.ts'
import { type BadKey, type Decided, NEEDS_ADOPTION, NEEDS_RECALL, type Undecided } from './submission.ts'
import { withoutTokenIds } from './token-ids.ts'

/** Longer than a dead app's session lasts, and within the SDK's 3 seconds. */
const RECALL_WAIT_MS = SESSION_MS + 300
const UNOWNED = 'The key is unknown, so its request is logged but charged to no client.'

export interface DecisionRequest {
  projectEnv: string | undefined
  checks: CheckRequest[]
  autoCreateClients?: boolean
  autoRegisterEndpoints?: boolean
  outcomes?: Outcome[]
  refunds?: Refund[]
  settlements?: Settlement[]
  badKeys?: BadKey[]
}

export interface Decision {
  verdicts: CheckVerdict[]
  settled: SettleResult[]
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
  const { platform } = context
  const deadline = platform.timer.now() + RECALL_WAIT_MS
  const { verdicts, isRecalling, ...rest } = await submit(context, request)

  /** Decides the checks with that verdict again. The envelope's nonce was claimed in the first pass. */
  async function again(open: Undecided, revise = (check: CheckRequest) => check): Promise<void> {
    const places = [...verdicts.keys()].filter((place) => verdicts[place] === open)
    const next = await submit(
      { ...context, stamp: undefined },
      {
        projectEnv: request.projectEnv,
        checks: places.map((place) => revise(checks[place] as CheckRequest)),
      },
      rest,
    )
    for (const [index, place] of places.entries()) verdicts[place] = next.verdicts[index] as CheckVerdict
  }

  if (verdicts.includes(NEEDS_ADOPTION)) {
    const rawKeys = checks
      .filter((_, place) => verdicts[place] === NEEDS_ADOPTION)
      .map((check) => check.key as string)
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
    await again(NEEDS_ADOPTION, (check) => {
      return { ...check, verified: false, reason: dead.has(check.key as string) ? 'REVOKED' : undefined }
    })
  }

  // A settlement that overdraws a limit must leave no app with units of it.
  if (isRecalling && request.settlements?.length) await recall(platform, context.teamId, rest.environment.id)
  while (verdicts.includes(NEEDS_RECALL) && platform.timer.now() < deadline) {
    await Promise.race([
      awaitUnits(platform, rest.environment),
      platform.timer.sleep(deadline - platform.timer.now()),
    ])
    await again(NEEDS_RECALL)
  }
  for (const [place, verdict] of verdicts.entries())
    if (typeof verdict === 'string') verdicts[place] = shedVerdict()

  // The SDK of release 0.1.0 does not read these verdicts: only an error makes it send their usage again.
  if (
    checks.some((check, place) => check.deferred && (verdicts[place] as CheckVerdict).reason === 'OVERLOADED')
  ) {
    throw overloaded()
  }

  const counted = platform.metrics.verdicts
  for (const [place, verdict] of (verdicts as CheckVerdict[]).entries()) {
    const { message, preview, deferred } = checks[place] as CheckRequest
    const name = verdict.reason ?? 'ADMITTED'
    if (message) verdict.message = message
    else if (deferred && verdict.success && !verdict.clientId) verdict.message = UNOWNED
    if (!preview) counted[name] = (counted[name] ?? 0) + 1
  }
  return { verdicts: verdicts as CheckVerdict[], ...rest }
}

/**
 * A large request is decided in parts, and the environment may change between them: what is still open is then
 * sent again. Once something is decided, here or `earlier`, what is shed gets a verdict that says so instead of an error.
 */
async function submit(
  context: Context,
  request: DecisionRequest,
  earlier?: Omit<Decision, 'verdicts'>,
  outdated?: Snapshot,
  reloads = 0,
): Promise<Decided & { environment: Snapshot }> {
  const environment = await snapshotOf(context, request.projectEnv, outdated)
  const answer = reloads > MAX_RELOADS ? undefined : await send(context, environment, request)
  if (!answer) {
    if (!earlier) throw overloaded()
    return { ...earlier, verdicts: request.checks.map(shedVerdict) }
  }
  const { fault, heard, ...decided } = answer
  if (fault === 'revoked') throw unknownServerKey()
  if (fault === 'replayed') throw replayed()
  if (!fault) return { ...decided, environment }
  if (!heard) return submit(context, request, earlier, environment, reloads + 1)

  // Its nonce and its corrections went with the first part.
  const checks = request.checks.filter((_, place) => !decided.verdicts[place])
  const open = { ...request, checks, refunds: [], settlements: [] }
  const rest = await submit(
    { ...context, stamp: undefined },
    open,
    { ...decided, environment },
    environment,
    reloads + 1,
  )
  let next = 0
  const verdicts = request.checks.map((_, place) => decided.verdicts[place] ?? rest.verdicts[next++])
  return {
    ...rest,
    settled: decided.settled,
    isRecalling: decided.isRecalling,
    verdicts: verdicts as Decided['verdicts'],
  }
}

/** Gives nothing if the request is turned away whole. */
async function send(
  context: Context,
  environment: Snapshot,
  request: DecisionRequest,
): Promise<Answer | undefined> {
  const { platform, actor, stamp } = context
  const { outcomes = [], badKeys = [], settlements = [] } = request
  const now = context.now.getTime()
  const moment = { now, oldest: oldestLoggedAt(platform, now) }
  const presented = await withoutTokenIds(platform, environment.id, request.checks)
  const checks = presented.map((check) => prepareCheck(check, environment, moment))
  const refunds = (request.refunds ?? []).map((refund) => prepareRefund(refund, moment))

  await ensurePartitions(
    platform,
    [...checks, ...refunds.filter((refund) => refund.mayBeEarly)].map(({ at }) => at),
  )
  if (request.autoRegisterEndpoints) await registerEndpoints(context, environment, checks)
  const credentialId = actor.kind === 'credential' ? actor.id : undefined
  return groupCommit(platform).submit({
    environment,
    credentialId,
    stamp,
    checks,
    refunds,
    settlements,
    outcomes,
    badKeys,
  })
}
