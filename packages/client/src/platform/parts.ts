import { Alarm } from '../alarm.ts'
import type { Keyring } from '../keys/keyring.ts'
import type { ApikeeOptions } from '../options.ts'
import { isWorkerd } from '../runtime.ts'
import type { PlatformSettings, Settings } from '../settings.ts'
import { Announcer } from './announcer.ts'
import { Books } from './books.ts'
import { Channel } from './channel.ts'
import { Dispatcher } from './dispatcher.ts'
import { Health } from './health.ts'
import { Judge } from './judge.ts'
import { LearntSecrets } from './learnt-secrets.ts'
import { connectLeases } from './leases/connect.ts'
import type { Leases } from './leases/leases.ts'
import { Allowances } from './outage/allowances.ts'
import { Backlog } from './outage/backlog.ts'
import { DenyList } from './outage/deny-list.ts'
import { Follower } from './outage/follower.ts'
import { Spool } from './outage/spool.ts'
import { StateFolder } from './outage/state-folder.ts'
import { Settlements } from './settlements.ts'
import { conclude } from './ticket.ts'

export interface Parts {
  announcer: Announcer
  channel: Channel
  health: Health
  secrets: LearntSecrets
  backlog: Backlog
  dispatcher: Dispatcher
  books: Books
  allowances: Allowances
  judge: Judge
  follower: Follower | undefined
  leases: Leases | undefined
  tendLeaseFiles(): void
  /** Whether there is a deny list to follow or a state folder to keep. */
  hasBackgroundWork: boolean
}

/** Makes the parts of server mode, and connects them to each other. */
export function assemble(
  settings: Settings,
  platform: PlatformSettings,
  keyring: Keyring,
  onError: ApikeeOptions['onError'],
): Parts {
  const { stateDir, formerServerKey, projectEnv } = platform
  const folderOf = (serverKey: string | undefined): StateFolder | undefined =>
    stateDir && serverKey
      ? new StateFolder(stateDir, { serverKey, projectEnv }, new Alarm(onError))
      : undefined
  const state = folderOf(platform.serverKey)
  const formerState = state && folderOf(formerServerKey)
  const channel = new Channel(platform, settings.timeoutMs)
  const health: Health = new Health(channel, state, {
    failed: (failure, isOutage) => announcer.failed(failure, isOutage),
    succeeded: () => {
      announcer.clear()
      backlog.wake()
    },
  })
  const secrets = new LearntSecrets(channel, keyring, state, new Alarm(onError))
  const backlog: Backlog = new Backlog(channel, health, state && new Spool(state, formerState), {
    lost: (count) => announcer.lost(count),
    settled: (result, units) => settlements.heard(result, units),
    cannotSettle: () => settlements.cannotSettle(),
  })
  const announcer: Announcer = new Announcer({ settings, keyring, health, backlog }, onError)
  const allowances = new Allowances(backlog, state)
  const { leases, tendFiles } = connectLeases({
    isWanted: platform.leases,
    autoRegisterEndpoints: platform.autoRegisterEndpoints,
    channel,
    secrets,
    state,
    formerState,
    onError,
    granted: (sample, { verdict }) => judge.heardOfGrant(sample, verdict),
    settled: (result, units) => settlements.heard(result, units),
    lost: (count) => announcer.lost(count),
    isAway: () => !health.healthy,
    ending: (rows) => {
      if (rows + backlog.atRisk > 0) announcer.lost(rows + backlog.atRisk)
    },
  })
  const settlements: Settlements = new Settlements(
    {
      health,
      backlog,
      send: (settling) => dispatcher.enqueueSettling(settling),
      allowances,
      clock: channel.clock,
      leases,
    },
    onError,
  )
  const dispatcher: Dispatcher = new Dispatcher(channel, health, backlog, {
    heard: ({ secretsVersion, sharedQuota }, sentAt) => {
      judge.heardOfSharedLimit(sharedQuota, sentAt)
      return secrets.sync(secretsVersion)?.then((failure) => announcer.failed(failure, false))
    },
    answered: (ticket, verdict) => {
      conclude(ticket, judge.answered(ticket, verdict))
      // The platform would grant units that an outage's usage has already spent.
      if (verdict.success && ticket.payload && !backlog.owes) leases?.noteAdmitted(ticket)
    },
    shed: (ticket) => conclude(ticket, judge.shed(ticket)),
    unanswered: (ticket) => conclude(ticket, judge.unanswered(ticket)),
    settled: (settlings, results) => settlements.answered(settlings, results),
    postponed: (settling) => settlements.postponed(settling),
  })
  const books = new Books(dispatcher.outbox, backlog, health, leases)
  // An app that never fails open has no use for the list, and workerd runs nothing in the background.
  const denyList = platform.denyList && settings.failOpen && !isWorkerd ? new DenyList(state) : undefined
  const judge: Judge = new Judge({
    settings,
    keyring,
    clock: channel.clock,
    health,
    books,
    allowances,
    denyList,
    settle: (ticket, units) => settlements.settle(ticket, units),
  })
  const follower = denyList && new Follower(channel, denyList, secrets, new Alarm(onError))
  return {
    announcer,
    channel,
    health,
    secrets,
    backlog,
    dispatcher,
    books,
    allowances,
    judge,
    follower,
    leases,
    tendLeaseFiles: tendFiles,
    hasBackgroundWork: Boolean(denyList || state),
  }
}
