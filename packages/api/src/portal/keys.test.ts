import { setTimeout as sleep } from 'node:timers/promises'
import { authenticateCustomer, execute, portalOperations } from '@apikee/core'
import { afterAll, beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest'
import { startTestServer } from '../testing/index.ts'
import { createPortalShop } from '../testing/portal.ts'
import { outcome } from '../testing/transports.ts'

const server = await startTestServer()
afterAll(server.close)
const { platform, clock } = server
clock.set('2027-01-10T12:00:00Z')
beforeEach(() => clock.advance(1000))
const shop = await createPortalShop(server)
const { run, addCustomer } = shop

const name = 'New'
const limits = [{ name: 'trial', limit: 2, per: 'total' }]
const inADay = () => new Date(clock.now() + 86_400_000).toISOString()
const use = (...keys) => shop.check(...keys.map((key) => ({ key })))

test('a customer creates, renames, rotates and revokes a key, and the owner sees who did', async () => {
  const { portal, clientId } = await addCustomer({ name: 'Doer' })
  const first = await portal('createKey', { name })
  expect(first).toMatchObject({ scopes: ['read'], status: 'active', cannotRotate: null })
  await portal('renameKey', { keyId: first.id, name: 'Backend' })
  const second = await portal('rotateKey', { keyId: first.id, graceSeconds: 60 })
  expect(second).toMatchObject({ name: 'Backend', previous: { replacedBy: second.id } })
  expect(await use(first.rawKey, second.rawKey)).toEqual(['OK', 'OK'])
  clock.advance(60_000)
  await portal('revokeKey', { keyId: second.id })
  expect(await use(first.rawKey, second.rawKey)).toEqual(['EXPIRED', 'REVOKED'])

  const list = await portal('listKeys')
  expect(list.data.map(({ status, requestCount }) => [status, requestCount])).toEqual([
    ['active', 0],
    ['revoked', 2],
    ['expired', 2],
  ])
  expect(list).toMatchObject({ liveKeys: 1, cannotCreate: null })
  const { data: entries } = await run('audit.list', { actor: clientId })
  expect(entries.reverse()).toMatchObject(
    ['createKey', 'renameKey', 'rotateKey', 'revokeKey'].map((verb) => ({
      action: `portal.${verb}`,
      actor: { kind: 'customer', label: 'Doer' },
    })),
  )
  const events =
    await platform.pool`select type, data ->> 'by' as by from events where data ->> 'clientId' = ${clientId} order by id`
  expect(events.map(({ type, by }) => `${type} ${by}`)).toEqual([
    'key.created null',
    ...['created', 'renamed', 'created', 'revoked'].map((what) => `key.${what} customer`),
  ])
  expect(JSON.stringify([list, entries])).not.toContain(first.rawKey)
})

test("a customer's revocation or rotation returns only after the team's leases are recalled", async () => {
  const { portal, keyId } = await addCustomer()
  const recall = vi.spyOn(platform, 'recall')
  onTestFinished(() => recall.mockRestore())
  const { id } = await portal('rotateKey', { keyId, graceSeconds: 0 })
  await portal('revokeKey', { keyId: id })
  expect(recall.mock.calls).toEqual([[shop.teamId], [shop.teamId]])
})

test("a customer's revocations, which nothing throttles, run one at a time", async () => {
  const { portal, keys } = await addCustomer({ keys: [{}, {}, {}, {}] })
  let [running, most] = [0, 0]
  const recall = vi.spyOn(platform, 'recall').mockImplementation(async () => {
    most = Math.max(most, ++running)
    await sleep(50)
    running--
  })
  onTestFinished(() => recall.mockRestore())
  await Promise.all(keys.map(({ id }) => portal('revokeKey', { keyId: id })))
  expect(most).toBe(1)
})

test('what the portal stores by default holds no value that a node of 0.3.0 fails to list', async () => {
  const { portal, clientId } = await addCustomer()
  await portal('createKey', { name })
  const stored = await platform.pool`select actor_kind from audit_entries where actor_id = ${clientId}`
  expect(stored.map((row) => row.actor_kind)).toEqual(['anonymous'])
  const hook = { url: 'https://example.com/hook', enabled: false }
  expect((await run('webhook.create', hook)).events).not.toContain('key.renamed')
  expect((await run('webhook.create', { ...hook, events: ['key.renamed'] })).events).toEqual(['key.renamed'])
})

describe('scopes', () => {
  test('are by default those of the keys that worked when the link was made', async () => {
    const keys = [
      { scopes: ['read'] },
      { scopes: ['orders:*'] },
      { scopes: ['admin'], enabled: false },
      { scopes: ['old'], expiresAt: '2027-01-01T00:00:00Z' },
    ]
    const { portal, clientId } = await addCustomer({ keys })
    const later = await run('key.create', { clientId })
    expect((await portal('createKey', { name })).scopes).toEqual(['orders:*', 'read'])
    for (const scope of ['admin', 'old', '*', 'orders:read']) {
      await expect(portal('createKey', { name, scopes: ['read', scope] })).rejects.toThrow(
        'only these scopes: orders:*, read',
      )
    }
    await expect(portal('rotateKey', { keyId: later.id })).rejects.toThrow('scopes that cannot be given')
  })

  test('must be named for a client without keys, and the link says so', async () => {
    const { portal, visit, clientId } = await addCustomer({ keys: [] })
    expect((await run('client.portalLink', { clientId, manageKeys: true })).notice).toContain(
      'Name them in scopes',
    )
    expect(await outcome(portal('createKey', { name, scopes: [] }))).toBe('FORBIDDEN')
    expect((await (await visit({ scopes: ['*'] }))('createKey', { name, scopes: ['x'] })).scopes).toEqual([
      'x',
    ])
  })
})

describe('making keys', () => {
  test('stops at exactly maxKeys, however many sessions try at once', async () => {
    const { visit } = await addCustomer({}, { maxKeys: 4 })
    const create = portalOperations.find((each) => each.name === 'portal.createKey')
    const portals = await Promise.all(Array.from({ length: 8 }, () => visit()))
    const actors = await Promise.all(portals.map(({ token }) => authenticateCustomer(platform, token)))
    // Past the transport, which takes a client's calls in turn: so it is on several nodes.
    const outcomes = await Promise.all(
      actors.map((actor) => outcome(execute({ platform, actor }, create, { name }))),
    )
    expect(outcomes.sort()).toEqual([...Array(5).fill('FORBIDDEN'), 'OK', 'OK', 'OK'])
    expect(await portals[0]('listKeys')).toMatchObject({
      liveKeys: 4,
      cannotCreate: expect.stringContaining('4 keys at most'),
    })
  })

  test('by rotation works at the cap, but not without end', async () => {
    const { portal, keyId } = await addCustomer({}, { maxKeys: 1 })
    const { id } = await portal('rotateKey', { keyId })
    await expect(portal('rotateKey', { keyId })).rejects.toThrow('already replaced')
    await expect(portal('rotateKey', { keyId: id })).rejects.toThrow('Too many replaced keys')
    expect((await portal('rotateKey', { keyId: id, graceSeconds: 0 })).previous.status).toBe('revoked')
  })

  test('is throttled for the client, which can still revoke', async () => {
    let { portal, visit, keyId } = await addCustomer()
    for (let made = 0; made < 20; made++) keyId = (await portal('rotateKey', { keyId, graceSeconds: 0 })).id
    await expect((await visit())('createKey', { name })).rejects.toMatchObject({
      code: 'THROTTLED',
      retryAfter: 3600,
    })
    await platform.pool`update throttles set attempts = 300`
    expect(await outcome(portal('me'))).toBe('THROTTLED')
    await portal('revokeKey', { keyId })
    clock.advance(3_600_000)
    expect(await outcome(portal('createKey', { name }))).toBe('OK')
  })
})

describe('what the owner put on a key', () => {
  test('stays through rotation and on new keys, with one allowance for all', async () => {
    const terms = { expiresAt: inADay(), limits, metadata: { plan: 'trial' } }
    const { portal, key, keyId } = await addCustomer({ keys: [terms], ipWhitelist: ['192.0.2.1'] })
    const made = [
      await portal('createKey', { name }),
      await portal('rotateKey', { keyId, graceSeconds: 30 * 86_400 }),
    ]
    expect(made[1].previous.expiresAt).toBe(terms.expiresAt)
    for (const { id, rawKey } of made) {
      expect(await run('key.get', { keyId: id })).toMatchObject(terms)
      expect(await shop.check({ key: rawKey, ip: '192.0.2.2' })).toEqual(['IP_NOT_ALLOWED'])
    }
    const checks = [key, made[0].rawKey, made[1].rawKey].map((each) => ({ key: each, ip: '192.0.2.1' }))
    expect(await shop.check(...checks)).toEqual(['OK', 'OK', 'RATE_LIMITED'])
    expect((await portal('listKeys')).data[0].limits).toMatchObject([{ name: 'trial', used: 2 }])
  })

  test.each([
    ['the same scope', ['read']],
    ['no scope', []],
    ['a scope that only an old key had', ['write']],
    ['a scope that no key had', ['new']],
  ])('is not shed by revoking it and making one with %s', async (_, scopes) => {
    const { portal, keys } = await addCustomer(
      {
        keys: [
          { scopes: ['read'], limits },
          { scopes: ['read', 'write'] },
          { scopes: ['read'], enabled: false },
        ],
      },
      { scopes: ['read', 'write', 'new'] },
    )
    await run('key.revoke', { keyId: keys[1].id })
    await use(keys[0].rawKey, keys[0].rawKey)
    for (const { id } of [keys[0], keys[2]]) {
      clock.advance(1)
      await portal('revokeKey', { keyId: id })
    }
    expect(await use((await portal('createKey', { name, scopes })).rawKey)).toEqual(['RATE_LIMITED'])
  })

  test('follows the scopes that it came with', async () => {
    const keys = [{ scopes: ['read'] }, { scopes: ['write'], limits }, { scopes: ['export'], limits }]
    const { portal, keys: made } = await addCustomer({ keys })
    const limitsOf = async (scopes) => (await portal('createKey', { name, scopes })).limits.length
    await portal('revokeKey', { keyId: made[1].id })
    expect([await limitsOf(['read']), await limitsOf(['read', 'write'])]).toEqual([0, 1])
    await expect(limitsOf(['write', 'export'])).rejects.toThrow('keys with different limits')
  })

  test.each(['in the portal', 'as its holder'])(
    'is not traded for the larger limit of a disabled key, by revoking that last %s',
    async (where) => {
      const old = { scopes: ['read'], limits: [{ ...limits[0], limit: 1000 }], enabled: false }
      const { portal, keys } = await addCustomer(
        { keys: [{ scopes: ['read'], limits }, old] },
        { scopes: ['read'] },
      )
      clock.advance(1)
      await portal('revokeKey', { keyId: keys[0].id })
      clock.advance(1)
      if (where === 'in the portal') await portal('revokeKey', { keyId: keys[1].id })
      else await run('holder.revoke', { key: keys[1].rawKey })
      expect((await run('key.get', { keyId: keys[1].id })).status).toBe('revoked')
      expect((await portal('createKey', { name })).limits).toMatchObject([{ limit: 2 }])
    },
  )

  test.each([
    ['*', 'orders:write'],
    ['orders:*', 'orders:write'],
    ['orders:write', 'orders:*'],
  ])('is on a new key for %s, if it came with %s', async (asked, limited) => {
    const keys = [{ scopes: ['read'] }, { scopes: [limited], limits }]
    const { portal } = await addCustomer({ keys }, { scopes: [asked] })
    expect((await portal('createKey', { name })).limits).toMatchObject([{ limit: 2 }])
  })

  test("keeps a sandbox key's scopes out of a live key", async () => {
    const { visit } = await addCustomer({ tenant: 'sandboxed' })
    await run('sdk.issueKey', { tenant: 'sandboxed', scopes: ['admin'], environment: 'sandbox' })
    const portal = await visit()
    await expect(portal('createKey', { name, scopes: ['read', 'admin'] })).rejects.toThrow('or settings')
    const { id } = await portal('createKey', { name, scopes: ['admin'] })
    expect((await run('key.get', { keyId: id })).environment).toBe('sandbox')
  })

  test('holds until a scheduled key without it begins', async () => {
    const keys = [
      { scopes: ['read'], limits },
      { scopes: ['read'], notBefore: inADay() },
    ]
    const { portal, keyId } = await addCustomer({ keys }, { scopes: ['read'] })
    const first = await portal('createKey', { name })
    expect(first).toMatchObject({ status: 'active', limits: [{ limit: 2 }] })
    for (const id of [keyId, first.id]) await portal('revokeKey', { keyId: id })
    expect(await use((await portal('createKey', { name })).rawKey)).toEqual(['NOT_YET_VALID'])
  })

  test("is changed for a key's offspring too", async () => {
    const { portal, keyId } = await addCustomer({ keys: [{ limits }] })
    const { rawKey } = await portal('createKey', { name })
    await run('key.update', { keyId, limits: [{ ...limits[0], limit: 0 }] })
    expect(await use(rawKey)).toEqual(['RATE_LIMITED'])
  })

  test.each([
    ['disabled', (keyId) => run('key.update', { keyId, enabled: false }), 'disabled'],
    ['blocked', (keyId) => run('fraudBlock.create', { keyId }), 'disabled'],
    [
      'ended',
      (keyId) => run('key.update', { keyId, expiresAt: new Date(clock.now()).toISOString() }),
      'expired',
    ],
    [
      'given a private note',
      (keyId) => run('key.update', { keyId, metadata: { note: 'late payer' } }),
      'active',
    ],
  ])('cannot be left behind once it was %s', async (_, change, status) => {
    const { portal, keyId } = await addCustomer()
    clock.advance(1)
    await change(keyId)
    const { data } = await portal('listKeys')
    expect(data).toMatchObject([{ status, cannotRotate: expect.any(String) }])
    expect(JSON.stringify(data)).not.toMatch(/fraud|block|payer/i)
    expect(await outcome(portal('rotateKey', { keyId }))).toBe('FORBIDDEN')
    expect(await outcome(portal('createKey', { name }))).toBe('FORBIDDEN')
    await portal('revokeKey', { keyId })
    expect(await outcome(portal('createKey', { name }))).toBe('FORBIDDEN')
  })
})
