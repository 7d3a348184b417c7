import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest'
import { createTestDatabase, startPlatform, type TestServer } from '../support/platform.ts'
import { readSample } from '../support/samples.ts'
import { createShell } from '../support/shell.ts'
import { createShop } from '../support/shop.ts'

let server: TestServer
beforeAll(async () => {
  server = await startPlatform({ databaseUrl: await createTestDatabase() })
})
afterAll(() => server?.close())

async function begin(team: string) {
  const shop = await createShop(server, {}, team)
  const shell = createShell({ ...shop.settings, APIKEE_SERVER_URL: server.url })
  onTestFinished(shell.remove)
  return { shop, shell }
}

test('the sample on outages starts without the platform, once it has met it', async () => {
  const { shell } = await begin('Outages')
  writeFileSync(join(shell.folder, 'app.mjs'), readSample('docs/outages.md'))
  expect(await shell.run('node app.mjs')).toMatchObject({ code: 0, stderr: '' })

  await server.kill()
  onTestFinished(async () => void (await server.restart()))
  expect(await shell.run('node app.mjs')).toMatchObject({ code: 0 })
  expect(await shell.run('rm -r .apikee-state; node app.mjs')).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('SERVER_UNAVAILABLE'),
  })
})

test('the sample on environments renames one, and its old name still works', async () => {
  const { shop, shell } = await begin('Environments')
  await shell.run(readSample('docs/environments.md'))

  const customer = { name: 'Acme', type: 'company', keys: [{ name: 'Backend' }] }
  const { keys } = await shop.rest('POST', '/client?project_env=shop-qa', customer)
  const request = { projectEnv: 'shop-staging', checks: [{ key: keys[0].rawKey }] }
  expect(await shop.rest('POST', '/validate', request)).toMatchObject({ verdicts: [{ success: true }] })
})
