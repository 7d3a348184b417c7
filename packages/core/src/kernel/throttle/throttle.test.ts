import { expect, onTestFinished, test } from 'vitest'
import { outcomes } from '../../testing/accounts.ts'
import { createTestPlatform } from '../../testing/index.ts'
import { pruneThrottles, throttle } from './throttle.ts'

const times = <Item>(count: number, make: (index: number) => Item) =>
  Array.from({ length: count }, (_, index) => make(index))

test('a throttle admits exactly its maximum, and refusals do not prolong the wait', async () => {
  const a = await createTestPlatform()
  a.clock.set('2027-01-01T00:00:00Z')
  const b = await createTestPlatform({
    databaseUrl: a.databaseUrl,
    clock: a.clock,
    settings: { databasePoolSize: 1 },
  })
  onTestFinished(async () => void (await Promise.all([a.close(), b.close()])))

  const limit = { name: 'test', subject: 'one', max: 5, perMs: 60_000 }
  const codes = await outcomes(times(20, (index) => throttle((index % 2 ? a : b).platform, limit)))
  expect(codes.filter((code) => code === 'OK')).toHaveLength(5)
  await throttle(a.platform, { ...limit, subject: 'two' })
  await throttle(a.platform, { ...limit, name: 'other' })
  a.clock.advance(59_500)
  await pruneThrottles.run(a.platform)
  await expect(throttle(a.platform, limit)).rejects.toMatchObject({ code: 'THROTTLED', retryAfter: 1 })
  a.clock.advance(500)
  await throttle(a.platform, limit)
})
