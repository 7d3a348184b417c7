import { eq } from 'drizzle-orm'
import { afterAll, beforeAll, beforeEach, describe, expect, test } from 'vitest'
import { environments } from '../../catalog/environments/schema.ts'
import { events } from '../../kernel/events/schema.ts'
import { createTestPlatform, type TestPlatform } from '../../testing/index.ts'
import { createShop, reasonsOf } from '../../testing/shop.ts'
import { pruneFraud } from './prune.ts'
import { fraudAddressStates, fraudAlerts, fraudBlocks, fraudKeyStates } from './schema.ts'

const MINUTE = 60_000
const HOME = '198.51.100.1'
const THIEF = '203.0.113.9'
let a: TestPlatform
let b: TestPlatform
let statements = 0

beforeAll(async () => {
  a = await createTestPlatform({ onQuery: (text) => (statements += Number(text.includes('fraud_'))) })
  b = await createTestPlatform({ databaseUrl: a.databaseUrl, clock: a.clock })
})
beforeEach(() => a.clock.set('2027-02-10T10:00:00Z'))
afterAll(() => Promise.all([a.close(), b.close()]))

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index))

async function openShop(rules = {}) {
  const shop = await createShop(a)
  const client = await shop.addClient()
  await shop.run('fraudRules.update', rules)
  const send = (count, ip, node = a) =>
    shop.batch({ checks: times(count, () => ({ key: client.key, ip })) }, node)
  return {
    ...shop,
    ...client,
    send,
    /** The reason that each node gives. */
    reasons: async (ip) => reasonsOf([...(await send(1, ip, a)), ...(await send(1, ip, b))]),
    guess: (count, ip, node = a) =>
      shop.batch({ checks: times(count, (index) => ({ key: `guess-${ip}-${index}`, ip })) }, node),
    alerts: async () => (await shop.run('fraudAlert.list', { status: 'open' })).data,
    blocks: async () => (await shop.run('fraudBlock.list')).data,
    emitted: async () =>
      (await a.platform.db.select().from(events).where(eq(events.envId, shop.envId)))
        .filter((event) => event.type !== 'key.created')
        .map(({ type, data }) => ({ type, ...data })),
  }
}

const ADMITTED = [null, null]
const REFUSED = ['FRAUD_SUSPECTED', 'FRAUD_SUSPECTED']

describe('rules on keys', () => {
  test('two nodes that each see half of a burst raise one alert, and flagging refuses nothing', async () => {
    const shop = await openShop({ velocity: { maxPerMinute: 100 } })
    await shop.send(60, THIEF, a)
    expect(await shop.alerts()).toEqual([])
    await shop.send(60, THIEF, b)
    const [alert] = await shop.alerts()
    expect(alert).toMatchObject({
      rule: 'velocity',
      key: { id: shop.keyId },
      addresses: [THIEF],
      blockedUntil: null,
    })
    expect(await shop.reasons(THIEF)).toEqual(ADMITTED)
    expect(await shop.alerts()).toMatchObject([
      { id: alert.id, evidence: 'This key made 122 requests in one minute. The rule allows 100.' },
    ])
    expect(await shop.emitted()).toMatchObject([
      { type: 'fraud.alert', alertId: alert.id, keyId: shop.keyId },
    ])
  })

  test('a leaked key is blocked on both nodes until the block expires', async () => {
    const shop = await openShop({ spread: { mode: 'block', blockMinutes: 30 } })
    for (let index = 0; index < 17; index++) await shop.send(1, `203.0.${index}.1`, index % 2 ? a : b)
    expect(await shop.alerts()).toMatchObject([{ rule: 'spread', blockedUntil: '2027-02-10T10:30:00.000Z' }])
    expect(await shop.reasons(HOME)).toEqual(REFUSED)
    expect(await shop.blocks()).toMatchObject([{ rule: 'spread', key: { id: shop.keyId }, address: null }])
    a.clock.advance(30 * MINUTE)
    expect(await shop.reasons(HOME)).toEqual(ADMITTED)
    expect(await shop.blocks()).toEqual([])
  })

  test('an hour of usage that arrives at once, after an outage, is no burst and no leak', async () => {
    const shop = await openShop({ velocity: { maxPerMinute: 20 } })
    const late = (index) => {
      const ago = Math.floor(index / 10)
      return { key: shop.key, ip: `203.0.${ago}.1`, at: a.clock.now() - ago * MINUTE, deferred: true }
    }
    expect(new Set(reasonsOf(await shop.batch({ checks: times(600, late) })))).toEqual(new Set([null]))
    expect(await shop.alerts()).toEqual([])
  })

  test('rules that are off see nothing', async () => {
    const off = { mode: 'off' }
    const shop = await openShop({
      velocity: { ...off, maxPerMinute: 1 },
      spread: { ...off, maxNetworks: 1 },
      reputation: off,
    })
    await Promise.all([shop.send(5, HOME), shop.send(5, THIEF), shop.guess(50, THIEF)])
    expect(await shop.alerts()).toEqual([])
  })

  test('a change keeps what it leaves out, and a misspelt threshold is refused', async () => {
    const { run } = await openShop({ velocity: { maxPerMinute: 7 } })
    await run('fraudRules.update', { velocity: { mode: 'block' } })
    await expect(run('fraudRules.update', { spread: { maxNetwork: 3 } })).rejects.toThrow(/maxNetwork/)
    expect(await run('fraudRules.get')).toMatchObject({
      velocity: { mode: 'block', maxPerMinute: 7 },
      spread: { mode: 'flag' },
    })
  })
})

describe('reputation', () => {
  test("unknown keys and the SDK's reports add up, and block the guesser's /64 alone", async () => {
    const shop = await openShop({ reputation: { mode: 'block' } })
    await shop.guess(15, '2001:db8::1')
    expect(await shop.alerts()).toEqual([])
    const fingerprints = times(10, (index) => String(index).repeat(16))
    await shop.batch({ refusals: [{ ip: '2001:db8::2', fingerprints }] }, b)
    expect(await shop.alerts()).toMatchObject([
      { rule: 'reputation', key: null, addresses: ['2001:db8::/64'] },
    ])
    expect(await shop.reasons('2001:db8::3')).toEqual(REFUSED)
    expect(await shop.reasons('2001:db8:0:1::3')).toEqual(ADMITTED)
    a.clock.advance(60 * MINUTE)
    expect(await shop.reasons('2001:db8::3')).toEqual(ADMITTED)
  })

  test('keyless requests and one stale key, retried on and on, never get a shared address blocked', async () => {
    const shop = await openShop({ reputation: { mode: 'block', maxScore: 2 } })
    for (let round = 0; round < 5; round++) {
      await shop.batch({
        checks: times(60, (index) => ({ ip: HOME, key: index % 2 ? 'a-stale-key' : undefined })),
      })
      expect(await shop.alerts()).toEqual([])
    }
    expect(await shop.reasons(HOME)).toEqual(ADMITTED)
  })

  test('a flood of guessers opens a bounded number of alerts, and is blocked all the same', async () => {
    const shop = await openShop({ reputation: { mode: 'block', maxScore: 2 } })
    const fingerprints = times(3, (index) => String(index).repeat(16))
    for (const half of [11, 12]) {
      await shop.batch({
        refusals: times(600, (at) => ({ ip: `${half}.0.${at >> 8}.${at & 255}`, fingerprints })),
      })
    }
    expect((await shop.run('fraudAlert.list')).pagination.total).toBe(1000)
    expect((await shop.run('fraudBlock.list')).pagination.total).toBe(1200)
  })
})

test('behind an unconfigured proxy nothing blocks the one private address, until the owner says so', async () => {
  const proxy = '10.0.0.2'
  const shop = await openShop({ reputation: { mode: 'block' } })
  await shop.run('blockList.import', { name: 'Bogons', mode: 'block', file: { content: '10.0.0.0/8' } })
  await shop.guess(50, proxy)
  const [alert] = await shop.alerts()
  expect(alert).toMatchObject({ evidence: expect.stringContaining('trustedProxies'), blockableAddresses: [] })
  await expect(shop.run('fraudAlert.blockAddress', { alertId: alert.id })).rejects.toThrow(/is private/)
  expect(await shop.reasons(proxy)).toEqual(ADMITTED)
  expect(await shop.alerts()).toHaveLength(1)
  await shop.run('fraudRules.update', { includePrivateAddresses: true })
  expect(await shop.reasons(proxy)).toEqual(REFUSED)
})

describe("an alert's actions", () => {
  async function burst(velocity = {}) {
    const shop = await openShop({ velocity: { maxPerMinute: 50, ...velocity } })
    await Promise.all([shop.send(60, THIEF), shop.send(2, HOME)])
    return { shop, alertId: (await shop.alerts())[0].id }
  }

  test('dismissing lifts the block, and mutes the rule for a day', async () => {
    const { shop, alertId } = await burst({ mode: 'block' })
    expect(await shop.run('fraudAlert.dismiss', { alertId })).toMatchObject({
      status: 'dismissed',
      blockedUntil: null,
    })
    expect(await shop.reasons(THIEF)).toEqual(ADMITTED)
    expect(await shop.alerts()).toEqual([])
    a.clock.advance(24 * 60 * MINUTE)
    await shop.send(60, THIEF)
    expect(await shop.alerts()).toHaveLength(1)
  })

  test('dismissing a burst makes its rate the baseline', async () => {
    const shop = await openShop({ velocity: { minPerMinute: 10, learningHours: 0 } })
    const sendLater = async (count) => {
      a.clock.advance(10 * MINUTE)
      await shop.send(count, HOME)
      return shop.alerts()
    }
    await sendLater(4)
    const [alert] = await sendLater(40)
    expect(alert.evidence).toMatch(/10 times its usual peak of 4/)
    await shop.run('fraudAlert.dismiss', { alertId: alert.id, muteHours: 0 })
    expect(await sendLater(40)).toEqual([])
  })

  test("blocking the address spares the key's owner, even while the thief goes on", async () => {
    const { shop, alertId } = await burst()
    await expect(shop.run('fraudAlert.blockAddress', { alertId })).rejects.toThrow(`names ${THIEF}, ${HOME}`)
    await shop.run('fraudAlert.blockAddress', { alertId, address: THIEF })
    a.clock.advance(2 * MINUTE)
    await shop.send(60, THIEF)
    expect([await shop.reasons(THIEF), await shop.reasons(HOME)]).toEqual([REFUSED, ADMITTED])
    expect(await shop.alerts()).toEqual([])
  })

  test('revoking the key ends its alerts for good', async () => {
    const { shop, alertId } = await burst()
    await shop.run('fraudAlert.revokeKey', { alertId })
    expect(await shop.reasons(HOME)).toEqual(['REVOKED', 'REVOKED'])
    expect(await shop.alerts()).toEqual([])
    expect(await shop.emitted()).toMatchObject([{ type: 'fraud.alert' }, { type: 'key.revoked' }])
  })

  test('a lifted block is not placed again on the same evidence', async () => {
    const { shop } = await burst({ mode: 'block' })
    await shop.run('fraudBlock.lift', { blockId: (await shop.blocks())[0].id })
    expect(await shop.reasons(HOME)).toEqual(ADMITTED)
    expect(await shop.blocks()).toEqual([])
  })
})

describe('blocks and lists', () => {
  test('overlapping blocks each keep their own end, and can be lifted', async () => {
    const { run, reasons, keyId } = await openShop()
    await reasons(THIEF)
    await run('fraudBlock.create', { address: '203.0.113.77/24', minutes: 1 })
    const block = await run('fraudBlock.create', { address: `::ffff:${THIEF}` })
    expect([block.address, await reasons('203.0.113.1')]).toEqual([THIEF, REFUSED])
    a.clock.advance(MINUTE)
    expect([await reasons('203.0.113.1'), await reasons(THIEF)]).toEqual([ADMITTED, REFUSED])
    await run('fraudBlock.lift', { blockId: block.id })
    expect(await reasons(THIEF)).toEqual(ADMITTED)
    await run('fraudBlock.create', { keyId })
    expect(await reasons(HOME)).toEqual(REFUSED)
    await expect(run('fraudBlock.create', { address: '0.0.0.0/0' })).rejects.toThrow(/too wide/)
  })

  test('a list flags, then blocks, survives a bad download, and is replaced and deleted at once', async () => {
    const shop = await openShop()
    const upload = (content) => shop.run('blockList.import', { name: 'DROP', file: { content } })
    const { list } = await upload('203.0.113.0/24 ; SBL1')
    expect(await shop.reasons(THIEF)).toEqual(ADMITTED)
    expect(await shop.alerts()).toMatchObject([
      { rule: 'blockList', evidence: expect.stringContaining('"DROP"') },
    ])
    await shop.run('blockList.update', { blockListId: list.id, mode: 'block' })
    await expect(upload('<html>')).rejects.toThrow(/no addresses/)
    expect(await shop.reasons(THIEF)).toEqual(REFUSED)
    await upload(HOME)
    expect([await shop.reasons(THIEF), await shop.reasons(HOME)]).toEqual([ADMITTED, REFUSED])
    await shop.run('blockList.delete', { blockListId: list.id })
    expect(await shop.reasons(HOME)).toEqual(ADMITTED)
  })

  test('traffic from an address that is already blocked does not make nodes reload', async () => {
    const shop = await openShop({ reputation: { mode: 'block' } })
    const revisionAfter = async (count) => {
      await Promise.all([shop.guess(count, THIEF), shop.send(1, THIEF)])
      await shop.alerts()
      const rows = await a.platform.db.select().from(environments).where(eq(environments.id, shop.envId))
      return rows[0].revision
    }
    expect(await revisionAfter(30)).toBe(await revisionAfter(60))
  })
})

test('a pass takes as many statements for 200 abused keys as for one', async () => {
  async function statementsFor(count) {
    const shop = await openShop({ velocity: { maxPerMinute: 1, mode: 'block' } })
    const { keys } = await shop.addClient({ keys: times(count, () => ({ name: 'Key' })) })
    await shop.batch({ checks: [...keys, ...keys].map((key) => ({ key, ip: THIEF })) })
    statements = 0
    expect((await shop.run('fraudBlock.list')).pagination.total).toBe(count)
    return statements
  }
  expect(await statementsFor(200)).toBe(await statementsFor(1))
})

test('pruning keeps what is live, and in time removes everything', async () => {
  const shop = await openShop({ reputation: { mode: 'block' } })
  await Promise.all([shop.guess(30, THIEF), shop.send(1, HOME)])
  await shop.alerts()
  const rowsAfterPruning = async () => {
    await pruneFraud.run(a.platform)
    const tables = [fraudKeyStates, fraudAddressStates, fraudAlerts, fraudBlocks]
    return Promise.all(tables.map((table) => a.platform.db.$count(table, eq(table.envId, shop.envId))))
  }
  expect(await rowsAfterPruning()).toEqual([1, 1, 1, 1])
  a.clock.advance(36 * 24 * 60 * MINUTE)
  expect(await rowsAfterPruning()).toEqual([0, 0, 0, 0])
})
