import {
  type Caller,
  type Correction,
  type Grant,
  type History,
  type Limit,
  NEVER,
  type Request,
} from './history.ts'

// The promises, in terms of what was seen from outside. This imports nothing of the product. A round trip is
// decided at some moment between two known times, so a count has a least and a most, and only what is wrong
// for every such moment is a breach.

export interface Breach {
  rule: 'exceeded' | 'refused' | 'forbidden' | 'log' | 'counters' | 'error'
  detail: string
}

const WINDOW_MS = { minute: 60_000, hour: 3_600_000, day: 86_400_000, total: NEVER }

type Measure = Pick<Limit, 'counts'>

export function judge(history: History): Breach[] {
  const breaches = (rule: Breach['rule'], details: Iterable<string>) =>
    [...details].map((detail) => ({ rule, detail }))
  return [
    ...breaches('error', history.errors),
    ...breaches('exceeded', exceededLimits(history)),
    ...breaches('refused', needlessRefusals(history)),
    ...breaches('forbidden', forbiddenAdmissions(history)),
    ...breaches('log', wrongRows(history)),
    ...breaches('counters', wrongCounters(history)),
  ]
}

function isOf(of: Partial<Caller>, caller: Caller): boolean {
  return Object.entries(of).every(([field, value]) => caller[field as keyof Caller] === value)
}

function admitted(history: History, of: Partial<Caller>): Request[] {
  return [...history.requests.values()].filter((each) => each.reason === null && isOf(of, each))
}

const windowOf = ({ per }: Limit, at: number): number => Math.floor(at / WINDOW_MS[per])
const sum = <Item>(items: Item[], of: (item: Item) => number): number =>
  items.reduce((total, item) => total + of(item), 0)
const describe = ({ id, key, startedAt, grant }: Request): string =>
  `Request ${Number(id.slice(-12))} of "${key}" at ${new Date(startedAt).toISOString()}${grant ? ', under a lease,' : ''}`

/** What a request counts for, before its correction and after. */
function amounts({ counts }: Measure, { cost, correction }: Request): [number, number] {
  if (counts === 'units') return [cost, correction?.units ?? cost]
  return [1, correction && correction.kind !== 'settlement' ? 0 : 1]
}

function* exceededLimits(history: History): Iterable<string> {
  for (const limit of history.limits.filter(({ isSoft }) => !isSoft)) {
    const counted = admitted(history, limit.of)
      .filter(({ startedAt, endedAt }) => windowOf(limit, startedAt) === windowOf(limit, endedAt))
      .sort((a, b) => a.endedAt - b.endedAt)
    let count = { window: 0, plain: 0, corrected: [] as Request[] }
    for (const request of counted) {
      const { startedAt, endedAt } = request
      const [amount] = amounts(limit, request)
      const window = windowOf(limit, endedAt)
      if (window !== count.window) count = { window, plain: 0, corrected: [] }
      if (request.correction) count.corrected.push(request)
      else count.plain += amount
      const corrected = sum(count.corrected, (each) => {
        const [before, after] = amounts(limit, each)
        const { begunAt, settledAt } = each.correction as Correction
        return (after < before ? begunAt <= endedAt : settledAt < startedAt) ? after : before
      })
      const least = count.plain + corrected
      const size = limit.sizes.findLast(({ returnedAt }) => returnedAt < startedAt)?.size as number
      if (amount > 0 && least > size)
        yield `${describe(request)} took "${limit.label}" to ${least} of ${size}.`
    }
  }
}

/**
 * Gives the least room that a limit may have had between two times. Only what was served takes room, and what a
 * lapsed session has not given back.
 */
function roomIn(history: History, limit: Limit): (startedAt: number, endedAt: number) => number {
  const served = admitted(history, limit.of)
  const grants = [...unspent(history)].filter(([grant]) => isOf(limit.of, grant))

  function mostUsed(window: number, startedAt: number, endedAt: number): number {
    const mayCount = (from: number, to: number): boolean =>
      from <= endedAt && windowOf(limit, from) <= window && window <= windowOf(limit, to)
    const used = sum(served, (each) => {
      if (!mayCount(each.startedAt, each.endedAt)) return 0
      const [before, after] = amounts(limit, each)
      if (!each.correction) return before
      // One that is dated in a window and counted in the next keeps its cost there.
      const isSure = each.correction.bookedAt < startedAt && windowOf(limit, each.startedAt) === window
      return (after > before ? each.correction.begunAt <= endedAt : isSure) ? after : before
    })
    const stranded = sum(grants, ([{ session, askedAt, grantedAt, returnedAt }, rest]) => {
      if (returnedAt < startedAt || !mayCount(askedAt, grantedAt)) return 0
      return (history.liveUntil.get(session) as number) <= endedAt ? rest[limit.counts] : 0
    })
    return used + stranded
  }

  const known = new Map<string, number>()
  return (startedAt, endedAt) => {
    const span = `${startedAt} ${endedAt}`
    if (!known.has(span)) {
      const size = limit.sizes.findLast(({ begunAt }) => begunAt <= endedAt)?.size as number
      const windows = [...new Set([windowOf(limit, startedAt), windowOf(limit, endedAt)])]
      known.set(span, size - Math.max(...windows.map((window) => mostUsed(window, startedAt, endedAt))))
    }
    return known.get(span) as number
  }
}

function* needlessRefusals(history: History): Iterable<string> {
  const rooms = history.limits.map((limit) => ({ limit, room: roomIn(history, limit) }))
  for (const request of history.requests.values()) {
    const { reason, overage, startedAt, endedAt } = request
    if (reason === 'RATE_LIMITED' || overage) {
      // Overage was served, so it has taken its room already.
      const spent = rooms.find(
        ({ limit, room }) =>
          limit.isSoft === !reason &&
          isOf(limit.of, request) &&
          room(startedAt, endedAt) < (reason ? amounts(limit, request)[0] : 0),
      )
      if (spent) history.count(`limits reached: ${spent.limit.label}`)
      else yield `${describe(request)} ${reason ? 'was refused' : 'was overage'} while units were left.`
    } else if (reason !== null) {
      const isBanned = history.bans.some(
        (ban) =>
          ban.reason === reason &&
          isOf(ban.of, request) &&
          ban.begunAt <= endedAt &&
          startedAt <= ban.undone.returnedAt,
      )
      if (!isBanned) yield `${describe(request)} was refused as ${reason} without cause.`
    }
  }
}

function unspent({ grants, requests }: History): Map<Grant, Record<Limit['counts'], number>> {
  const left = new Map([...grants.values()].map((each) => [each, { ...each }]))
  for (const { grant, cost, isWithdrawn } of requests.values()) {
    const rest = grant && !isWithdrawn ? left.get(grants.get(grant) as Grant) : undefined
    if (rest) Object.assign(rest, { requests: rest.requests - 1, units: rest.units - cost })
  }
  return left
}

function* forbiddenAdmissions(history: History): Iterable<string> {
  for (const { label, of, returnedAt, undone } of history.bans) {
    for (const request of admitted(history, of)) {
      if (request.startedAt > returnedAt && request.endedAt < undone.begunAt)
        yield `${describe(request)} was admitted ${Math.ceil(request.startedAt - returnedAt)} ms after its ${label}.`
    }
  }
}

/** Whether a crash may have taken its row, or its correction, before the platform had it. */
const mayLackRow = ({ isOrphan, isSent }: Request): boolean => isOrphan === true && !isSent
const mayLackCorrection = ({ isOrphan, correction }: Request): boolean =>
  isOrphan === true && correction?.bookedAt === NEVER

function* wrongRows(history: History): Iterable<string> {
  const { rows, usage } = history.books
  const entries = new Map<string, string[]>()
  for (const { id, reason, cost } of rows) {
    if (!history.requests.has(id)) yield `The row ${id} is of no request.`
    entries.set(id, [...(entries.get(id) ?? []), reason ?? `cost ${cost}`])
  }
  for (const request of history.requests.values()) {
    const { id, reason, cost, correction } = request
    const first = reason ?? `cost ${cost}`
    const corrected = { refund: 'INSUFFICIENT_SCOPE', replaced: '', settlement: `cost ${correction?.units}` }
    const allowed = [correction ? corrected[correction.kind] : first]
    if (mayLackCorrection(request)) allowed.push(first)
    if (mayLackRow(request)) allowed.push('')
    const found = entries.get(id)?.join(' and ') ?? ''
    if (!allowed.includes(found)) yield `${describe(request)} is logged as "${found}", not "${allowed[0]}".`
    else if (found === '' && allowed[0] !== '') history.count('rows lost in a crash')
  }
  const units = sum(rows, ({ reason, cost }) => (reason ? 0 : cost))
  if (usage.total !== rows.length || usage.units !== units)
    yield `Usage shows ${usage.total} requests and ${usage.units} units, the log ${rows.length} and ${units}.`
}

/** They equal what was served. Only a crash without a `stateDir` leaves more: its grants' rest. */
function* wrongCounters(history: History): Iterable<string> {
  const kept = [...unspent(history)].filter(([{ returnedAt }]) => returnedAt === NEVER)
  for (const counter of history.books.counters) {
    const { label, of, counts, used } = counter
    const stranded = sum(kept, ([grant, rest]) => (isOf(of, grant) ? rest[counts] : 0))
    const [least, most] = [Math.min, Math.max].map((bound) =>
      sum(admitted(history, of), (request) => {
        const [before, after] = amounts(counter, request)
        return mayLackCorrection(request) ? bound(before, after) : after
      }),
    ) as [number, number]
    if (used < least + stranded || used > most + stranded)
      yield `"${label}" counts ${used}, but ${least} to ${most} were served and ${stranded} are stranded.`
  }
}
