import { NODES_OF_APP } from '../cast.ts'
import { type Call, type History, isGranted, type Life, overlaps, type Span } from '../history.ts'

/** The longest that a running app may take to notice that the platform is back: a probe may just have been lost. */
export const RECOVERY_MS = 8000

/** A call, and what its process was going through. */
export interface Placed extends Call {
  life: Life
  /** The latest outage that it met. */
  outage: Span | undefined
}

export interface Breach {
  rule: string
  call?: Placed
  detail: string
}

export function placeCalls(history: History): Placed[] {
  return history.lives.flatMap((life) => {
    const outages = outagesOf(history, life)
    return life.calls.map((call) => ({
      ...call,
      life,
      outage: outages.findLast((each) => overlaps(each, call)),
    }))
  })
}

/**
 * When a process could reach no working node. Floods, its own pauses, its clock and renames are not among the
 * causes. An outage is over for it once the platform has admitted a call that began after the repair.
 */
function outagesOf(history: History, life: Life): Span[] {
  return cutOffs(history, life.app)
    .filter((span) => overlaps(span, life))
    .map(({ from, to }) => {
      const back = life.calls.find((call) => call.from > to && isGranted(call))
      let latest = to + RECOVERY_MS
      for (const pause of pausesOf(history, life.app)) {
        if (overlaps(pause, { from: to, to: latest })) latest += pause.to - Math.max(pause.from, to)
      }
      return { from, to: Math.min(back?.to ?? latest, latest) }
    })
    .sort((a, b) => a.from - b.from)
}

/** A load balancer passes over a dead node, but not over a silent one. */
function cutOffs({ faults }: History, app: number): Span[] {
  const nodes = NODES_OF_APP[app] as number[]
  const silentOrCut = faults.filter((fault) =>
    'app' in fault
      ? fault.app === app && fault.kind !== 'pauseApp'
      : fault.kind === 'loseDatabase' || (fault.kind === 'pauseNode' && nodes.includes(fault.node)),
  )
  const allDead = nodes
    .map((node): Span[] => faults.filter((fault) => fault.kind === 'killNode' && fault.node === node))
    .reduce(intersect)
  return [...silentOrCut, ...allDead]
}

function intersect(these: Span[], those: Span[]): Span[] {
  return these
    .flatMap((a) => those.map((b) => ({ from: Math.max(a.from, b.from), to: Math.min(a.to, b.to) })))
    .filter(({ from, to }) => from <= to)
}

function pausesOf({ faults }: History, app: number): Span[] {
  return faults.filter((fault) => fault.kind === 'pauseApp' && fault.app === app)
}

/** Gives a test of whether a process ran and was connected for `ms` on end, at some time in a span. */
export function watchContact(history: History): (life: Life, span: Span, ms: number) => boolean {
  const gaps = new Map(
    history.lives.map((life) => [
      life,
      [...outagesOf(history, life), ...pausesOf(history, life.app)].sort((a, b) => a.from - b.from),
    ]),
  )
  return (life, span, ms) => {
    const end = Math.min(span.to, life.to)
    let since = Math.max(span.from, life.from)
    for (const gap of gaps.get(life) ?? []) {
      if (Math.min(gap.from, end) - since >= ms) return true
      since = Math.max(since, gap.to)
    }
    return end - since >= ms
  }
}

export function* judgeOutages(calls: Placed[]): Generator<Breach> {
  for (const call of calls) {
    if (call.degraded && !call.outage) {
      yield { rule: 'failed open outside an outage', call, detail: 'its app could reach a working node' }
    }
  }
}
