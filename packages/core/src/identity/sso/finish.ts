import type { Actor } from '../../kernel/access/actor.ts'
import { toPlatformError } from '../../kernel/database/failures.ts'
import { type ErrorCode, PlatformError } from '../../kernel/errors.ts'
import { contextOf } from '../../kernel/operations/execute.ts'
import type { Platform } from '../../kernel/platform/platform.ts'
import { addressSubject } from '../../kernel/throttle/subject.ts'
import { refundAttempt, throttle } from '../../kernel/throttle/throttle.ts'
import { countSignUp } from '../accounts/sign-up.ts'
import { transact } from '../accounts/transact.ts'
import { type Arrival, admit } from './admit.ts'
import { FLOW_MS, type Flow, openFlow } from './flow.ts'
import { refusalPage } from './pages.ts'
import { type Person, requireAllowedDomain } from './person.ts'
import { Refusal, type SsoReason } from './refusal.ts'
import { requireSso } from './settings.ts'

export interface Callback {
  /** Whoever the browser is signed in as already, or else anonymous. */
  actor: Actor
  /** The cookie that `sso.begin` set. */
  sealedFlow: string | undefined
  query: URLSearchParams
}

/** What the steps that passwords share with single sign-on throw. */
const REASONS: Partial<Record<ErrorCode, SsoReason>> = {
  NOT_FOUND: 'dead_link',
  CONFLICT: 'dead_link',
  FORBIDDEN: 'no_account',
  THROTTLED: 'throttled',
}

/** The browser's return from the provider. It never throws: a refusal, too, is a page to go to. */
export async function finishSso(
  platform: Platform,
  { actor, sealedFlow, query }: Callback,
): Promise<Arrival & { endsFlow: boolean }> {
  const flow = openFlow(platform, sealedFlow)
  // Any site can send a browser here. That must not disturb a sign-in that is under way.
  if (!flow || flow.state !== query.get('state')) {
    const detail = flow
      ? "The state is not that of the browser's latest sign-in."
      : 'The browser sent no valid cookie.'
    platform.logger.warn({ reason: 'expired', detail }, 'Single sign-on refused')
    return { page: refusalPage(undefined, 'expired'), endsFlow: false }
  }

  let person: Person | undefined
  try {
    const limit = { name: 'single sign-on', subject: addressSubject(actor.ip), max: 200, perMs: FLOW_MS }
    await throttle(platform, limit)
    await spend(platform, flow)
    person = await (await import('./provider.ts')).identify(platform, flow, query)
    requireAllowedDomain(person, requireSso(platform).allowedDomains)
    await refundAttempt(platform, limit)

    const context = contextOf({ platform, actor }, platform.db)
    if (flow.purpose.kind === 'signUp') await countSignUp(context)
    const arrival = await transact(context, (tx) => admit(tx, flow.purpose, person as Person))
    return { ...arrival, endsFlow: true }
  } catch (error) {
    const { reason, message } = toRefusal(platform, error)
    platform.logger.warn({ reason, detail: message, subject: person?.subject }, 'Single sign-on refused')
    return { page: refusalPage(flow.purpose, reason), endsFlow: true }
  }
}

/** A flow returns once, on any node, even if the provider would take its code twice. */
async function spend(platform: Platform, { state, expiresAt }: Flow): Promise<void> {
  if (platform.clock.now() >= expiresAt) throw new Refusal('expired', 'The sign-in took too long.')
  try {
    await throttle(platform, { name: 'single sign-on flow', subject: state, max: 1, perMs: 2 * FLOW_MS })
  } catch (error) {
    throw error instanceof PlatformError ? new Refusal('expired', 'The callback was already used.') : error
  }
}

function toRefusal({ logger }: Platform, error: unknown): Refusal {
  if (error instanceof Refusal) return error
  const { code, message } = toPlatformError(error, logger)
  return new Refusal(REASONS[code] ?? 'failed', message)
}
