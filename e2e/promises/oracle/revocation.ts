import { clientOf } from '../cast.ts'
import { type History, isServed, overlaps, type Span } from '../history.ts'
import { type Breach, type Placed, watchContact } from './outages.ts'

/** How far an app's deny list may lag behind the platform. */
export const DENY_LIST_MS = 5000

/** A revocation, or a suspension up to its end. */
interface Ban {
  name: string
  covers(key: string): boolean
  certain: Span
  possible: Span
}

function bansOf({ changes }: History): Ban[] {
  return changes.flatMap((change, place): Ban[] => {
    if (change.kind !== 'revoke' && change.kind !== 'suspend') return []
    const isRevocation = change.kind === 'revoke'
    const lifted = isRevocation
      ? undefined
      : changes.slice(place).find((later) => later.kind === 'reactivate' && later.client === change.client)
    return [
      {
        name: isRevocation ? 'revoked' : 'suspended',
        covers: (key) => (isRevocation ? key === change.key : clientOf(key) === change.client),
        certain: { from: change.to, to: lifted?.from ?? Infinity },
        possible: { from: change.from, to: lifted?.to ?? Infinity },
      },
    ]
  })
}

/** A banned key is refused, and no other is. */
export function* judgeRevocation(history: History, calls: Placed[]): Generator<Breach> {
  const bans = bansOf(history)
  const hadContact = watchContact(history)
  /** With a state folder, what an earlier process of the app had learnt counts too. */
  const mustKnow = (call: Placed, since: number): boolean =>
    history.lives
      .filter((life) => life === call.life || (history.hasStateDir && life.app === call.life.app))
      .some((life) => hadContact(life, { from: since, to: call.from }, DENY_LIST_MS))

  for (const call of calls) {
    if (call.status === undefined || call.status === 429 || call.status === 503) continue
    const own = bans.filter((ban) => ban.covers(call.key))
    if (isServed(call)) {
      const ban = own.find(({ certain }) => certain.from < call.from && call.to < certain.to)
      if (!ban) continue
      const detail = `${ban.name} ${Math.round(call.from - ban.certain.from)} ms before`
      if (!call.degraded || !call.outage) yield { rule: 'admitted a banned key', call, detail }
      else if (mustKnow(call, ban.certain.from)) yield { rule: 'forgot a ban in an outage', call, detail }
      continue
    }
    const mayHold = ({ possible }: Ban): boolean =>
      overlaps(possible, call) ||
      (call.outage !== undefined && possible.to < call.from && !mustKnow(call, possible.to))
    if (![401, 403].includes(call.status) || !own.some(mayHold)) {
      yield { rule: 'refused a good key', call, detail: 'it was neither revoked nor suspended' }
    }
  }
}
