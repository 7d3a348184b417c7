// Records this version's stored data and issued keys, which every later version must open. Run once for each
// release, after `npm run build`: npx tsx e2e/releases/record.ts [version, by default that of package.json]
import { createHash, randomUUID } from 'node:crypto'
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { Apikee } from '@apikee/client'
import { MASTER_KEY, startPlatform } from '../support/platform.ts'
import { ROOT } from '../support/processes.ts'
import { startProxy } from '../support/proxy.ts'
import { createShop } from '../support/shop.ts'
import { recordLeases } from './leases.ts'
import { recordPlans } from './plans.ts'
import { recordSecondFactor } from './second-factor.ts'

const version = process.argv[2] ?? JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8')).version
const folder = join(ROOT, 'e2e/releases', version)
if (!/^\d[\w.-]*$/.test(version) || existsSync(folder)) {
  console.error(`Name a version that is not recorded yet, such as 1.2.3. "${version}" is none.`)
  process.exit(2)
}

const server = await startPlatform({ env: { APIKEE_MASTER_KEY: MASTER_KEY } })
const relay = await startProxy(server.port, { record: true })
mkdirSync(folder)
try {
  const shop = await createShop(server, { rateLimitMonth: 1000 })
  const { projectEnv, serverKey, rest } = shop
  const inShop = `project_env=${projectEnv}`
  const owner = { email: 'owner@example.com', password: 'the password of the fixture' }
  const token = new URL(server.setupLink as string).hash.slice(1)
  await rest('POST', '/account/set-up', { ...owner, token, name: 'Owner', teamName: 'Shop' })

  const [issued, revoked, owed] = await shop.addClients(3)
  await rest('POST', `/key/${revoked.keyId}/revoke`)
  await rest('POST', `/signing-secret?${inShop}`, {})
  const imported = `legacy-key-${randomUUID()}`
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

  // An app's state folder in the middle of an outage: secrets, a deny list and one request that is not booked yet.
  const stateDir = join(server.dataDir, 'app-state')
  const app = new Apikee({ serverKey, projectEnv, serverUrl: relay.url, stateDir })
  for (let waits = 0; relay.countRequests('/sdk/changes') < 3; waits++) {
    if (waits === 600) throw new Error('The SDK did not load its deny list.')
    await sleep(100)
  }
  relay.refuse()
  if (!(await app.validate(owed.key)).ok) throw new Error('The SDK did not fail open.')
  cpSync(stateDir, join(folder, 'state'), { recursive: true })
  await app.close()

  // Apps keep `projectEnv`, which is from now on a former name.
  const { project_env: renamedTo } = await rest('PUT', `/environment/${projectEnv}`, { type: 'live' })

  const plans = await recordPlans(server)
  const leases = await recordLeases(server, folder)
  const secondFactor = await recordSecondFactor(server)
  cpSync(join(ROOT, 'docs/api/schema.graphql'), join(folder, 'schema.graphql'))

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
  const keys = { local, issued: issued.key, revoked: revoked.key, imported, owed: owed.key }
  const facts = {
    masterKey: MASTER_KEY,
    serverKey,
    projectEnv,
    renamedTo,
    secret,
    owner,
    keys,
    clientId: issued.clientId,
    webhookId: webhook.id,
    plans,
    leases,
    secondFactor,
  }
  writeFileSync(
    join(folder, 'facts.json'),
    `${JSON.stringify({ ...facts, migrations: Object.fromEntries(migrations) }, null, 2)}\n`,
  )
} catch (error) {
  rmSync(folder, { recursive: true })
  throw error
} finally {
  relay.close()
  await server.close()
}
