import { setTimeout as sleep } from 'node:timers/promises'
import { type Stage, type StageOptions, setStage } from './actors/stage.ts'
import { APPS, CLIENTS, lastingKeyOf, ROOM_FOR_LEASES } from './cast.ts'
import { type History, isServed, now } from './history.ts'
import { judgeBooks } from './oracle/books.ts'
import { judgeGrants, stranded, unusedOf } from './oracle/leases.ts'
import { placeCalls } from './oracle/outages.ts'
import { makeSchedule, type Step } from './schedule.ts'

/** How long the apps get, once all is mended, to come back and to send what they owe. */
const SETTLE_MS = 30_000
/** What each client is allowed beyond its booked usage at the end. */
const LAST_ROOM = 5

/** A `script` is played in place of the seed's schedule. */
export type RunOptions = StageOptions & { seed: number } & (
    | { seconds: number }
    | { script(stage: Stage): Promise<void> }
  )

export interface Run {
  schedule: Step[]
  startedAt: number
  history: History
  /** What the nodes and the apps printed. */
  output: string
}

/** Plays a seed's schedule. The seed fixes what is done and when; how the processes interleave is up to the machine. */
export async function run(options: RunOptions): Promise<Run> {
  const cleanUps: (() => unknown)[] = []
  try {
    const stage = await setStage(options, (cleanUp) => cleanUps.unshift(cleanUp))
    const schedule = 'script' in options ? [] : makeSchedule(options.seed, options.seconds)
    const readHistory = async (settledAt: number): Promise<History> => {
      const books = await stage.operator.readBooks()
      const { grants = [], marks } = (await stage.grants?.read()) ?? {}
      for (const entry of books.charged) entry.leased = marks?.has(entry.mark)
      return {
        books,
        grants,
        lives: stage.apps.flatMap((app) => app.readLives()),
        faults: stage.faults,
        changes: stage.operator.changes,
        hasStateDir: options.stateDir ?? false,
        settledAt,
      }
    }

    for (const [client, by] of Object.entries(options.leases ? ROOM_FOR_LEASES : {})) {
      await stage.perform({ kind: 'moveLimit', client, by })
    }
    const startedAt = now()
    await play(
      stage,
      options.seed,
      'script' in options
        ? [options.script(stage)]
        : schedule.map((step) => sleep(step.at).then(() => stage.perform(step))),
    )
    const { books, grants } = await settle(stage, () => readHistory(Infinity))
    const settledAt = now()
    for (const client of CLIENTS) {
      const booked = books.charged.filter((entry) => entry.client === client).length
      const own = grants.filter((grant) => grant.client === client)
      await useUp(stage, client, booked + unusedOf(stranded(own, settledAt)))
    }
    for (const { code, stderr } of await Promise.all(stage.apps.map((app) => app.stop()))) {
      if (code !== 0) throw new Error(`An app ended with ${code}:\n${stderr}`)
    }
    const output = [...stage.nodes, ...stage.apps].map((each) => each.output()).join('\n')
    return { schedule, startedAt, history: await readHistory(settledAt), output }
  } finally {
    for (const cleanUp of cleanUps) await cleanUp()
  }
}

async function play(stage: Stage, seed: number, steps: Promise<unknown>[]): Promise<void> {
  const stopCalling = stage.callers.keepCalling(seed, stage.isCutOff)
  // Every step runs to its end even if one fails, so that no process is left stopped.
  const results = await Promise.allSettled(steps)
  await stopCalling()
  for (const result of results) if (result.status === 'rejected') throw result.reason
}

/** Nobody flushes: the apps must put the books right by themselves. If they do not, the oracle will say so. */
async function settle(stage: Stage, readHistory: () => Promise<History>): Promise<History> {
  const mendedAt = now()
  for (let areBack = false; ; await sleep(500)) {
    // A leased call reaches the books a little later, so the calls must end for the books to settle.
    if (!areBack) await Promise.all(APPS.map((app) => stage.callers.call(app, lastingKeyOf('large1'))))
    const history = await readHistory()
    const calls = placeCalls(history)
    const back = calls.filter((call) => call.from > mendedAt && isServed(call) && !call.degraded)
    areBack = new Set(back.map(({ life }) => life)).size === APPS.length
    const isSettled =
      areBack && judgeBooks(history, calls).next().done && judgeGrants(history, now()).next().done
    if (isSettled || now() > mendedAt + SETTLE_MS) return history
  }
}

/** Shows the platform's own count of a client, by calling until it is refused. */
async function useUp({ operator, callers }: Stage, client: string, charged: number): Promise<void> {
  await operator.setLimit(client, charged + LAST_ROOM)
  for (let calls = 0; calls < 4 * LAST_ROOM; calls++) {
    if ((await callers.call(calls % APPS.length, lastingKeyOf(client))) === 429) return
  }
}
