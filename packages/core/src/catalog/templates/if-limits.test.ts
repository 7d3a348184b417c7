import { afterAll, expect, test } from 'vitest'
import { createTestPlatform } from '../../testing/index.ts'
import { createShop } from '../../testing/shop.ts'

const home = await createTestPlatform()
afterAll(home.close)

test.for(['template', 'client', 'key'] as const)(
  'of several who read the limits of a %s and write at once, one wins and the others are told',
  async (noun) => {
    const shop = await createShop(home)
    const { clientId, keyId } = await shop.addClient()
    const ref = { template: { templateId: shop.templateId }, client: { clientId }, key: { keyId } }[noun]
    const update = (changes: object) => shop.run(`${noun}.update`, { ...ref, ...changes } as never)
    const until = new Date(home.clock.now() + 1000).toISOString()
    const first = { name: 'first', limit: 1, per: 'day', routes: ['/a/*'], alertAt: [90, 50], until }
    const { limits: read } = await update({ limits: [first], ifLimits: [] })
    home.clock.advance(2000)

    const results = await Promise.allSettled(
      ['a', 'b', 'c'].map((name) =>
        update({ name, ifLimits: read, limits: [...read, { name, limit: 5, per: 'day' }] }),
      ),
    )
    const outcomes = results.map((each) => (each.status === 'fulfilled' ? 'OK' : each.reason.code))
    expect(outcomes.toSorted()).toEqual(['CONFLICT', 'CONFLICT', 'OK'])
    const name = 'abc'[outcomes.indexOf('OK')]
    expect(await update({})).toMatchObject({ name, limits: [{ name: 'first' }, { name }] })
  },
)
