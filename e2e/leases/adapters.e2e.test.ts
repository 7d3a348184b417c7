import { createServer } from 'node:http'
import { apikeeGuard, guardUpgrades } from '@apikee/client/node'
import { apikeeMiddleware } from '@apikee/client/trpc'
import { initTRPC } from '@trpc/server'
import { createHTTPHandler } from '@trpc/server/adapters/standalone'
import { describe, expect, it } from 'vitest'
import { listen, send } from '../../packages/client/src/guard/testing/app.ts'
import { FRAMEWORKS } from '../../packages/client/src/guard/testing/frameworks.ts'
import { leaseCases } from './adapter-cases.ts'
import { useStage } from './stage.ts'

const stage = useStage()

describe.each(FRAMEWORKS)('$name', (framework) => leaseCases(framework, stage))

it('logs a leased upgrade with the status of its handshake', async () => {
  const apikee = stage.connect()
  const server = createServer().on('upgrade', (_request, socket) =>
    socket.end('HTTP/1.1 101 Switching\r\n\r\n'),
  )
  guardUpgrades(server, { apikee, routes: ['/rooms/:id'] })
  const port = await listen(server)
  const customer = await stage.addCustomer()
  const headers = { connection: 'upgrade', upgrade: 'websocket' }
  const expected = []
  await customer.untilLeased(async () => {
    await send(port, '/rooms/1', { key: customer.key, headers })
    expected.push({ method_path: 'GET:::/rooms/:id', httpStatus: 101, cost: 1 })
  })
  await apikee.close()
  expect(await customer.logs()).toMatchObject(expected)
  await customer.expectBalance()
})

it("holds a procedure to its route's limit behind an HTTP guard that leases", async () => {
  const apikee = stage.connect()
  const t = initTRPC.context().create()
  const guarded = t.procedure.use(apikeeMiddleware({ apikee }))
  const router = t.router({ report: guarded.query(() => 1), ping: guarded.query(() => 1) })
  const handler = createHTTPHandler({
    router,
    basePath: '/trpc/',
    createContext: ({ req, res }) => ({ req, res }),
  })
  const port = await listen(createServer(apikeeGuard({ apikee })(handler)))
  const customer = await stage.addCustomer({
    limits: [{ name: 'reports', limit: 2, per: 'total', routes: ['/report'] }],
  })
  const statuses = []
  const get = async (name) => statuses.push((await send(port, `/trpc/${name}`, customer)).status)
  await customer.untilLeased(() => get('ping'))
  for (let calls = 0; calls < 3; calls++) await get('report')
  await apikee.close()
  expect(statuses.slice(-4)).toEqual([200, 200, 200, 429])
  expect(await customer.rows()).toHaveLength(statuses.length)
  await customer.expectBalance()
})
