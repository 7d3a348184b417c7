import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { Apikee } from '@apikee/client'
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest'
import { createTestDatabase, startCli, startPlatform, type TestServer } from '../support/platform.ts'
import { ROOT } from '../support/processes.ts'
import { createShop } from '../support/shop.ts'

const RELEASE = join(ROOT, 'e2e/releases/0.1.0')
const facts = JSON.parse(readFileSync(join(RELEASE, 'facts.json'), 'utf8'))

let server: TestServer
let restoreOutput: string

beforeAll(async () => {
  const databaseUrl = await createTestDatabase()
  const env = { DATABASE_URL: databaseUrl, APIKEE_MASTER_KEY: facts.masterKey }
  restoreOutput = (await startCli(['restore', join(RELEASE, 'data.backup')], { env }).finished).stdout
  server = await startPlatform({ databaseUrl, env })
})
afterAll(() => server.close())

/** It fails open, as by default. Each call answers how many of five requests passed. */
function startApp(options) {
  const apikee = new Apikee({ serverUrl: server.url, serverTimeout: 30_000, ...options })
  onTestFinished(() => apikee.close())
  return async (key) => {
    const verdicts = await Promise.all(Array.from({ length: 5 }, () => apikee.validate(key)))
    return verdicts.filter((verdict) => verdict.ok).length
  }
}

test('an app keeps its limits through a rename, refuses after a deletion, and follows the name to a new environment', async () => {
  const { rest, addClients, serverKey, projectEnv } = await createShop(
    server,
    { rateLimitMonth: 7 },
    'Another team',
  )
  const confinedKey = (await rest('POST', '/credential', { scopes: ['sdk'], projectEnv })).rawKey
  const [app, confined, idle] = [serverKey, confinedKey, serverKey].map((serverKey) =>
    startApp({ serverKey, projectEnv }),
  )
  const [first, second, third, unused] = await addClients(4)
  const both = async () => [await app(first.key), await confined(second.key)]
  expect([...(await both()), await idle(third.key)]).toEqual([5, 5, 5])

  await rest('PUT', `/project/${projectEnv}`, { singleEnv: { type: 'live' } })
  expect(await both()).toEqual([2, 2])

  await rest('PUT', '/project/shop-live', { singleEnv: { delete: true, forceDelete: true } })
  const restarted = startApp({ serverKey: confinedKey, projectEnv })
  for (const each of [app, confined, restarted]) expect(await each(unused.key)).toBe(0)

  await rest('PUT', `/project/${projectEnv}`, { singleEnv: {} })
  const fresh = await rest('POST', '/sdk/keys', { projectEnv, tenant: 'acme' })
  expect([await idle(fresh.rawKey), await app(fresh.rawKey), await confined(fresh.rawKey)]).toEqual([5, 5, 0])
  for (const each of [app, confined, idle]) expect(await each(unused.key)).toBe(0)
})

test("after restoring a backup of 0.1.0, its secrets adopt no key until they are told to, and the app's own still does", async () => {
  expect(restoreOutput).toContain('Whatever happened after that is lost')
  expect(restoreOutput).toContain('adopt no unknown key')
  const { projectEnv, serverKey, secret } = facts
  const signIn = await fetch(`${server.url}/api/v1/account/sign-in`, {
    method: 'POST',
    body: JSON.stringify(facts.owner),
  })
  const headers = { authorization: `Bearer ${(await signIn.json()).session.token}` }
  const rest = async (method, path, body?) =>
    (await fetch(`${server.url}/api/v1${path}`, { method, headers, body: JSON.stringify(body) })).json()

  // 0.1.0 issued keys just as local mode signs them.
  const { secrets } = await rest('POST', '/sdk/secrets', { projectEnv })
  const [lost, local] = await Promise.all(
    [secrets[0], secret].map((secret) => new Apikee({ secret }).create('new')),
  )
  const app = startApp({ serverKey, projectEnv, secret })
  expect([await app(lost), await app(local), await app(facts.keys.issued)]).toEqual([0, 5, 5])

  const [closed] = (await rest('GET', `/signing-secret?project_env=${projectEnv}`)).data
  expect(closed.adopts).toBe(false)
  await rest('PUT', `/signing-secret/${closed.id}`, { adopts: true })
  expect(await app(lost)).toBe(5)
})
