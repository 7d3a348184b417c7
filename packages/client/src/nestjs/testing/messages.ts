import 'reflect-metadata'
import { once } from 'node:events'
import { createServer } from 'node:net'
import { firstValueFrom } from 'rxjs'
import { expect, it, onTestFinished } from 'vitest'
import { openSocket } from '../../guard/testing/app.ts'
import { SECRET as secret } from '../../guard/testing/requests.ts'

async function freePort(): Promise<number> {
  const server = createServer()
  await once(server.listen(0, '127.0.0.1'), 'listening')
  const { port } = server.address()
  await once(server.close(), 'close')
  return port
}

/** Gateways and microservices. `load` gives a package of the Nest version under test, or the adapter. */
export function messageCases(load: (name: string) => Promise<object>): void {
  async function start({ options = {}, withHelper = false } = {}) {
    const names = ['common', 'core', 'microservices', 'websockets', 'platform-ws'].map(
      (name) => `@nestjs/${name}`,
    )
    const nest = Object.assign({}, ...(await Promise.all([...names, '@apikee/client/nestjs'].map(load))))
    const define = (owner, name, ...decorators) => {
      owner.prototype[name] = () => ({ event: name, data: 'served' })
      const descriptor = Object.getOwnPropertyDescriptor(owner.prototype, name)
      for (const decorate of decorators) decorate(owner.prototype, name, descriptor)
    }
    class Chat {}
    class Jobs {}
    class Root {}
    define(Chat, 'post', nest.SubscribeMessage('post'))
    define(Chat, 'ping', nest.SubscribeMessage('ping'), nest.AllowAnonymous())
    define(Jobs, 'run', nest.MessagePattern('run'))
    define(Jobs, 'ping', nest.MessagePattern('ping'), nest.AllowAnonymous())
    nest.WebSocketGateway()(Chat)
    nest.Controller()(Jobs)
    const imports = [nest.ApikeeModule.forRoot({ secret, ...options })]
    nest.Module({ imports, providers: [Chat], controllers: [Jobs] })(Root)

    const warnings = []
    const logger = { log() {}, error() {}, warn: (text, from) => from === 'Apikee' && warnings.push(text) }
    const app = await nest.NestFactory.create(Root, { logger, abortOnError: false })
    const service = { transport: nest.Transport.TCP, options: { host: '127.0.0.1', port: await freePort() } }
    const client = nest.ClientProxyFactory.create(service)
    onTestFinished(async () => {
      client.close()
      await app.close()
    })
    app.useWebSocketAdapter(new nest.WsAdapter(app))
    app.connectMicroservice(service)
    if (withHelper) nest.guardUpgrades(app.getHttpServer(), { secret })
    await app.startAllMicroservices()
    await app.listen(0, '127.0.0.1')
    const { port } = app.getHttpServer().address()

    return {
      warnings,
      port,
      job: (pattern) =>
        firstValueFrom(client.send(pattern, {})).then(
          ({ data }) => data,
          () => 'refused',
        ),
      /** The events that are answered. The last one is open, so its answer ends the wait. */
      async chat() {
        const socket = await openSocket(port, '/')
        const answered = []
        socket.on('message', (text) => answered.push(JSON.parse(text).event))
        for (const event of ['post', 'ping', 'ping']) {
          socket.send(JSON.stringify({ event, data: {} }))
          const count = answered.filter((name) => name === 'ping').length
          while (event === 'ping' && answered.filter((name) => name === 'ping').length === count)
            await once(socket, 'message')
        }
        return [...new Set(answered)].filter((event) => event !== 'exception').sort()
      },
    }
  }

  it('refuses the messages of gateways and microservices, and names them at start-up', async () => {
    const app = await start()
    expect(await app.chat()).toEqual(['ping'])
    expect([await app.job('run'), await app.job('ping')]).toEqual(['refused', 'served'])
    expect(app.warnings).toEqual([
      expect.stringContaining('refuse all: Jobs.run, Chat.post.'),
      expect.stringContaining('without an API key to Chat:'),
    ])
  })

  it('keeps sockets without a key from a gateway, with guardUpgrades', async () => {
    const app = await start({ withHelper: true })
    expect(await openSocket(app.port, '/')).toBe(401)
    expect(app.warnings).toEqual([expect.stringContaining('refuse all')])
  })

  it('leaves unmarked message handlers alone with guardAll: false', async () => {
    const app = await start({ options: { guardAll: false } })
    expect([await app.chat(), await app.job('run'), app.warnings]).toEqual([['ping', 'post'], 'served', []])
  })
}
