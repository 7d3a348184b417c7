import { CLIENTS, clientOf, FIRST_LIMITS } from '../cast.ts'
import { type Grant, type History, isGranted, isServed, type Life, type Span } from '../history.ts'
import { BACKLOG_MS } from './books.ts'
import { outOfReach, stranded, unusedOf } from './leases.ts'
import type { Breach, Placed } from './outages.ts'

/** The limits that may have been in force at some time in a span. */
type Limits = (span: Span) => number[]

function limitsOf({ changes }: History, client: string): Limits {
  const settings = [
    { from: -Infinity, to: -Infinity, limit: FIRST_LIMITS[client] as number },
    ...changes.flatMap((change) => (change.kind === 'setLimit' && change.client === client ? [change] : [])),
  ]
  return (span) =>
    settings
      .filter(({ from }, place) => from <= span.to && (settings[place + 1]?.to ?? Infinity) >= span.from)
      .map(({ limit }) => limit)
}

export function* judgeLimits(history: History, calls: Placed[]): Generator<Breach> {
  for (const client of CLIENTS) {
    const own = calls.filter((call) => clientOf(call.key) === client).sort((a, b) => a.to - b.to)
    const limits = limitsOf(history, client)
    const grants = history.grants.filter((grant) => grant.client === client)
    yield* noMore(own, limits)
    yield* noFewer(own, limits, grants)
    yield* withinWhatWasLeft(own, limits, grants)
    yield* exactAtTheEnd(history, client, own, limits, grants)
  }
}

/**
 * Of the first N admissions to be answered, the last to be decided found the others counted. It was decided after
 * all of them had begun, so a limit of N or more was in force at some time from then until the Nth answer.
 */
function* noMore(calls: Placed[], limits: Limits): Generator<Breach> {
  let from = -Infinity
  for (const [before, call] of calls
    .filter((each) => isServed(each) && !(each.degraded && each.outage))
    .entries()) {
    from = Math.max(from, call.from)
    const limit = Math.max(...limits({ from, to: call.to }))
    if (before >= limit) {
      yield { rule: 'admitted past the limit', call, detail: `number ${before + 1} at a limit of ${limit}` }
    }
  }
}

/** A call whose verdict may have been lost can hold a unit until its app has told the platform what it answered. */
function* noFewer(calls: Placed[], limits: Limits, grants: Grant[]): Generator<Breach> {
  const mayHoldUnit = (call: Placed): boolean =>
    isServed(call) || call.status === undefined || call.status === 503 || call.outage !== undefined
  const holders = calls.filter(mayHoldUnit).sort((a, b) => a.from - b.from)
  let begun = 0
  /** Until it has sent a client's usage from an outage, an app still judges that client by itself. */
  const owesUntil = new Map<Life, number>()
  for (const call of calls) {
    if (call.degraded && call.outage) owesUntil.set(call.life, call.outage.to + BACKLOG_MS)
    else if (isGranted(call) && !call.outage) owesUntil.delete(call.life)
    if (call.status !== 429) continue
    const isOwn = call.outage || call.from < (owesUntil.get(call.life) ?? -Infinity)
    while ((holders[begun]?.from ?? Infinity) <= call.to) begun++
    // An app in an outage goes by what was left beside the grants, whenever it last heard.
    const held = isOwn ? grants.filter(({ from }) => from < call.to) : outOfReach(grants, call)
    const used = begun - Number(mayHoldUnit(call)) + unusedOf(held)
    // In an outage an app goes by the limit that it last heard of.
    const limit = Math.min(...limits({ from: isOwn ? -Infinity : call.from, to: call.to }))
    if (used < limit)
      yield { rule: 'refused below the limit', call, detail: `at most ${used} of ${limit} used` }
  }
}

function* withinWhatWasLeft(calls: Placed[], limits: Limits, grants: Grant[]): Generator<Breach> {
  const told = new Map<Life, { at: number; limit: number; remaining: number; admitted: number }>()
  for (const call of calls) {
    // In an outage a 429 is the app's own, and may be answered while the calls that took the rest still wait.
    const isPlatformsWord = isServed(call) ? !call.degraded && !call.leased : !call.outage
    if (isPlatformsWord && call.quota) told.set(call.life, { ...call.quota, at: call.from, admitted: 0 })
    const last = told.get(call.life)
    if (!call.degraded || !call.outage || !last) continue
    // Before the outage, the answer to a report of usage may have told it of a higher limit.
    const raised = Math.max(last.limit, ...limits({ from: last.at, to: call.outage.from })) - last.limit
    // So may a grant, of units that had come back.
    const returned = grants.filter(({ from, to }) => from < call.from && to > last.at && to < call.from)
    if (++last.admitted > last.remaining + raised + unusedOf(returned)) {
      const detail = `number ${last.admitted} after it was told that ${last.remaining} were left`
      yield { rule: 'admitted more than was left in an outage', call, detail }
    }
  }
}

/** With nothing in doubt any more, a client gets exactly what its limit leaves beside the books. */
function* exactAtTheEnd(
  history: History,
  client: string,
  calls: Placed[],
  limits: Limits,
  grants: Grant[],
): Generator<Breach> {
  const late = calls.filter((call) => call.from > history.settledAt)
  const lateMarks = new Set(late.map((call) => call.mark))
  const booked = history.books.charged.filter(
    (entry) => entry.client === client && !lateMarks.has(entry.mark),
  )
  const [limit = 0] = limits({ from: Infinity, to: Infinity })
  const admitted = late.filter((call) => isServed(call) && !call.degraded).length
  const leftBeside = (held: Grant[]): number => Math.max(0, limit - booked.length - unusedOf(held))
  const refusals = late.filter((call) => call.status === 429)
  const held = new Set(refusals.flatMap((call) => outOfReach(grants, call)))
  if (admitted > leftBeside(stranded(grants, history.settledAt)) || admitted < leftBeside([...held])) {
    const detail = `${client} had ${booked.length} of ${limit} booked, and got ${admitted} more`
    yield { rule: 'the count differs from the books', detail }
  }
}
