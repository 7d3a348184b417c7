import { beforeEach, expect, test } from 'vitest'
import {
  advance,
  connect,
  create,
  eventually,
  hold,
  many,
  ownKey,
  platform,
  UNAVAILABLE,
} from '../../testing/server-mode.ts'

const [MINUTE, DAY] = [60_000, 86_400_000]
const left = (remaining, limit, window, inMs) => ({ remaining, limit, window, resetAt: Date.now() + inMs })
const admitted = async (apikee, key, request) =>
  (await many(50, () => apikee.validate(key, request))).filter(({ ok }) => ok).length

async function told(apikee, key, quota) {
  platform.decide = () => ({ success: true, quota })
  await apikee.validate(key)
}

beforeEach(() => advance(0))

test('a process admits what was left, and then the limit in each later window', async () => {
  const apikee = await connect()
  await told(apikee, ownKey(), left(3, 10, 'minute', 20_000))
  await platform.stop()
  expect(await admitted(apikee, ownKey())).toBe(3)
  expect(await apikee.validate(ownKey())).toMatchObject({
    status: 429,
    retryAfter: 20,
    quota: { remaining: 0 },
  })
  expect(await admitted(apikee, ownKey(), { cost: 0 })).toBe(50)
  expect(await admitted(apikee, ownKey({ tenant: 'unseen' }))).toBe(50)
  advance(20_000 + 5 * MINUTE)
  expect([await admitted(apikee, ownKey(), { cost: 4 }), await admitted(apikee, ownKey())]).toEqual([2, 2])
  advance(MINUTE - 1)
  expect(await admitted(apikee, ownKey())).toBe(0)
})

test('it keeps to every limit that it was told of, and forgets one that was lifted', async () => {
  const apikee = await connect()
  const [key, upgraded] = [ownKey(), ownKey({ tenant: 'upgraded' })]
  await told(apikee, key, left(8, 100, 'day', DAY))
  await told(apikee, key, left(4, 5, 'minute', MINUTE))
  await told(apikee, upgraded, left(0, 5, 'minute', MINUTE))
  await told(apikee, upgraded, left(20, 1000, 'day', DAY))
  await platform.stop()
  expect([await admitted(apikee, key), await admitted(apikee, upgraded)]).toEqual([4, 20])
  advance(MINUTE)
  expect(await admitted(apikee, key)).toBe(3)
})

test('a month is followed by the next of the calendar', async () => {
  const apikee = await connect()
  advance(Date.parse('2031-01-31T12:00Z') - Date.now())
  await told(apikee, ownKey(), {
    remaining: 0,
    limit: 1,
    window: 'month',
    resetAt: Date.parse('2031-01-31T23:00Z'),
  })
  await platform.stop()
  advance(DAY)
  const key = ownKey()
  expect(await admitted(apikee, key)).toBe(1)
  expect((await apikee.validate(key)).quota.resetAt).toBe(Date.parse('2031-02-28T23:00Z'))
})

test("all clients share what was left of the environment's limit, and a refund returns to it", async () => {
  const apikee = await connect()
  platform.sharedQuota = left(3, 1000, 'day', DAY)
  await apikee.validate(ownKey())
  await platform.stop()
  await apikee.refund(await apikee.validate(ownKey()))
  const verdicts = await many(20, (index) => apikee.validate(ownKey({ tenant: `tenant ${index}` })))
  expect(verdicts.filter(({ ok }) => ok)).toHaveLength(3)
})

test('an answer that was overtaken does not raise what is left', async () => {
  const apikee = await connect()
  const release = hold()
  const slow = apikee.validate(ownKey())
  await eventually(() => expect(platform.sent('checks')).toHaveLength(1))
  platform.intercept = () => false
  await told(apikee, ownKey(), left(1, 10, 'day', DAY))
  platform.decide = () => ({ success: true, quota: left(2, 10, 'day', DAY) })
  release()
  await slow
  await platform.stop()
  expect(await admitted(apikee, ownKey())).toBe(1)
})

test('what an outage has spent is not admitted again while its usage is still on the way', async () => {
  const apikee = await connect()
  await told(apikee, ownKey(), left(3, 10, 'day', DAY))
  await platform.stop()
  expect(await admitted(apikee, ownKey())).toBe(3)
  const release = hold()
  const held = platform.intercept
  platform.intercept = ({ body }) => (body.checks.some(({ deferred }) => deferred) ? held() : false)
  await platform.restart()
  await eventually(() => expect(platform.sent('checks').at(-1).deferred).toBe(true))
  expect(await admitted(apikee, ownKey())).toBe(0)
  release()
  await apikee.flush()
  expect(await admitted(apikee, ownKey())).toBe(50)
})

test('failOpenFor ends fail-open, and starts anew with the next outage', async () => {
  const apikee = await connect({ failOpenFor: '10m' })
  for (let outage = 0; outage < 2; outage++) {
    await platform.stop()
    expect(await apikee.validate(ownKey())).toMatchObject({ ok: true, degraded: true })
    advance(10 * MINUTE - 1)
    expect(await apikee.validate(ownKey())).toMatchObject({ ok: true, degraded: true })
    advance(1)
    expect(await apikee.validate(ownKey())).toMatchObject(UNAVAILABLE)
    await platform.restart()
    await eventually(async () => expect((await apikee.validate(ownKey())).degraded).toBe(false))
  }
  for (const failOpenFor of ['600', 'soon', -1, true])
    expect(() => create({ failOpenFor })).toThrow(/failOpenFor/)
})
