import { once } from 'node:events'
import { createServer, request } from 'node:http'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { createTestDatabase, startPlatform } from '../support/platform.ts'
import { ROOT, runProcess } from '../support/processes.ts'
import { createShop } from '../support/shop.ts'

const APP = `
  import { Apikee } from '@apikee/client'
  console.log((await new Apikee({ failOpen: false }).validate(process.env.KEY)).ok)`

test('on Node 24 the SDK goes through the proxy that NODE_USE_ENV_PROXY turns on, and through no other', async () => {
  const node24 = (
    await runProcess('npx', ['--yes', 'node@24', '-p', 'process.execPath'], { env: process.env })
  ).trim()
  const server = await startPlatform({ databaseUrl: await createTestDatabase() })
  onTestFinished(() => server.close())
  const shop = await createShop(server)
  const [{ key }] = await shop.addClients(1)

  const relayed = []
  const proxy = createServer((incoming, response) => {
    const { method, headers, url } = incoming
    relayed.push(`${headers['user-agent']} ${url}`)
    const options = { host: '127.0.0.1', port: server.port, path: new URL(url).pathname, method, headers }
    incoming.pipe(request(options, (answer) => answer.pipe(response.writeHead(answer.statusCode))))
  })
  await once(proxy.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => proxy.close().closeAllConnections())

  const address = `http://127.0.0.1:${proxy.address().port}`
  const variables = {
    ...shop.settings,
    KEY: key,
    http_proxy: address,
    HTTP_PROXY: address,
    no_proxy: '',
    NO_PROXY: '',
  }
  const run = (more) =>
    runProcess(node24, ['--input-type=module', '-e', APP], {
      cwd: join(ROOT, 'e2e'),
      env: { ...variables, ...more },
    })

  expect([(await run({ NODE_USE_ENV_PROXY: '0' })).trim(), relayed]).toEqual(['true', []])
  expect((await run({ NODE_USE_ENV_PROXY: '1' })).trim()).toBe('true')
  expect(relayed).toContain(`apikee-client ${server.url}/api/v1/validate`)
})
