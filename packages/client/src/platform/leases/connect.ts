import type { Grant, LogResponse, RenewResponse } from '@apikee/protocol/leases'
import type { SettleResult } from '@apikee/protocol/messages'
import { Alarm } from '../../alarm.ts'
import { ApikeeError } from '../../errors.ts'
import type { ApikeeOptions } from '../../options.ts'
import { isWorkerd } from '../../runtime.ts'
import type { Channel } from '../channel.ts'
import type { CallFailure } from '../failure.ts'
import type { LearntSecrets } from '../learnt-secrets.ts'
import type { StateFolder } from '../outage/state-folder.ts'
import type { Ticket } from '../ticket.ts'
import { beforeEnd } from './exit.ts'
import { Leases } from './leases.ts'
import { inherit, LogFiles } from './log-files.ts'
import { type LeaseClock, type LeaseLink, SYSTEM_CLOCK } from './ports.ts'

/** A renewal that takes longer leaves time for one more before the session lapses. */
const RENEW_TIMEOUT_MS = 1200
/** Rows that the platform has booked are only sent again if this passes. */
const LOG_TIMEOUT_MS = 3000
const YIELD_MS = 90
const FAILURES_TO_REPORT = 10
const FALLBACK = 'Every request takes the round trip.'

export interface LeaseParts {
  isWanted: boolean
  autoRegisterEndpoints: boolean
  channel: Channel
  secrets: LearntSecrets
  state: StateFolder | undefined
  /** That of an earlier server key, which is only emptied. */
  formerState: StateFolder | undefined
  onError: ApikeeOptions['onError']
  granted(sample: Ticket, grant: Grant): void
  settled(result: SettleResult, units: number): void
  lost(count: number): void
  isAway(): boolean
  /** The process is about to end, with that many rows in its memory alone. */
  ending(rows: number): void
}

export interface ConnectedLeases {
  leases: Leases | undefined
  /** Keeps this process's files, and sends those that others left, in the background. */
  tendFiles(): void
}

/** A call under way keeps the process alive. Retries that overlapped would leave it no moment in which to end. */
function yieldingTo(channel: Channel): LeaseClock {
  return {
    ...SYSTEM_CLOCK,
    after(ms, run) {
      let cancel = SYSTEM_CLOCK.after(ms, function attempt() {
        if (channel.isWaitingInVain) cancel = SYSTEM_CLOCK.after(YIELD_MS, attempt)
        else run()
      })
      return () => cancel()
    },
  }
}

/** Joins the leases to the real channel, clock, disk and process. */
export function connectLeases(parts: LeaseParts): ConnectedLeases {
  const { channel, secrets, state, formerState, granted, settled, lost, autoRegisterEndpoints } = parts
  const alarm = new Alarm(parts.onError)
  const unavailable = (why: string): void => alarm.raise(new ApikeeError('LEASES_UNAVAILABLE', why), FALLBACK)
  let failures = 0
  let saidAbsent = false
  let forget: (() => void) | undefined

  const link: LeaseLink = {
    async renew(request) {
      const answer = await channel.call<RenewResponse>('/sdk/leases', request, RENEW_TIMEOUT_MS)
      // A grant must not outlive the secret that signed its key.
      const failure = await secrets.sync(answer.secretsVersion)
      if (failure) throw failure
      failures = 0
      return answer
    },
    log: (request) =>
      channel.call<LogResponse>(
        '/sdk/log',
        () => ({ ...request, autoRegisterEndpoints }),
        Math.max(channel.timeoutMs, LOG_TIMEOUT_MS),
      ),
  }
  const files = state && new LogFiles(state)
  const leases: Leases = new Leases(yieldingTo(channel), link, files, {
    granted,
    settled,
    lost,
    failed(failure: CallFailure) {
      if (failure.status === 404 && !forget) {
        if (!saidAbsent) unavailable('The platform has no leases. Upgrade it to 0.4.0 or later.')
        saidAbsent = true
      } else if (++failures === FAILURES_TO_REPORT)
        unavailable(`Leases have stopped for now. ${failure.message}`)
    },
    busy(isBusy) {
      forget?.()
      forget = isBusy ? beforeEnd(release) : undefined
    },
  })

  /** The warning comes first if the platform is known to be away, since the process may not outlast the attempt. */
  async function release(isFinal: boolean): Promise<void> {
    const wasAway = parts.isAway()
    if (wasAway) parts.ending(leases.rowsAtRisk)
    await leases.release(isFinal)
    if (!wasAway) parts.ending(leases.rowsAtRisk)
  }

  let isInheriting = false
  async function inheritAll(): Promise<void> {
    isInheriting = true
    for (const folder of [formerState, state]) {
      if (folder)
        await inherit(folder, link, { booked: (...call) => leases.booked(...call), lost }).catch(() => {})
    }
    isInheriting = false
  }

  if (parts.isWanted && isWorkerd)
    unavailable('Leases need work in the background, which this runtime has none of.')
  return {
    leases: parts.isWanted && !isWorkerd ? leases : undefined,
    tendFiles() {
      files?.touch()
      if (!isInheriting) void inheritAll()
    },
  }
}
