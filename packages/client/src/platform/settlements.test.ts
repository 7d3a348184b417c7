import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { beforeEach, expect, onTestFinished, test } from 'vitest'
import { Apikee } from '../index.ts'
import {
  connect,
  create,
  errors,
  eventually,
  hold,
  log,
  many,
  ownKey,
  platform,
  SECRET,
} from '../testing/server-mode.ts'

/** Each check's cost, by the platform's rules: it settles before it decides, and once. */
let booked: Map<string, { cost: number; isSettled?: boolean }>
const costs = () => [...booked.values()].map(({ cost }) => cost)
const unsettled = () => errors.filter(({ code }) => code === 'NOT_SETTLED').map(({ message }) => message)

beforeEach(() => {
  booked = new Map()
  platform.decide = ({ id, cost = 1 }) => {
    if (!booked.has(id)) booked.set(id, { cost })
    return { success: true }
  }
  platform.settle = ({ id, units }) => {
    const entry = booked.get(id)
    if (!entry || entry.isSettled) return entry ? 'ALREADY_SETTLED' : 'UNKNOWN_CHECK'
    booked.set(id, { cost: units, isSettled: true })
    return 'SETTLED'
  }
})

test('settle resolves when the platform has answered, and claims hide it', async () => {
  const apikee = await connect()
  const verdict = await apikee.validate(ownKey(), { cost: 5 })
  const release = hold()
  let isDone = false
  const settling = apikee.settle({ ...verdict }, 12).then(() => {
    isDone = true
  })
  await eventually(() => expect(platform.sent('settlements')).toHaveLength(1))
  expect(isDone).toBe(false)
  release()
  await settling
  expect([costs(), errors]).toEqual([[12], []])
  expect(Object.keys(verdict.claims)).not.toContain('settle')
})

test('settlements share an envelope with checks', async () => {
  const apikee = await connect()
  const verdicts = await many(5, () => apikee.validate(ownKey()))
  await many(5, (at) => Promise.all([verdicts[at].claims.settle(at), apikee.validate(ownKey())]))
  const sizes = platform
    .callsTo('/validate')
    .map(({ body }) => [body.checks.length, body.settlements?.length])
  expect(sizes).toEqual([
    [5, undefined],
    [5, 5],
  ])
})

test('a second amount, or one after a refund, is reported and not sent', async () => {
  const apikee = await connect()
  const [twice, refunded] = await many(2, () => apikee.validate(ownKey()))
  await Promise.all([7, 7, 9].map((units) => apikee.settle(twice, units)))
  await apikee.refund(refunded)
  await apikee.settle(refunded, 3)
  expect(platform.sent('settlements')).toMatchObject([{ units: 7 }])
  expect(unsettled()).toEqual([
    expect.stringMatching(/9 units.*ALREADY_SETTLED/),
    expect.stringMatching(/NOT_CHARGED/),
  ])
})

test.each([-1, 1.5, Number.NaN, 1_000_001, undefined, '3'])(
  '%s units are refused by name, in local mode too',
  async (units) => {
    for (const apikee of [await connect(), new Apikee({ secret: SECRET })]) {
      const verdict = await apikee.validate(ownKey())
      // Left unhandled, which would fail the run.
      apikee.settle(verdict, units)
      await expect(verdict.claims.settle(units)).rejects.toThrow(
        /^`units` must be a whole number from 0 to 1000000; got /,
      )
      await apikee.settle(verdict, 2)
    }
    expect(costs()).toEqual([2])
    expect(log.mock.calls.join()).toContain('`units` must be')
  },
)

test.each(['TOO_LATE', 'UNKNOWN_CHECK', 'NOT_CHARGED', 'ALREADY_SETTLED'])(
  '%s is reported',
  async (result) => {
    const apikee = await connect()
    platform.settle = () => result
    await apikee.settle(await apikee.validate(ownKey()), 4)
    expect(unsettled()).toEqual([expect.stringContaining(result)])
    expect(log).toHaveBeenCalledWith(expect.stringContaining(result))
  },
)

test('a platform that cannot settle is reported once', async () => {
  const apikee = await connect()
  platform.settle = undefined
  for (const units of [2, 3]) await apikee.settle(await apikee.validate(ownKey()), units)
  expect(unsettled()).toEqual([expect.stringMatching(/cannot settle.*Upgrade/)])
})

test('a settlement that is shed, or whose answer is lost, arrives later without an alarm', async () => {
  const apikee = await connect()
  const [shed, lost] = await many(2, () => apikee.validate(ownKey()))
  platform.intercept = (_call, _response, reply) =>
    reply({ code: 'BUSY', status: 503, error: 'Busy.', retryAfter: 1 }, 503)
  await apikee.settle(shed, 8)
  platform.intercept = () => false
  await apikee.flush()
  platform.intercept = ({ body }, response) => {
    platform.intercept = () => false
    body.settlements.map(platform.settle)
    return response.destroy()
  }
  await apikee.settle(lost, 9)
  expect([costs(), unsettled()]).toEqual([[8, 9], []])
})

test("an outage's settlements follow their checks, and close sends them", async () => {
  const apikee = await connect()
  const before = await apikee.validate(ownKey())
  await platform.stop()
  const [during, refunded, late] = await many(3, () => apikee.validate(ownKey()))
  await apikee.settle(before, 20)
  await apikee.settle(during, 30)
  await apikee.settle(refunded, 99)
  await apikee.refund(refunded)
  await platform.restart()
  await apikee.flush()
  await eventually(async () => expect((await apikee.validate(ownKey(), { cost: 0 })).degraded).toBe(false))
  void apikee.settle(late, 40)
  await apikee.close()
  expect([costs().filter(Boolean), unsettled()]).toEqual([[20, 30, 40], []])
})

test('another process sends the settlements that were left in stateDir', async () => {
  const stateDir = mkdtempSync(`${tmpdir()}/apikee-`)
  onTestFinished(() => rmSync(stateDir, { recursive: true }))
  const first = await connect({ stateDir })
  const before = await first.validate(ownKey())
  await platform.stop()
  await first.settle(before, 20)
  await first.settle(await first.validate(ownKey()), 30)
  await first.close()
  await platform.restart()
  await create({ stateDir }).close()
  expect([costs(), unsettled()]).toEqual([[20, 30], []])
  expect(platform.sent('settlements')).toHaveLength(2)
})
