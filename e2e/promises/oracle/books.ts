import { APPS, CLIENTS, clientOf } from '../cast.ts'
import { type History, isServed } from '../history.ts'
import { mayLoseRow } from './leases.ts'
import { type Breach, type Placed, watchContact } from './outages.ts'

/** A process that has been connected for this long has sent all that it owed from before. */
export const BACKLOG_MS = 10_000

/** The log and the usage show each call that was served once, and no other. */
export function* judgeBooks(history: History, calls: Placed[]): Generator<Breach> {
  const hadContact = watchContact(history)
  /** What the app had yet to tell the platform of this call may have died with it. */
  const mayBeUnsent = (call: Placed): boolean =>
    !history.hasStateDir &&
    call.life.killed &&
    !hadContact(call.life, { from: call.to, to: Infinity }, BACKLOG_MS)

  const byMark = new Map(calls.map((call) => [call.mark, call]))
  const booked = new Set<string>()
  for (const { mark, client, degraded } of history.books.charged) {
    const call = byMark.get(mark)
    if (!call || clientOf(call.key) !== client) {
      yield { rule: 'booked what was not served', call, detail: `${client} made no call ${mark}` }
    } else if (booked.has(mark)) {
      yield { rule: 'booked twice', call, detail: 'the log has it again' }
    } else if (isServed(call)) {
      if (degraded !== Boolean(call.degraded) && !(call.degraded && mayBeUnsent(call))) {
        yield { rule: 'booked with the wrong degraded flag', call, detail: `the log says ${degraded}` }
      }
    } else if (call.status !== undefined && !((call.status === 503 || call.outage) && mayBeUnsent(call))) {
      yield { rule: 'booked what was not served', call, detail: 'the log has it as admitted' }
    }
    booked.add(mark)
  }
  for (const call of calls) {
    if (!isServed(call) || booked.has(call.mark) || mayLoseRow(history, call, booked)) continue
    if (!(call.degraded && mayBeUnsent(call))) {
      yield { rule: 'lost usage', call, detail: 'the log does not have it as admitted' }
    }
  }
  yield* judgeUsage(history, calls, booked)
}

/** Refusals need not be logged one by one, but each that the platform gave is counted, and no call counts twice. */
function* judgeUsage({ books }: History, calls: Placed[], booked: Set<string>): Generator<Breach> {
  for (const client of CLIENTS) {
    const { admitted, refused } = books.usage[client] ?? { admitted: 0, refused: 0 }
    const logged = books.charged.filter((entry) => entry.client === client).length
    if (admitted !== logged) {
      yield {
        rule: 'usage differs from the log',
        detail: `${client}: ${admitted} admitted, ${logged} logged`,
      }
    }
    const own = calls.filter((call) => clientOf(call.key) === client)
    const others = own.filter((call) => !booked.has(call.mark))
    // An app that still owes a client's usage from an outage may refuse it by itself, and the platform never hears.
    const owedSince = APPS.map(
      (app) => own.find((call) => call.degraded && call.life.app === app)?.to ?? Infinity,
    )
    const certain = others.filter(
      ({ status, outage, life, to }) =>
        !outage && (status === 401 || status === 403 || (status === 429 && to < owedSince[life.app])),
    )
    if (refused < certain.length || refused > others.length) {
      const detail = `${client}: ${refused} counted, where ${certain.length} to ${others.length} were given`
      yield { rule: 'usage miscounts the refusals', detail }
    }
  }
}
