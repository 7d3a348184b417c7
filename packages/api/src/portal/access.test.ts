import { randomUUID } from 'node:crypto'
import {
  authenticateCustomer,
  authenticateServerKey,
  execute,
  operations,
  portalOperations,
} from '@apikee/core'
import { afterAll, describe, expect, onTestFinished, test } from 'vitest'
import { startTestServer } from '../testing/index.ts'
import { buildInput, placesOf, withValue } from '../testing/inputs.ts'
import { callPortal, createPortalShop, openPortal } from '../testing/portal.ts'
import { outcome, TRANSPORTS } from '../testing/transports.ts'
import { createWorld } from '../testing/world.ts'

// Every operation of both registries, with a portal session.

const server = await startTestServer()
afterAll(server.close)
const { platform } = server
const [shop, otherShop] = [await createPortalShop(server), await createPortalShop(server)]
const SECRET = 'for-the-owner-only'

const neighbour = await shop.addCustomer({
  name: 'Neighbour',
  keys: [{ name: 'Neighbour' }],
  limits: [{ name: 'Neighbour', limit: 1, per: 'total' }],
})
const stranger = await otherShop.addCustomer()
await shop.check(...[1, 2].map(() => ({ key: neighbour.key, method: 'GET', path: '/Neighbour' })))

const ours = await shop.addCustomer()
const [suspended, deleted, signedOut, ended] = [
  await shop.addCustomer(),
  await shop.addCustomer(),
  await shop.addCustomer(),
  await shop.addCustomer(),
]
await shop.run('client.update', { clientId: suspended.clientId, status: 'suspended' })
await shop.run('client.delete', { clientId: deleted.clientId })
await signedOut.portal('signOut')
await shop.run('client.endPortalSessions', { clientId: ended.clientId })
const onlooker = await ours.visit({ manageKeys: false })
const preview = await openPortal(
  server,
  (await shop.run('client.portalPreview', { clientId: ours.clientId })).url,
)
const unopened = new URL(await ours.link()).hash.slice(1)

const inputFor = (operation, { keyId }) => buildInput(operation, { keyId: async () => keyId })

test('only opening a link needs no session', () => {
  const others = portalOperations.filter(({ permission }) => permission !== 'portal')
  expect(others.map(({ name }) => name)).toEqual(['portal.open'])
  expect(operations.filter(({ permission }) => permission === 'portal')).toEqual([])
})

test("a customer can run none of the owner's operations, not even a public one", async () => {
  const actor = await authenticateCustomer(platform, ours.portal.token)
  for (const operation of operations) {
    expect(await outcome(execute({ platform, actor }, operation, {})), operation.name).toBe('FORBIDDEN')
  }
  expect(await outcome(ours.portal('client.list'))).toBe('NOT_FOUND')
  const { cookie, token } = ours.portal
  for (const headers of [
    { cookie },
    { cookie: `apikee_session=${token}` },
    { authorization: `Bearer ${token}` },
    { 'x-api-key': token },
  ]) {
    for (const connect of Object.values(TRANSPORTS)) {
      expect(await outcome(connect(server, headers)('client.list'))).toBe('UNAUTHENTICATED')
    }
  }
})

describe.each(portalOperations.filter(({ permission }) => permission === 'portal'))('$name', (operation) => {
  const { name, kind } = operation
  const changesKeys = kind === 'mutation' && name !== 'portal.signOut'

  test('needs a live session', async () => {
    const input = await inputFor(operation, ours)
    for (const headers of [
      {},
      { 'x-api-key': shop.serverKey },
      { authorization: `Bearer ${ours.portal.token}` },
      { cookie: `apikee_portal=${unopened}` },
      { cookie: ours.portal.cookie, 'x-portal-session': randomUUID() },
      ...[deleted, signedOut, ended].map(({ portal }) => ({ cookie: portal.cookie })),
    ]) {
      expect(await outcome(callPortal(server, name, input, headers))).toBe('UNAUTHENTICATED')
    }
    const serverKey = await authenticateServerKey(platform, shop.serverKey, operation)
    for (const actor of [shop.actor, serverKey]) {
      expect(await outcome(execute({ platform, actor }, operation, input))).toBe('FORBIDDEN')
    }
    expect(
      (await fetch(`${server.url}/trpc/${name}`, { headers: { cookie: ours.portal.cookie } })).status,
    ).toBe(404)
  })

  test('refuses other sites', async () => {
    const input = await inputFor(operation, ours)
    for (const headers of [
      { 'sec-fetch-site': 'cross-site' },
      { 'sec-fetch-site': 'same-site' },
      { origin: 'https://other.example' },
      { origin: 'null' },
    ]) {
      expect(await outcome(ours.portal(name, input, headers))).toBe('FORBIDDEN')
    }
  })

  test("reaches no other client, and shows nothing of the owner's", async () => {
    const own = await shop.addCustomer({
      metadata: { SECRET },
      source: { SECRET },
      keys: [{ metadata: { SECRET } }],
    })
    const { clientId, key } = own
    await shop.run('credits.grant', { clientId, amount: 1, idempotencyKey: SECRET, note: SECRET })
    await shop.check({ key, payload: { SECRET } }, { key, payload: { SECRET } })
    const input = await inputFor(operation, own)
    // Any other id would have made `inputFor` throw, or must be added here.
    const ids = placesOf(operation)
      .map(({ path }) => path.join())
      .filter((path) => /id|env|tenant/i.test(path))
    expect(ids).toEqual('keyId' in input ? ['keyId'] : [])
    for (const other of [neighbour, stranger]) {
      expect(await outcome(own.portal(name, { ...input, clientId: other.clientId }))).toBe('INVALID_INPUT')
      if (ids.length > 0)
        expect(await outcome(own.portal(name, { ...input, keyId: other.keyId }))).toBe('NOT_FOUND')
    }
    expect(JSON.stringify(await own.portal(name, input))).not.toMatch(new RegExp(`${SECRET}|Neighbour`))
  })

  test('names what is wrong with bad input', async () => {
    const input = await inputFor(operation, ours)
    for (const { path } of placesOf(operation).filter(({ path }) => path.length === 1)) {
      for (const value of ['\0', 'x'.repeat(3000), -1, 2 ** 53, null]) {
        await expect(ours.portal(name, withValue(input, path, value))).rejects.toMatchObject({
          code: 'INVALID_INPUT',
          issues: expect.arrayContaining([expect.objectContaining({ field: path[0] })]),
        })
      }
    }
  })

  if (name === 'portal.signOut') return
  test(
    changesKeys ? 'is refused to those who may only look' : 'is open to those who may only look',
    async () => {
      const expected = changesKeys ? 'FORBIDDEN' : 'OK'
      for (const portal of [onlooker, preview]) {
        expect(await outcome(portal(name, await inputFor(operation, ours)))).toBe(expected)
      }
      const { id: keyId } = await shop.run('key.create', { clientId: suspended.clientId, scopes: ['read'] })
      const input = await inputFor(operation, { keyId })
      expect(await outcome(suspended.portal(name, input))).toBe(name === 'portal.revokeKey' ? 'OK' : expected)
    },
  )
})

describe('a link', () => {
  test.each(Object.entries(TRANSPORTS))(
    'is made through %s, with its token in the fragment',
    async (_, connect) => {
      const send = connect(server, { 'x-api-key': await shop.createServerKey({ scopes: ['sdk'] }) })
      const options = { scopes: ['a'], maxKeys: 2, returnUrl: 'https://example.com/account' }
      const { url } = await send('client.portalLink', { clientId: ours.clientId, ...options })
      expect(url.replace(/[0-9a-f]{64}$/, '')).toBe(`${server.url}/portal/#`)
      expect(await (await openPortal(server, url))('me')).toMatchObject({ ...options, manageKeys: false })
    },
  )

  test('works once, also when it is opened several times at once, and not by GET or from another site', async () => {
    const link = await ours.link()
    const input = JSON.stringify({ token: new URL(link).hash.slice(1) })
    expect((await fetch(`${server.url}/portal/trpc/portal.open?input=${input}`)).status).toBe(405)
    expect(await outcome(openPortal(server, link, { 'sec-fetch-site': 'cross-site' }))).toBe('FORBIDDEN')
    const outcomes = await Promise.all([1, 2, 3, 4].map(() => outcome(openPortal(server, link))))
    expect(outcomes.sort()).toEqual(['OK', 'UNAUTHENTICATED', 'UNAUTHENTICATED', 'UNAUTHENTICATED'])
    // A session cannot be made to last by opening it as a link.
    expect(await outcome(callPortal(server, 'open', { token: ours.portal.token }, {}))).toBe(
      'UNAUTHENTICATED',
    )
  })

  test('leaves no token in the database, the log or an answer', async () => {
    const token = new URL(await ours.link()).hash.slice(1)
    const stored = async () =>
      JSON.stringify(
        await platform.pool`select s::text from portal_sessions s union all select a::text from audit_entries a`,
      )
    expect(await stored()).not.toContain(token)
    const { data, setCookie } = await callPortal(server, 'open', { token }, {})
    expect(setCookie).toMatch(
      /^apikee_portal=\w{64}; Max-Age=28(799|800); Path=\/portal; HttpOnly; SameSite=Lax$/,
    )
    const session = setCookie.slice(14, 78)
    expect((await stored()) + JSON.stringify(data) + server.logLines).not.toContain(session)
  })

  test.each(['javascript:alert(1)', '//example.com', 'https:example.com', 'https://me:secret@example.com'])(
    'does not lead back to %s',
    (returnUrl) =>
      expect(ours.link({ returnUrl })).rejects.toThrow('returnUrl: must be an http or https URL'),
  )

  test('ends with the server key or the member that made it, and a viewer can only preview', async () => {
    const world = await createWorld(server)
    const [clientId, memberId] = [await world.ids.clientId(), await world.ids.memberId()]
    const { id: credentialId, rawKey } = await world.run('credential.create', { scopes: ['sdk'] })
    const member = TRANSPORTS.tRPC(server, { authorization: `Bearer ${(await world.user()).session.token}` })
    const link = async (send, name = 'client.portalLink') => (await send(name, { clientId })).url
    const app = TRANSPORTS.tRPC(server, { 'x-api-key': rawKey })
    const [byKey, unused, byMember] = [
      await openPortal(server, await link(app)),
      await link(app),
      await openPortal(server, await link(member)),
    ]
    expect([await outcome(byKey('me')), await outcome(byMember('me'))]).toEqual(['OK', 'OK'])

    await world.run('credential.revoke', { credentialId })
    await world.run('member.update', { memberId, role: 'viewer' })
    for (const call of [() => byKey('me'), () => openPortal(server, unused), () => byMember('me')]) {
      expect(await outcome(call())).toBe('UNAUTHENTICATED')
    }
    expect(await outcome(link(member))).toBe('FORBIDDEN')
    const looking = await openPortal(server, await link(member, 'client.portalPreview'))
    expect(await looking('me')).toMatchObject({ preview: true })
    await world.run('member.remove', { memberId })
    expect(await outcome(looking('me'))).toBe('UNAUTHENTICATED')
  })

  test('follows APIKEE_PORTAL_URL, as does the cookie', async () => {
    const settings = { portalUrl: 'https://example.com/account/keys' }
    const node = await startTestServer({ databaseUrl: server.databaseUrl, settings })
    onTestFinished(node.close)
    const { url } = await node.runAs(shop.actor)('client.portalLink', { clientId: ours.clientId })
    expect(url).toMatch(/^https:\/\/example\.com\/account\/keys\/#\w{64}$/)
    const { setCookie } = await openPortal(node, url, { origin: 'https://example.com' })
    expect(setCookie).toMatch(/; Path=\/account\/keys; HttpOnly; Secure;/)
  })

  test('lasts 15 minutes, and its session 8 hours', async () => {
    server.clock.advance(0)
    const [early, late] = [await ours.link(), await ours.link()]
    server.clock.advance(15 * 60_000 - 1)
    const portal = await openPortal(server, early)
    server.clock.advance(1)
    await expect(openPortal(server, late)).rejects.toThrow('already used or has expired')
    server.clock.advance(8 * 3_600_000 - 2)
    expect(await outcome(portal('me'))).toBe('OK')
    server.clock.advance(1)
    await expect(portal('me')).rejects.toThrow('Your session has ended')
  })
})
