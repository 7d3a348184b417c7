import { clientOf, isDormant } from './cast.ts'
import { type Call, type History, isGranted } from './history.ts'
import { type Breach, type Placed, placeCalls } from './oracle/outages.ts'
import type { Run } from './run.ts'

const EXAMPLES = 3

const isBanned = (call: Call): boolean => call.status === 401 || call.status === 403

/** What a run put to the test. A promise that no call came near was not shown to hold. */
export function tally(history: History): Record<string, number> {
  const calls = placeCalls(history)
  const count = (test: (call: Placed) => unknown): number => calls.filter(test).length
  const booked = new Set(history.books.charged.map(({ mark }) => mark))
  const refused = calls.filter((call) => call.status === 429 && call.to < history.settledAt)
  const limited = new Set(refused.map(({ key }) => clientOf(key)))
  return {
    admitted: count(isGranted),
    leased: history.books.charged.filter(({ leased }) => leased).length,
    'leased before a limit was reached': count((call) => call.leased && limited.has(clientOf(call.key))),
    'leased and lost in a kill': count((call) => call.leased && !booked.has(call.mark)),
    'at the limit': count((call) => call.status === 429 && !call.outage),
    banned: count((call) => isBanned(call) && !call.outage),
    'admitted degraded': count((call) => call.degraded),
    'at the limit in an outage': count((call) => call.status === 429 && call.outage),
    'dormant and banned in an outage': count((call) => isBanned(call) && call.outage && isDormant(call.key)),
    unavailable: count((call) => call.status === 503),
    unanswered: count((call) => call.status === undefined),
  }
}

/** Each rule that was broken with its first few cases, then the troubles that led up to them. Empty if none was. */
export function describeBreaches(breaches: Breach[], { startedAt, schedule, history }: Run): string {
  if (breaches.length === 0) return ''
  const time = (at: number): string => ((at - startedAt) / 1000).toFixed(2)
  const describe = ({ call, detail }: Breach): string => {
    if (!call) return `    ${detail}`
    const answer = [
      call.status ?? 'no answer',
      call.reason,
      call.degraded && 'degraded',
      call.leased && 'leased',
    ]
      .filter(Boolean)
      .join(' ')
    const when = `${time(call.from)}-${time(call.to)} s`
    return `    ${when}, app ${call.life.app}, key ${call.key}, ${call.mark}: ${answer}; ${detail}`
  }
  const rules = [...new Set(breaches.map(({ rule }) => rule))].flatMap((rule) => {
    const cases = breaches.filter((breach) => breach.rule === rule)
    cases.sort((a, b) => (a.call?.from ?? 0) - (b.call?.from ?? 0))
    return [`  ${rule}: ${cases.length}`, ...cases.slice(0, EXAMPLES).map(describe)]
  })

  const troubles = [
    ...history.faults,
    ...history.lives.filter((life) => life.killed).map(({ app, to }) => ({ kind: 'killApp', app, from: to })),
    ...schedule
      .filter(({ kind }) => ['flood', 'floodStaging', 'shiftClock', 'rename'].includes(kind))
      .map((step) => ({ ...step, from: startedAt + step.at })),
  ]
    .sort((a, b) => a.from - b.from)
    .map(({ from, to, kind, at: _at, ms: _ms, ...rest }) => {
      const fields = Object.entries(rest).map((field) => field.join(' '))
      return `    ${time(from)}${to ? `-${time(to)}` : ''} s, ${[kind, ...fields].join(', ')}`
    })
  return [...rules, '  What happened:', ...troubles].join('\n')
}
