import { once } from 'node:events'
import { readFileSync, writeFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { join } from 'node:path'
import { Apikee, hashKey } from '@apikee/client'
import { apikeeGuard } from '@apikee/client/node'
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest'
import { createTestDatabase, startCli, startPlatform, type TestServer } from '../support/platform.ts'
import { readSample } from '../support/samples.ts'
import { createShell } from '../support/shell.ts'
import { createShop } from '../support/shop.ts'

let server: TestServer
beforeAll(async () => {
  server = await startPlatform({ databaseUrl: await createTestDatabase() })
})
afterAll(() => server?.close())

async function begin(team: string, template = {}) {
  const shop = await createShop(server, template, team)
  const shell = createShell({ ...shop.settings, APIKEE_SERVER_URL: server.url })
  onTestFinished(shell.remove)
  const write = (name: string, text: string) => writeFileSync(join(shell.folder, name), text)
  return { shop, shell, write, read: (name: string) => readFileSync(join(shell.folder, name), 'utf8') }
}

test('the samples of the import page work', async () => {
  const { shell, write, read } = await begin('Samples')
  const sample = (heading: string, language: string) => readSample('docs/import.md', { heading, language })
  write('keys.csv', sample('Import keys', 'csv'))
  write('check.mjs', sample('Import keys', 'js'))

  expect(JSON.parse((await shell.run(sample('Over HTTP', 'sh'))).stdout)).toMatchObject({
    dryRun: true,
    imported: 3,
  })
  const { code, stdout } = await shell.run(sample('Import keys', 'sh'))
  expect(code).toBe(0)
  expect(stdout).toContain('Row 2: would be imported. …05 of acme, active, expires 2099-12-31T00:00:00.000Z')
  expect(stdout).toMatch(/3 rows: 3 imported, 0 revoked, 0 unchanged, 0 rejected; 2 new clients\.\n$/)
  expect((await shell.run('node check.mjs')).stdout).toBe('acme\n')

  expect((await shell.run(sample('Export', 'sh'))).code).toBe(0)
  expect(read('clients.csv')).toMatch(/^\ufeffid,name,tenant.*\r\n.*,acme,.*\r\n.*,globex,.*\r\n$/)
  expect(JSON.parse(read('usage.json'))).toBeInstanceOf(Array)
  expect(JSON.parse((await shell.run('apikee export usage --json')).stdout)).toMatchObject([
    { tenant: 'acme', requests: 1 },
  ])
  expect((await shell.run('apikee export clients -o clients.csv')).code).toBe(2)
})

test('an import that is cut off is finished by the next run', async () => {
  const { shop, shell, write } = await begin('Interrupted')
  const rows = Array.from({ length: 3000 }, (_, index) => `legacy_key_${index},owner ${index % 700}`)
  write('keys.csv', ['key,owner', 'bad,first', ...rows].join('\n'))

  const first = startCli(['key', 'import', join(shell.folder, 'keys.csv')], { env: shop.settings })
  await first.until(() => first.stdout().includes('Row 2: rejected'))
  await server.kill()
  expect(await first.finished).toMatchObject({ code: 5, stderr: expect.stringContaining('Run it again') })
  await server.restart()

  const { code, stdout } = await shell.run('apikee key import - --json < keys.csv')
  const { imported, unchanged, rows: shown } = JSON.parse(stdout)
  expect([code, imported + unchanged, imported > 0, unchanged > 0]).toEqual([4, 3000, true, true])
  expect(shown).toMatchObject([{ row: 2, outcome: 'rejected' }])
  const totalOf = async (path: string) => (await shop.rest('GET', path)).pagination.total
  expect([await totalOf('/key'), await totalOf('/client')]).toEqual([3000, 700])
})

test('an imported key passes a guarded app, is limited and revoked, and never fails open', async () => {
  const { shop, shell, write } = await begin('Guarded', { rateLimitMonth: 3 })
  const [limited, leaked, hashed] = ['limited', 'leaked', 'hashed'].map(
    (name) => `old-${name}-5c1d9e07ab34f862`,
  )
  const items = [
    { key: limited, owner: 'acme', plan: 'Plan' },
    { key: leaked, owner: 'globex' },
    { sha256: hashKey(hashed), owner: 'initech' },
  ]
  write('keys.json', JSON.stringify({ keys: items }))
  expect((await shell.run('apikee key import keys.json')).code).toBe(0)

  const { serverKey, projectEnv } = shop
  const apikee = new Apikee({
    serverKey,
    projectEnv,
    importedKeys: true,
    serverTimeout: 20_000,
    onError() {},
  })
  const app = createServer(
    apikeeGuard({ apikee })((request, response) => response.end(request.apikee?.tenant)),
  )
  await once(app.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => void app.close())
  async function call(key: string) {
    const response = await fetch(`http://127.0.0.1:${app.address().port}/`, { headers: { 'x-api-key': key } })
    return response.ok ? response.text() : response.status
  }

  const answers = []
  for (const key of [limited, limited, limited, limited, hashed, hashKey(hashed), leaked])
    answers.push(await call(key))
  expect(answers).toEqual(['acme', 'acme', 'acme', 429, 'initech', 401, 'globex'])
  expect((await shell.run('apikee key revoke', { APIKEE_KEY: leaked })).code).toBe(0)
  expect(await call(leaked)).toBe(401)

  const signed = await apikee.create('signed')
  await server.stop()
  expect([await call(hashed), await call(signed)]).toEqual([503, 'signed'])
  await apikee.close()
  expect(server.output()).not.toContain('5c1d9e07ab34f862')
})
