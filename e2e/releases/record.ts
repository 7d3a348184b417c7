// Records this version's stored data and issued keys, which every later version must open.
// Run once for each release, after `npm run build`: npx tsx e2e/releases/record.ts
import { createHash, randomUUID } from 'node:crypto'
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { Apikee } from '@apikee/client'
import { MASTER_KEY, startPlatform } from '../support/platform.ts'
import { ROOT } from '../support/processes.ts'
import { createShop } from '../support/shop.ts'

const { version } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'))
const folder = join(ROOT, 'e2e/releases', version)
mkdirSync(folder)

const server = await startPlatform({ env: { APIKEE_MASTER_KEY: MASTER_KEY } })
try {
  const shop = await createShop(server, { rateLimitMonth: 1000 })
  const { projectEnv, serverKey, rest } = shop
  const inShop = `project_env=${projectEnv}`
  const owner = { email: 'owner@example.com', password: 'the password of the fixture' }
  const token = new URL(server.setupLink as string).hash.slice(1)
  await rest('POST', '/account/set-up', { ...owner, token, name: 'Owner', teamName: 'Shop' })

  const [issued, revoked] = await shop.addClients(2)
  await rest('POST', `/key/${revoked.keyId}/revoke`)
  await rest('POST', `/signing-secret?${inShop}`, {})
  const imported = `legacy-${randomUUID()}`
  await rest('POST', `/key/import?${inShop}`, { file: { content: `key,owner\n${imported},Old customer\n` } })
  await rest('POST', `/block-list?${inShop}`, {
    name: 'Bad networks',
    mode: 'block',
    file: { content: '198.51.100.0/24\n' },
  })

  const secret = 'the signing secret of the fixture app'
  const local = await new Apikee({ secret }).create('acme', {
    scopes: ['read'],
    expiresIn: null,
    meta: { plan: 'pro' },
  })
  const sdk = new Apikee({ secret, serverKey, projectEnv, failOpen: false, importedKeys: true })
  for (const key of [local, issued.key, issued.key, revoked.key, imported]) {
    sdk.report(await sdk.validate(key, { method: 'GET', path: '/orders/:id' }), {
      status: 200,
      durationMs: 12,
    })
  }
  await sdk.close()
  // Disabled, so that no test ever calls it.
  const webhook = await rest('POST', `/webhook?${inShop}`, {
    url: 'https://hooks.example.com/apikee',
    enabled: false,
  })

  const backup = await server.cli(['backup', join(folder, 'data.backup')])
  if (backup.code !== 0) throw new Error(backup.stderr)
  const migrations = readdirSync(join(ROOT, 'drizzle'))
    .filter((file) => file.endsWith('.sql'))
    .map((file) => [
      file,
      createHash('sha256')
        .update(readFileSync(join(ROOT, 'drizzle', file)))
        .digest('hex'),
    ])
  const keys = { local, issued: issued.key, revoked: revoked.key, imported }
  const facts = {
    masterKey: MASTER_KEY,
    serverKey,
    projectEnv,
    secret,
    owner,
    keys,
    clientId: issued.clientId,
    webhookId: webhook.id,
  }
  writeFileSync(
    join(folder, 'facts.json'),
    `${JSON.stringify({ ...facts, migrations: Object.fromEntries(migrations) }, null, 2)}\n`,
  )
} finally {
  await server.close()
}
