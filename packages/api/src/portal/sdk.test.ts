import { once } from 'node:events'
import { createServer } from 'node:http'
import { Apikee } from '@apikee/client'
import { createAdminClient } from '@apikee/client/admin'
import { afterAll, expect, onTestFinished, test } from 'vitest'
import { startTestServer } from '../testing/index.ts'
import { createPortalShop, openPortal } from '../testing/portal.ts'

const server = await startTestServer()
afterAll(server.close)
const shop = await createPortalShop(server)
const serverKey = await shop.createServerKey({ scopes: ['sdk'], projectEnv: 'shop-live' })

function connect(options = {}) {
  const apikee = new Apikee({
    serverKey,
    projectEnv: 'shop-live',
    denyList: false,
    serverTimeout: 30_000,
    onError() {},
    ...options,
  })
  onTestFinished(() => apikee.close())
  return apikee
}

test("the SDK's link opens the tenant's portal, and creates its client at first", async () => {
  const apikee = connect()
  const options = { manageKeys: true, scopes: ['read'], maxKeys: 3, returnUrl: 'https://example.com/' }
  const { url, expiresAt } = await apikee.portalLink('newcomer', options)
  expect(expiresAt.getTime()).toBeGreaterThan(Date.now())
  const portal = await openPortal(server, url)
  expect(await portal('me')).toMatchObject({ ...options, client: { name: 'newcomer' } })
  const { rawKey } = await portal('createKey', { name: 'Mine' })
  expect(await apikee.validate(rawKey)).toMatchObject({ ok: true, claims: { tenant: 'newcomer' } })
  const again = await openPortal(server, (await apikee.portalLink('newcomer')).url)
  expect((await again('listKeys')).data).toMatchObject([{ name: 'Mine' }])
})

test('it says what is wrong', async () => {
  const { clientId } = await shop.addCustomer({ tenant: 'gone' })
  await shop.run('client.delete', { clientId })
  const apikee = connect({ autoCreateClients: false })
  await expect(apikee.portalLink('gone')).rejects.toThrow('was deleted')
  await expect(apikee.portalLink('nobody')).rejects.toThrow('No client has the tenant "nobody"')
  await expect(apikee.portalLink(undefined)).rejects.toThrow('needs the tenant')
  await expect(apikee.portalLink('a', { scope: ['read'] })).rejects.toThrow('Did you mean `scopes`?')
  await expect(apikee.portalLink('a', { maxKeys: -1 })).rejects.toThrow('maxKeys')
  const local = new Apikee({ secret: 'a secret that is long enough for signing' })
  await expect(local.portalLink('a')).rejects.toMatchObject({
    code: 'CONFIG',
    message: expect.stringContaining('`serverKey`'),
  })
})

test('a platform without the route is named as too old', async () => {
  const old = createServer((_, response) => response.writeHead(404).end('{"error":"No such route."}'))
  await once(old.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => old.close().closeAllConnections())
  const apikee = connect({ serverUrl: `http://127.0.0.1:${old.address().port}` })
  await expect(apikee.portalLink('a')).rejects.toThrow('needs release 0.4.0 or later')
})

test('the admin client makes a link, and ends its session', async () => {
  const { clientId } = await shop.addCustomer()
  const admin = createAdminClient({ serverKey })
  const portal = await openPortal(server, (await admin.client.portalLink.mutate({ clientId })).url)
  expect(await admin.client.endPortalSessions.mutate({ clientId })).toMatchObject({ ended: 2 })
  await expect(portal('me')).rejects.toMatchObject({ code: 'UNAUTHENTICATED' })
})
