import { once } from 'node:events'
import { expect, it } from 'vitest'
import { WebSocketServer } from 'ws'
import { Apikee } from '../../index.ts'
import { guardUpgrades } from '../../node/index.ts'
import { ANY_METHOD, type Framework, openSocket, start } from './app.ts'
import { PREFLIGHT, SECRET as secret } from './requests.ts'

const guard = { guard: { secret } }
const shared = { shared: { secretName: 'ACCESS_KEY', store: { getVersions: async () => ['shared'] } } }
const preflight = { method: 'OPTIONS', headers: PREFLIGHT }

/** The ways to a handler other than a plain request. */
export function wayCases(framework: Framework): void {
  it.each([
    ['on the app', { app: [guard] }],
    ['on the route', { route: [guard] }],
  ])(
    'with a guard %s, runs no handler for HEAD, an upgrade or an expectation without a key',
    async (_name, layers) => {
      const app = await start(framework, layers)
      for (const call of [
        { method: 'HEAD' },
        { headers: { connection: 'upgrade', upgrade: 'websocket' } },
        { headers: { expect: '100-continue' } },
        { headers: { ...PREFLIGHT, 'x-http-method-override': 'OPTIONS' } },
      ]) {
        await app.send(framework.rpc?.url ?? '/orders/7', call)
        expect(app.handled, JSON.stringify(call)).toEqual([])
      }
    },
  )

  it('checks the key of a WebSocket beside it before the upgrade completes', async () => {
    const { server, port } = await start(framework, { app: [guard] })
    guardUpgrades(server, { secret, scopes: ['read'] })
    const sockets = new WebSocketServer({ server })
    const signer = new Apikee({ secret })
    expect(await openSocket(port, '/live')).toBe(401)
    expect(await openSocket(port, '/live', await signer.create('acme', { scopes: ['write'] }))).toBe(403)
    expect(sockets.clients.size).toBe(0)
    const key = await signer.create('acme', { scopes: ['read'] })
    const [[, request]] = await Promise.all([once(sockets, 'connection'), openSocket(port, '/live', key)])
    expect(request.apikee.tenant).toBe('acme')
  })

  if (framework.rpc) {
    it('runs nothing for a preflight', async () => {
      const app = await start(framework, { app: [guard] })
      await app.send(framework.rpc.url, preflight)
      expect(app.handled).toEqual([])
    })
    return
  }

  it.each([
    ['a guard', guard],
    ['a shared key', shared],
  ])("behind %s, shows a preflight nothing of a handler's answer", async (_name, layer) => {
    const app = await start(framework, { app: [layer] })
    for (const path of ['/orders/7', ANY_METHOD]) {
      const { headers, body } = await app.send(path, preflight)
      expect(JSON.stringify(body), path).not.toContain('tenant')
      expect([headers['x-total'], path === ANY_METHOD ? undefined : headers.etag]).toEqual([
        undefined,
        undefined,
      ])
    }
    expect(app.handled).toEqual(framework.cannotSeeMethods ? ['/orders/:id', ANY_METHOD] : ['/orders/:id'])
  })

  it('ends a stream that a preflight has started', async () => {
    const endless = () =>
      new ReadableStream({ start: (controller) => controller.enqueue(Buffer.from('rows')) })
    const app = await start(framework, { app: [guard] }, async () => ({ stream: endless() }))
    expect((await app.order(preflight)).body).toEqual({ text: '' })
  })

  it.each([
    ['before', [{ cors: true }, guard]],
    ['after', [guard, { cors: true }]],
  ])('lets CORS middleware %s the guard answer a preflight', async (_name, layers) => {
    const app = await start(framework, { app: layers })
    for (const path of ['/orders/7', ANY_METHOD]) {
      expect(await app.send(path, preflight)).toMatchObject({
        status: 204,
        headers: { 'access-control-allow-origin': '*' },
      })
    }
    expect(app.handled).toEqual([])
    const key = await new Apikee({ secret }).create('acme')
    expect((await app.send(ANY_METHOD, { key })).body).toEqual({ tenant: 'acme' })
  })
}
