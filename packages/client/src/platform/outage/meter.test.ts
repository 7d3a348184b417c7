import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { toRoutePattern } from '@apikee/protocol/routes'
import { beforeEach, expect, onTestFinished, test } from 'vitest'
import { Alarm } from '../../alarm.ts'
import { advance, connect, create, many, ownKey, platform } from '../../testing/server-mode.ts'
import { StateFolder } from './state-folder.ts'

const DAY = 86_400_000
const REPORT = { method: 'POST', url: '/reports' }
const pattern = toRoutePattern(['POST /reports'])
const limit = (name, remaining, fields = {}) => ({
  name,
  owner: 'template',
  limit: 10,
  remaining,
  window: 'day',
  resetAt: Date.now() + DAY,
  ...fields,
})
const admitted = async (apikee, key, request) =>
  (await many(20, () => apikee.validate(key, request))).filter(({ ok }) => ok).length

function told(apikee, key, { limits = [], ...verdict }, request = {}) {
  platform.decide = () => ({ success: !verdict.reason, quota: limits[0], limits, ...verdict })
  return apikee.validate(key, request)
}

function newFolder() {
  const stateDir = mkdtempSync(`${tmpdir()}/apikee-`)
  onTestFinished(() => rmSync(stateDir, { recursive: true }))
  return stateDir
}

beforeEach(() => advance(0))

test('a limit on a route holds there alone, counts requests if it says so, and charges no other when it refuses', async () => {
  const [apikee, key] = [await connect(), ownKey()]
  await told(
    apikee,
    key,
    { limits: [limit('reports', 2, { pattern, counts: 'requests' }), limit('day', 10)] },
    REPORT,
  )
  await told(apikee, key, { limits: [limit('day', 9)] })
  await platform.stop()
  expect(await admitted(apikee, key, { ...REPORT, cost: 3 })).toBe(2)
  expect(await apikee.validate(key, { method: 'post', url: '//Reports/' })).toMatchObject({
    status: 429,
    quota: { name: 'reports', owner: 'template' },
    message: expect.stringContaining('"reports" of your plan'),
  })
  expect(await admitted(apikee, key, { url: '/reports' })).toBe(3)
})

test('a spent limit on a route holds after other routes were served in the outage', async () => {
  const [apikee, key] = [await connect(), ownKey()]
  await told(apikee, key, { reason: 'RATE_LIMITED', limits: [limit('reports', 0, { pattern })] }, REPORT)
  await told(apikee, key, { limits: [limit('day', 9)] })
  await platform.stop()
  expect((await apikee.validate(key)).ok).toBe(true)
  expect(await apikee.validate(key, REPORT)).toMatchObject({ status: 429, quota: { name: 'reports' } })
  expect(await admitted(apikee, key)).toBe(8)
})

test('a refusal for one route, key or cost refuses no other', async () => {
  const [apikee, key, capped] = [await connect(), ownKey(), ownKey()]
  await told(apikee, key, { reason: 'RATE_LIMITED', limits: [limit('reports', 0, { pattern })] }, REPORT)
  await told(apikee, capped, { reason: 'RATE_LIMITED', limits: [limit('cap', 0, { owner: 'key' })] })
  await told(apikee, key, { reason: 'OUT_OF_CREDITS', credits: 5 }, { cost: 50 })
  await platform.stop()
  expect([
    await admitted(apikee, key, REPORT),
    await admitted(apikee, capped),
    await admitted(apikee, key),
  ]).toEqual([0, 0, 5])
})

test('a limit that is lifted or made soft is forgotten, and a top-up lifts a 402', async () => {
  const [apikee, key] = [await connect(), ownKey()]
  const limits = [limit('reports', 0, { pattern }), limit('cap', 0, { owner: 'key' }), limit('day', 0)]
  await told(apikee, key, { limits, credits: 0 }, REPORT)
  await told(apikee, key, { reason: 'OUT_OF_CREDITS', credits: 0 })
  const verdict = await told(
    apikee,
    key,
    { limits: [limit('day', 0, { soft: true })], credits: 12, overage: 1 },
    REPORT,
  )
  expect(verdict).toMatchObject({ credits: 12, overage: 1 })
  await platform.stop()
  expect(await admitted(apikee, key, REPORT)).toBe(12)
})

test('a top-up is learnt although checks and settlements always overlap', async () => {
  const [apikee, key] = [await connect(), ownKey()]
  const earlier = await told(apikee, key, { credits: 0 })
  await Promise.all([told(apikee, key, { credits: 15 }), apikee.settle(earlier, 3)])
  await platform.stop()
  expect(await admitted(apikee, key)).toBe(15)
})

test('a second reopens, a lifetime never does, and a billing month ends on its own day', async () => {
  const apikee = await connect()
  advance(Date.parse('2031-01-20T00:00Z') - Date.now())
  const [second, total, month] = ['second', 'total', 'month'].map((tenant) => ownKey({ tenant }))
  await told(apikee, second, { limits: [limit('pace', 0, { window: 'second', resetAt: Date.now() + 1000 })] })
  await told(apikee, total, {
    limits: [limit('trial', 1, { window: 'total', resetAt: 253_402_300_799_999 })],
  })
  await told(apikee, month, { limits: [limit('month', 0, { window: 'month' })] })
  await platform.stop()
  advance(DAY + 500)
  expect(await Promise.all([second, total, month].map((key) => admitted(apikee, key)))).toEqual([10, 1, 10])
  expect((await apikee.validate(second)).retryAfter).toBe(1)
  expect(await apikee.validate(total)).not.toHaveProperty('retryAfter')
  expect((await apikee.validate(month)).quota.resetAt).toBe(Date.parse('2031-02-21T00:00Z'))
})

test('a bucket pays off its debt, refills evenly and holds no more than its size', async () => {
  const [apikee, key] = [await connect(), ownKey()]
  const bucket = { limit: 60, window: 'minute', burst: 5, resetAt: Date.now() + 8000 }
  await told(apikee, key, { limits: [limit('pace', 0, bucket)] })
  await platform.stop()
  expect((await apikee.validate(key)).retryAfter).toBe(4)
  advance(5000)
  expect(await admitted(apikee, key)).toBe(2)
  advance(DAY)
  expect(await admitted(apikee, key)).toBe(5)
})

test('settlements count, before an outage and in it, but not in a later window', async () => {
  const [apikee, prepaid, limited] = [await connect(), ownKey(), ownKey({ tenant: 'limited' })]
  await apikee.settle(await told(apikee, prepaid, { credits: 49 }), 41)
  const yesterdays = await told(apikee, limited, {
    limits: [limit('day', 9, { resetAt: Date.now() + 1000 })],
  })
  await platform.stop()
  await apikee.settle(await apikee.validate(prepaid, { cost: 9 }), 2)
  await apikee.settle(await apikee.validate(prepaid), 157)
  expect(await apikee.validate(prepaid, { cost: 0 })).toMatchObject({
    status: 402,
    reason: 'OUT_OF_CREDITS',
    credits: -150,
  })
  advance(1000)
  await apikee.settle(yesterdays, 8)
  expect(await admitted(apikee, limited)).toBe(10)
})

test('stateDir keeps limits by route, balances, and one count for a rotated pair', async () => {
  const stateDir = newFolder()
  const [old, successor, other, prepaid] = [ownKey(), ownKey(), ownKey(), ownKey({ tenant: 'prepaid' })]
  const first = await connect({ stateDir })
  const cap = (remaining) => limit('cap', remaining, { owner: 'key', countedFor: 'pair' })
  await told(first, old, { limits: [cap(6)] })
  await told(first, successor, { limits: [cap(5), limit('reports', 1, { pattern })] }, REPORT)
  await told(first, prepaid, { credits: 3 })
  await platform.stop()
  await first.validate(old)
  await first.close()
  const second = create({ stateDir })
  const counts = []
  for (const [key, request] of [[successor], [old], [other, REPORT], [other], [prepaid]])
    counts.push(await admitted(second, key, request))
  expect(counts).toEqual([4, 0, 1, 20, 3])
})

test('limits that release 0.2.0 saved still hold', async () => {
  const stateDir = newFolder()
  const saved = {
    limit: 10,
    remaining: 2,
    window: 'day',
    resetAt: Date.now() + DAY,
    heardAt: 9,
    openedAt: 0,
    drawnOn: false,
  }
  new StateFolder(stateDir, platform.options, new Alarm(undefined)).writeJson('limits-0123456789ab', [
    ['acme', { limits: [saved], at: Date.now() }],
  ])
  await platform.stop()
  expect(await admitted(create({ stateDir }), ownKey())).toBe(2)
})
