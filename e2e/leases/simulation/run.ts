import { createHash } from 'node:crypto'
import { Leases } from '../../../packages/client/src/platform/leases/leases.ts'
import { openPool } from '../../../packages/core/src/kernel/database/connect.ts'
import { Random } from '../../support/random.ts'
import { App, type Arrival } from './app.ts'
import { readBooks } from './books.ts'
import { type Cast, type Customer, createCast, PATHS } from './cast.ts'
import { History, NEVER, type Request } from './history.ts'
import { Host } from './host.ts'
import { createNetwork } from './network.ts'
import { type Node, startNode } from './node.ts'
import { type Breach, judge } from './oracle.ts'
import { Owner } from './owner.ts'
import { Time } from './time.ts'
import { troublesOf } from './troubles.ts'

/** A minute and an hour end here, in the middle of each run. */
const TURN = Date.parse('2027-03-10T13:00:00Z')
const APPS = 3
const TICK_MS = 150
/** Longer than any message is under way, and than a dead process's files take to be found. */
const CALM_MS = 9000

export interface Options {
  seed: number
  /** Of traffic, in virtual time. */
  seconds?: number
  /** The only one that happens. */
  trouble?: string
  /** For a test of the oracle: the app's side with a fault, and a way to put one into the platform. */
  StateMachine?: typeof Leases
  tamper?(nodes: Node[]): unknown
}

export interface Result {
  breaches: Breach[]
  /** How often each thing happened. */
  counts: Record<string, number>
  /** Of all that happened, and when. */
  digest: string
}

/** Plays one seed on a database of its own. */
export async function simulate(options: Options): Promise<Result> {
  const { seed, seconds = 16, tamper } = options
  const random = new Random(`leases ${seed}`)
  const time = new Time(TURN - Math.floor(seconds * random.between(400, 600)))
  const history = new History()
  const nodes: Node[] = []
  try {
    while (nodes.length < 2) nodes.push(await startNode(time, random, nodes[0]?.databaseUrl))
    const first = nodes[0] as Node
    const { run, actor } = await first.createTeam()
    const cast = await createCast(run, random, history)
    await tamper?.(nodes)

    const endsAt = time.now + seconds * 1000
    const story = play({ ...options, time, random, history, nodes, cast, actor, endsAt })
    await time.runUntil(story, endsAt + 120_000)
    history.books = await readBooks(first.platform.pool, run, cast)
    return conclude(history)
  } finally {
    time.isExclusive = true
    await Promise.all(nodes.map((node) => node.close()))
    if (nodes[0]) await dropDatabase(nodes[0].databaseUrl)
  }
}

type Stage = Options & Parameters<typeof createNetwork>[0] & { cast: Cast; endsAt: number }

async function play(stage: Stage): Promise<void> {
  const { time, random, history, nodes, cast, actor, endsAt, StateMachine = Leases } = stage
  const call = createNetwork(stage)
  const owner = new Owner({ ...stage, change: (...change) => random.pick(nodes).change(actor, ...change) })
  const processes: App[] = []
  const places = Array.from({ length: APPS }, (_, index) => {
    const host = new Host(time, random)
    const disk = index === 0 ? new Map() : undefined
    function start(): App {
      const app = new App({ time, random, history, call, host, disk, StateMachine })
      processes.push(app)
      return app
    }
    const place = { host, disk, app: start(), restart }
    function restart(): void {
      place.app.crash()
      place.app = start()
    }
    return place
  })

  const changes: Promise<void>[] = []
  const change = (making: Promise<void>) =>
    changes.push(making.catch((error) => void history.errors.push(`A change failed: ${error}`)))
  async function repeat(rest: () => Promise<void>, step: () => unknown): Promise<void> {
    for (await rest(); time.now < endsAt; await rest()) await step()
  }
  await Promise.all([
    ...places.map((place) =>
      repeat(
        () => place.host.wait(random.between(0, 2 * TICK_MS)),
        () => place.app.receive(Array.from({ length: random.whole(1, 40) }, () => arrival(random, cast))),
      ),
    ),
    repeat(
      () => time.sleep(random.between(500, 5000)),
      () => change(random.next() < 0.5 ? owner.lowerLimit() : owner.ban()),
    ),
    // One trouble at a time, and often a change in the midst of it.
    repeat(
      () => time.sleep(random.between(500, 2500)),
      () => {
        const troubles = troublesOf(time, random, random.pick(places), random.pick(nodes).host)
        const [name, trouble] = random.pick(
          Object.entries(troubles).filter(([each]) => each === (stage.trouble ?? each)),
        )
        history.count(`troubles: ${name}`)
        if (random.next() < 0.8) change(time.sleep(random.between(0, 700)).then(() => owner.ban()))
        return trouble()
      },
    ),
  ])

  await Promise.all(changes)
  while (processes.some(({ unfinished }) => unfinished > 0)) await time.sleep(100)
  // What fails here, an app that lives on sends again by itself.
  await Promise.all(places.map(({ app }) => app.release()))
  const isAtRest = (): boolean =>
    !places.some(({ disk }) => disk?.size) && ![...history.requests.values()].some(isOnItsWay)
  for (let rounds = 0; rounds < 4 && !isAtRest(); rounds++) await time.sleep(CALM_MS)
  await time.sleep(CALM_MS)
}

function isOnItsWay({ grant, isOrphan, isSent, isWithdrawn, correction }: Request): boolean {
  return !isOrphan && !isWithdrawn && ((grant !== undefined && !isSent) || correction?.bookedAt === NEVER)
}

/** The second key and the second address are rare, so their units lie unused when a limit is reached. */
function arrival(random: Random, { customers }: Cast): Arrival {
  const rarely = (): number => (random.next() < 0.1 ? 1 : 0)
  const place = 2 * random.whole(0, customers.length / 2 - 1) + rarely()
  const { client, key, rawKey, ips } = customers[place] as Customer
  const cost = random.next() < 0.8 ? 1 : random.next() < 0.02 ? 45 : random.pick([0, 2, 2, 3, 5])
  return { client, key, rawKey, ip: ips[rarely()] as string, path: random.pick(PATHS), cost }
}

function conclude(history: History): Result {
  const breaches = judge(history)
  const requests = [...history.requests.values()]
  const grants = [...history.grants.values()]
  const count = <Item>(what: string, items: Item[], test: (item: Item) => unknown): void =>
    history.count(what, items.filter(test).length)
  count('requests', requests, () => true)
  count('requests admitted', requests, ({ reason }) => reason === null)
  count('requests admitted under a lease', requests, ({ grant }) => grant)
  count('grants', grants, () => true)
  count('grants recalled', grants, ({ isRecalled }) => isRecalled)
  count('sessions lapsed with grants', [...history.liveUntil], ([id, until]) =>
    grants.some(({ session, returnedAt }) => session === id && returnedAt > until),
  )
  // The ids of grants and sessions are the app's own random choice.
  const text = JSON.stringify(
    [requests, grants, history.bans, history.limits, history.books],
    (name, value) => (name === 'grant' || name === 'session' ? Boolean(value) : value),
  )
  return { breaches, counts: history.counts, digest: createHash('sha256').update(text).digest('hex') }
}

async function dropDatabase(url: string): Promise<void> {
  const admin = openPool(process.env.APIKEE_TEST_POSTGRES_URL as string, { size: 1, queryTimeout: 0 })
  await admin`drop database ${admin(new URL(url).pathname.slice(1))} with (force)`.finally(() => admin.end())
}
