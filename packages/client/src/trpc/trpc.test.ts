import { once } from 'node:events'
import { createServer } from 'node:http'
import { initTRPC } from '@trpc/server'
import { createHTTPHandler } from '@trpc/server/adapters/standalone'
import { expect, onTestFinished, test } from 'vitest'
import { apikeeGuard } from '../node/index.ts'
import { connect, ownKey, platform } from '../testing/server-mode.ts'
import { requireScope } from './index.ts'

test.each([
  ['/purge', [403], 1],
  ['/purge,orders?batch=1', [403, 200], 0],
  ['/purge%2Corders?batch=1', [403, 200], 0],
])('behind an HTTP guard, %s is refunded only if none of it ran', async (path, statuses, refunds) => {
  const apikee = await connect()
  const t = initTRPC.context().create()
  const router = t.router({
    purge: t.procedure.use(requireScope('admin')).query(() => null),
    orders: t.procedure.query(() => []),
  })
  const handler = createHTTPHandler({ router, createContext: ({ req, res }) => ({ req, res }) })
  const server = createServer(apikeeGuard({ apikee })(handler)).listen(0, '127.0.0.1')
  onTestFinished(() => server.close().closeAllConnections())
  await once(server, 'listening')

  const headers = { 'x-api-key': ownKey({ scopes: ['read'] }) }
  const response = await fetch(`http://127.0.0.1:${server.address().port}${path}`, { headers })
  const answers = [await response.json()].flat()
  await apikee.flush()

  expect(answers.map(({ error }) => error?.data.httpStatus ?? 200)).toEqual(statuses)
  expect(platform.sent('checks')).toHaveLength(1)
  expect(platform.sent('refunds')).toHaveLength(refunds)
})
