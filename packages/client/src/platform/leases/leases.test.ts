import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { afterEach, beforeEach, expect, onTestFinished, test, vi } from 'vitest'
import { Alarm } from '../../alarm.ts'
import { StateFolder } from '../outage/state-folder.ts'
import { sizeOf, toCheck } from '../ticket.ts'
import { Leases } from './leases.ts'
import { LogFiles } from './log-files.ts'

beforeEach(() => void vi.useFakeTimers({ now: 0 }))
afterEach(() => vi.useRealTimers())

const pass = (ms) => vi.advanceTimersByTimeAsync(ms)
const wait = (ms) => new Promise((resolve) => setTimeout(resolve, ms))
const LOST = { message: 'no answer' }

/** An app, and a platform that grants all that it is asked for. `world` holds what can go wrong. */
function startApp({ requests = 100, lastsMs = 60_000, files = undefined } = {}) {
  const world = { jumpMs: 0, answerMs: 0, isAnswerLost: false, isLogDown: false, recalled: [] }
  const renewals = []
  const logged = []
  const clock = {
    now: () => Date.now(),
    wall: () => Date.now() + world.jumpMs,
    after(ms, run) {
      const timer = setTimeout(run, Math.max(0, ms))
      return () => clearTimeout(timer)
    },
  }
  const link = {
    async renew(request) {
      renewals.push(request)
      await wait(world.answerMs)
      if (world.isAnswerLost) throw LOST
      const grant = {
        requests,
        units: requests,
        lastsMs,
        keyId: 'id',
        chargedAt: 0,
        verdict: { success: true },
      }
      const offers = request.wants.map(() => ({ patterns: [], grant }))
      return { live: !request.end, recalled: world.recalled.splice(0), offers }
    },
    async log({ rows }) {
      if (world.isLogDown) throw LOST
      logged.push(...rows.ids)
      return { settled: [], unowned: 0 }
    },
  }
  const listener = { granted() {}, settled() {}, failed() {}, busy() {}, lost: vi.fn() }
  const leases = new Leases(clock, link, files, listener)
  const ticketOf = (key, request = {}) => {
    const check = toCheck(key, true, request, Date.now())
    return { check, bytes: sizeOf(check) }
  }
  return {
    world,
    renewals,
    logged,
    leases,
    listener,
    sent: (list) => renewals.flatMap((request) => request[list]),
    admits: (request?) => leases.admit(ticketOf('key', request)) !== undefined,
    /** Two requests that took the round trip. */
    meet(key = 'key', request = {}) {
      for (const _ of [1, 2]) leases.noteAdmitted(ticketOf(key, request))
    },
  }
}

async function startLeasing(terms?) {
  const app = startApp(terms)
  app.meet()
  await pass(10)
  expect(app.admits()).toBe(true)
  return app
}

test('a grant serves only its own address, and only what it has left', async () => {
  const app = await startLeasing({ requests: 4 })
  expect([{ ip: '192.0.2.1' }, { cost: 4 }, { cost: 3 }, {}].map(app.admits)).toEqual([
    false,
    false,
    true,
    false,
  ])
})

test.each([-60_000, 500])(
  'a jump of the wall clock by %i ms ends the session, and a new one follows',
  async (jumpMs) => {
    const app = await startLeasing()
    app.world.jumpMs = jumpMs
    expect(app.admits()).toBe(false)
    await pass(300)
    expect(app.renewals.at(-1)).toMatchObject({ end: true, returns: [{ requests: 1, units: 1 }] })
    app.meet()
    await pass(300)
    expect(app.admits()).toBe(true)
    expect(new Set(app.sent('session')).size).toBe(2)
  },
)

test('without answers it admits for less than the 2 seconds that the platform waits', async () => {
  const app = await startLeasing()
  app.world.isAnswerLost = true
  await pass(1500)
  expect(app.admits()).toBe(true)
  await pass(400)
  expect(app.admits()).toBe(false)
})

test('a session is timed from when its renewal left', async () => {
  const app = await startLeasing()
  app.world.answerMs = 1000
  await pass(1250)
  app.world.answerMs = 60_000
  await pass(600)
  expect(app.admits()).toBe(true)
  await pass(300)
  expect(app.admits()).toBe(false)
})

test('an answer that comes after the session has lapsed does not revive it', async () => {
  const app = await startLeasing()
  app.world.answerMs = 1700
  await pass(1950)
  expect(app.admits()).toBe(false)
  expect(app.renewals.at(-1)).toMatchObject({ end: true, returns: [{ requests: 1 }] })
})

test('a want whose answer was lost is given back unused, until the platform has confirmed that', async () => {
  const app = await startLeasing()
  app.world.isAnswerLost = true
  app.meet('other')
  await pass(300)
  app.world.isAnswerLost = false
  await pass(1000)
  const { grant } = app.sent('wants').find(({ key }) => key === 'other')
  expect(app.sent('returns').length).toBeGreaterThan(1)
  for (const returned of app.sent('returns')) expect(returned).toEqual({ grant, requests: 0, units: 0 })
  expect(app.renewals.at(-1).returns).toEqual([])
})

test('a recalled grant ends at once, and the next call says what was used', async () => {
  const app = await startLeasing()
  const [{ grant }] = app.sent('wants')
  app.world.recalled.push(grant)
  await pass(200)
  expect(app.admits()).toBe(false)
  expect(app.sent('returns')).toEqual([{ grant, requests: 1, units: 1 }])
})

test('a grant ends before its window does, and an idle app stops calling', async () => {
  const app = await startLeasing({ lastsMs: 1000 })
  await pass(950)
  expect(app.admits()).toBe(false)
  await pass(5000)
  expect(app.renewals.at(-1).end).toBe(true)
  expect(vi.getTimerCount()).toBe(0)
})

test('while the log is down it keeps a bounded number of rows, and then sends each once', async () => {
  const app = await startLeasing({ requests: 1_000_000 })
  app.world.isLogDown = true
  let admitted = 1
  while (admitted < 100_000 && app.admits()) admitted++
  expect(admitted).toBeLessThan(50_000)
  await pass(5000)
  app.world.isLogDown = false
  await pass(1000)
  expect([app.logged.length, new Set(app.logged).size]).toEqual([admitted, admitted])
})

test('rows that close cannot send are reported', async () => {
  const app = await startLeasing()
  app.world.isLogDown = true
  await Promise.all([app.leases.close(), pass(10)])
  expect(app.listener.lost.mock.calls).toEqual([[1]])
})

test.each([
  ['callers', 5000, '', 4000],
  ['bytes', 3000, 'k'.repeat(4000), 2500],
])('its holdings are bounded in %s, and make room when idle', async (_name, callers, padding, most) => {
  const app = startApp()
  for (let caller = 0; caller < callers; caller++) app.meet(padding + caller)
  await pass(10_000)
  expect(app.sent('wants').length).toBeLessThanOrEqual(most)
  expect(app.sent('wants').length).toBeGreaterThan(most * 0.9)
  await pass(15_000)
  expect(app.sent('returns')).toHaveLength(app.sent('wants').length)
  app.meet()
  await pass(300)
  expect(app.admits()).toBe(true)
})

test.each([
  ['is admitted, if no other process has claimed the files', false],
  ['takes the round trip, if another has', true],
])('a request whose session lapses while its row is written %s', async (_, isClaimed) => {
  const root = mkdtempSync(`${tmpdir()}/apikee-leases-`)
  onTestFinished(() => rmSync(root, { recursive: true }))
  const folder = new StateFolder(root, { serverKey: 'key', projectEnv: 'shop' }, new Alarm(undefined))
  const app = await startLeasing({ files: new LogFiles(folder) })
  vi.spyOn(folder, 'append').mockImplementationOnce(() => {
    vi.setSystemTime(Date.now() + 5000)
    if (isClaimed) folder.remove(folder.list('lease-')[0])
    return true
  })
  expect(app.admits()).toBe(!isClaimed)
  await pass(1000)
  expect(app.logged).toHaveLength(isClaimed ? 1 : 2)
})
