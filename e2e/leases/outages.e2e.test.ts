import { join } from 'node:path'
import { afterEach, beforeEach, expect, onTestFinished, test, vi } from 'vitest'
import { start, tempFolder } from '../operations/operator.ts'
import { createTestDatabase } from '../support/platform.ts'
import { buildRelease } from '../support/release.ts'
import { createCaller, expectLoggedOnce, openStage, PATIENCE, startFront, useStage } from './stage.ts'

const stage = useStage()

beforeEach(() => void vi.spyOn(console, 'error').mockImplementation(() => {}))
afterEach(() => vi.restoreAllMocks())

test.each(['refuse', 'dropAnswer'] as const)(
  'when only the log fails (%s), leases end and every row arrives once afterwards',
  async (trouble) => {
    const front = await startFront(stage.server.url)
    const apikee = stage.connect({ serverUrl: front.url })
    const customer = await stage.addCustomer()
    const { call, served } = createCaller(customer.key)
    const callAndSettle = async () => (await call(apikee)).claims.settle(3)
    await customer.untilLeased(callAndSettle)

    front.trouble = (route) => (route.endsWith('/log') ? trouble : undefined)
    await vi.waitFor(async () => {
      await callAndSettle()
      expect([front.troubled > 0, await customer.countGrants()]).toEqual([true, 0])
    }, PATIENCE)
    // From here on nothing piles up in the app: the platform has each row before its request is served.
    for (let calls = 0; calls < 50; calls++) await callAndSettle()
    const direct = (await customer.rows()).filter(({ leased }) => !leased).map(({ path }) => path)
    expect(direct).toEqual(expect.arrayContaining(served.slice(-50)))

    front.trouble = () => undefined
    await vi.waitFor(() => expectLoggedOnce(customer, served), PATIENCE)
    await customer.untilLeased(callAndSettle)
    await apikee.close()
    await expectLoggedOnce(customer, served)
    expect(await customer.rows()).toMatchObject(served.map(() => ({ cost: 3 })))
    await customer.expectBalance()
  },
)

test('through a restart of the platform, the app fails open, loses nothing and leases again', async () => {
  const apikee = stage.connect({ failOpen: true })
  const customer = await stage.addCustomer()
  const { call, served } = createCaller(customer.key)
  await customer.untilLeased(() => call(apikee))
  await stage.server.stop()
  await vi.waitFor(async () => expect(await call(apikee)).toMatchObject({ degraded: true }), PATIENCE)
  await stage.server.restart()
  await vi.waitFor(() => expectLoggedOnce(customer, served), PATIENCE)
  await customer.untilLeased(() => call(apikee))
  await apikee.close()
  await expectLoggedOnce(customer, served)
  await customer.expectBalance()
})

test('a backup that was taken while units were held restores, and the app gives them back', async () => {
  const front = await startFront(stage.server.url)
  const apikee = stage.connect({ serverUrl: front.url })
  const customer = await stage.addCustomer()
  const { call } = createCaller(customer.key)
  await customer.untilLeased(() => call(apikee))
  front.trouble = () => 'refuse'
  const held = await customer.countGrants()
  const file = join(tempFolder(), 'leased.backup')
  expect(await stage.server.cli(['backup', file])).toMatchObject({ code: 0 })

  const databaseUrl = await createTestDatabase()
  expect(await stage.server.cli(['restore', file], { DATABASE_URL: databaseUrl })).toMatchObject({ code: 0 })
  await stage.useDatabase(databaseUrl)
  expect(await customer.countGrants()).toBe(held)
  front.trouble = () => undefined
  await customer.untilLeased(() => call(apikee))
  await stage.shop.rest('POST', `/key/${customer.keyId}/revoke`)
  expect(await call(apikee)).toMatchObject({ status: 401 })
  await apikee.close()
  await customer.expectBalance()
})

test('against release 0.1.0, every request takes the round trip, and the SDK says so once', async () => {
  const { command } = await buildRelease()
  const databaseUrl = await createTestDatabase()
  const old = await openStage(await start({ databaseUrl, command }), databaseUrl)
  onTestFinished(old.close)
  const onError = vi.fn()
  const apikee = old.connect({ onError })
  const { call, served } = createCaller((await old.addCustomer()).key)
  await vi.waitFor(async () => {
    await call(apikee)
    expect(onError).toHaveBeenCalled()
  }, PATIENCE)
  for (let calls = 0; calls < 100; calls++) expect(await call(apikee)).toMatchObject({ degraded: false })
  await apikee.close()
  expect(await old.shop.countLogs()).toBe(served.length)
  expect(onError.mock.calls).toMatchObject([[{ code: 'LEASES_UNAVAILABLE' }]])
  expect(vi.mocked(console.error).mock.calls).toEqual([[expect.stringContaining('Upgrade it to 0.4.0')]])
}, 600_000)
