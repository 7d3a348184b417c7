import { CLIENTS, clientOf } from '../cast.ts'
import { type Books, type History, isServed } from '../history.ts'
import { judge } from './judge.ts'

const END = 1_000_000

/** A call that takes 10 ms, to the first process unless `life` says otherwise. */
export const call = (from: number, status: number | undefined, more = {}) => ({
  from,
  to: from + 10,
  key: 'small1.1',
  status,
  ...more,
})
export const degraded = (from: number, more = {}) => call(from, 200, { degraded: true, ...more })
export const change = (kind: string, from: number, more = {}) => ({ kind, from, to: from + 100, ...more })
export const limit = (from: number, value: number) =>
  change('setLimit', from, { client: 'small1', limit: value })
export const cut = (from: number, to: number) => ({ kind: 'refuse', app: 0, from, to })

/**
 * The rules that a made-up run breaks. Its books are true to its calls unless `tamper` changes the log, or
 * `usage` the figures of small1. Its limits end at 0, so that no calls are due after it has settled.
 */
export function brokenRules({
  calls = [],
  faults = [],
  changes = [],
  grants = [],
  lives = [{}],
  hasStateDir = false,
  tamper = (charged: Books['charged']) => charged,
  usage = {},
  lastLimit = 0,
}): string[] {
  const marked = calls.map((each, place) => ({ life: 0, mark: `/${place}`, ...each }))
  const charged = tamper(marked.filter(isServed).map(entryOf))
  const usageOf = (client: string) => ({
    admitted: charged.filter((entry) => entry.client === client).length,
    refused: marked.filter(
      ({ key, status, mark }) =>
        clientOf(key) === client &&
        status > 400 &&
        status < 500 &&
        !charged.some((each) => each.mark === mark),
    ).length,
    ...(client === 'small1' && usage),
  })
  const lastLimits = CLIENTS.map((client) =>
    change('setLimit', END - 200, { client, limit: client === 'small1' ? lastLimit : 0 }),
  )
  const history: History = {
    lives: lives.map((life, place) => ({
      ...{ app: 0, from: 0, to: Infinity, killed: false, ...life },
      calls: marked.filter((each) => each.life === place),
    })),
    faults,
    grants,
    changes: [...changes, ...lastLimits],
    books: { charged, usage: Object.fromEntries(CLIENTS.map((client) => [client, usageOf(client)])) },
    hasStateDir,
    settledAt: END,
  }
  return judge(history).map(({ rule }) => rule)
}

export const afterSettling = (status: number) => call(END + 100, status)

function entryOf({ mark, key, degraded = false }): Books['charged'][number] {
  return { mark, client: clientOf(key), degraded }
}
