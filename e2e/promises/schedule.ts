import { Random } from '../support/random.ts'
import { APPS, CLIENTS, keysOf, lastingKeyOf, NODES } from './cast.ts'

export type Cut = 'refuse' | 'stall' | 'dropAnswers'

export type Act =
  | { kind: 'flood'; key: string; callsPerApp: number }
  | { kind: 'floodStaging' | 'pauseNode' | 'killNode'; node: number; ms: number }
  | { kind: 'pauseApp' | 'killApp' | Cut; app: number; ms: number }
  | { kind: 'shiftClock'; app: number; minutes: number }
  | { kind: 'rename'; type: string }
  | { kind: 'revoke'; key: string }
  | { kind: 'suspend'; client: string; ms: number }
  | { kind: 'moveLimit'; client: string; by: number }

/** `at` is in milliseconds from the start. */
export type Step = Act & { at: number }

/** Each round has every kind of trouble once, in an order of its own. */
const ROUND_MS = 24_000
/** Time for the apps to meet their clients, and to hear of the first revocations. */
const CALM_MS = 6000

export function makeSchedule(seed: number, seconds: number): Step[] {
  const random = new Random(`schedule ${seed}`)
  const steps = [...troubles(random, seconds * 1000), ...changes(random, seconds * 1000)]
  return steps.sort((a, b) => a.at - b.at)
}

function* troubles(random: Random, endMs: number): Generator<Step> {
  for (let start = CALM_MS; start < endMs; start += ROUND_MS) {
    const round = random.shuffle(dealRound(random, start))
    for (const [place, steps] of round.entries()) {
      const at = start + Math.floor((place * ROUND_MS) / round.length) + random.whole(0, 1000)
      if (at < endMs) yield* steps.map((step) => ({ ...step, at: at + step.at }))
    }
  }
}

/** Steps that belong together are timed from the first of them. */
function dealRound({ whole, pick }: Random, round: number): Step[][] {
  /** The flooder is first given some room, so that its calls race for it. */
  const flood = (at: number): Step[] => [
    { at: at - 500, kind: 'moveLimit', client: 'flooder', by: whole(50, 300) },
    { at, kind: 'flood', key: lastingKeyOf('flooder'), callsPerApp: whole(1000, 3000) },
  ]
  const cutOff = pick(APPS)
  // A silence must outlast the SDK's timeout and then its probe's to become an outage. Some are shorter.
  const silence = (): number => whole(2000, 9000)
  return [
    flood(0),
    [{ at: 0, kind: 'floodStaging', node: pick(NODES), ms: whole(1500, 3000) }, ...flood(500)],
    [{ at: 0, kind: 'pauseApp', app: pick(APPS), ms: whole(3200, 7000) }],
    [{ at: 0, kind: 'pauseNode', node: pick(NODES), ms: silence() }],
    [{ at: 0, kind: 'killNode', node: pick(NODES), ms: whole(0, 2000) }],
    [{ at: 0, kind: 'killApp', app: pick(APPS), ms: whole(0, 500) }],
    [{ at: 0, kind: 'refuse', app: pick(APPS), ms: whole(1500, 3000) }, ...flood(700)],
    [{ at: 0, kind: 'stall', app: pick(APPS), ms: silence() }],
    [{ at: 0, kind: 'dropAnswers', app: pick(APPS), ms: silence() }],
    [
      { at: 0, kind: 'refuse', app: cutOff, ms: whole(4000, 5000) },
      { at: whole(1000, 2000), kind: 'killApp', app: cutOff, ms: 0 },
    ],
    [{ at: 0, kind: 'shiftClock', app: pick(APPS), minutes: whole(6, 30) }],
    [{ at: 0, kind: 'shiftClock', app: pick(APPS), minutes: -whole(6, 30) }],
    [{ at: 0, kind: 'rename', type: `live${round}` }],
  ]
}

/** What an operator does meanwhile. */
function* changes({ whole, pick, shuffle }: Random, endMs: number): Generator<Step> {
  const revocable = shuffle(CLIENTS.flatMap((client) => keysOf(client).slice(1)))
  // Two thirds at most, at an even pace, so that a long run still has keys to serve and to revoke at its end.
  const revocations = Math.min(Math.floor((revocable.length * 2) / 3), Math.ceil(endMs / 1000))
  for (const [place, key] of revocable.slice(0, revocations).entries()) {
    yield { at: Math.floor((place * endMs) / revocations), kind: 'revoke', key }
  }
  yield { at: 0, kind: 'revoke', key: keysOf('dormant')[1] as string }

  for (let at = whole(0, 1000); at < endMs; at += whole(500, 2000)) {
    yield { at, kind: 'moveLimit', client: pick(['flooder', 'small1', 'small2']), by: whole(-60, 150) }
  }
  for (const client of ['small2', 'large2', 'dormant']) {
    for (let at = whole(0, 10_000); at < endMs; at += whole(5000, 15_000)) {
      const ms = Math.min(whole(500, 12_000), endMs - at)
      yield { at, kind: 'suspend', client, ms }
      at += ms
    }
  }
}
