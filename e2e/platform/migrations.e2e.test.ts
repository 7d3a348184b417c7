import { once } from 'node:events'
import { writeFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { join } from 'node:path'
import { text } from 'node:stream/consumers'
import { Apikee, hashKey } from '@apikee/client'
import { apikeeGuard } from '@apikee/client/node'
import postgres from 'postgres'
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest'
import { createTestDatabase, startPlatform, type TestServer } from '../support/platform.ts'
import { readSample } from '../support/samples.ts'
import { createShell } from '../support/shell.ts'
import { createShop } from '../support/shop.ts'

// The manual's recipes, run on stand-ins for each product's tables. Unkey's are MySQL's, and run here on PostgreSQL.

let server: TestServer
let old: postgres.Sql
beforeAll(async () => {
  server = await startPlatform({ databaseUrl: await createTestDatabase() })
  old = postgres(await createTestDatabase(), { max: 1 })
})
afterAll(() => Promise.all([server?.close(), old?.end()]))

const [LIVE, DEAD] = ['live', 'dead'].map((name) => `old_${name}_5c1d9e07ab34f862`)
const hashed = (key: string, encoding = 'hex') => Buffer.from(hashKey(key), 'hex').toString(encoding)
const bearer = (key: string) => ({ authorization: `Bearer ${key}` })
const table = (name: string, columns: string, ...rows: string[]) =>
  `create table ${name} (${columns}) as values ${rows.map((row) => `(${row})`).join()};`

const RECIPES = {
  Unkey: {
    tables: [
      'create schema unkey;',
      table(
        'unkey.keys',
        'id, hash, key_auth_id, identity_id, owner_id, name, expires, enabled, deleted_at_m, remaining_requests, refill_amount, refill_day',
        `'k1', '${hashed(LIVE, 'base64')}', 'ks', 'i1', null, 'ci', timestamp '2099-01-01', 1, null, null, null, null`,
        `'k2', '${hashed(DEAD, 'base64')}', 'ks', null, null, null, null, 1, null, 0, null, null`,
      ),
      table('unkey.apis', 'id, key_auth_id, ip_whitelist, deleted_at_m', `'api_123', 'ks', null, null`),
      table('unkey.identities', 'id, external_id', `'i1', 'acme'`),
      table('unkey.ratelimits', 'name, key_id, identity_id', `'requests', 'k2', null`),
      table('unkey.permissions', 'id, slug', `1, 'docs.read'`, `2, 'docs.write'`, `3, 'admin'`),
      table('unkey.keys_permissions', 'key_id, permission_id', `'k1', 1`),
      table('unkey.keys_roles', 'key_id, role_id', `'k1', 1`, `'k2', 2`),
      table('unkey.roles_permissions', 'role_id, permission_id', '1, 2', '2, 3'),
    ],
    headers: bearer,
    expected: ['acme docs.read,docs.write', 'DISABLED'],
  },
  Kong: {
    tables: [
      table(
        'keyauth_credentials',
        'key, consumer_id, ttl, ws_id',
        `'${LIVE}', 'c1', null, 'w'`,
        `'${DEAD}', 'c1', now() - interval '1 minute', 'w'`,
      ),
      table('consumers', 'id, username', `'c1', 'acme'`),
      table('acls', 'consumer_id, "group"', `'c1', 'gold'`, `'c1', 'beta'`),
    ],
    guard: { headerName: 'apikey', queryParam: 'apikey' },
    headers: (apikey: string) => ({ apikey }),
    expected: ['c1 beta,gold', 'EXPIRED'],
  },
  'Better Auth': {
    tables: [
      table(
        'apikey',
        'key, "referenceId", "refillInterval", enabled, "rateLimitEnabled", "rateLimitMax", permissions',
        `'${hashed(LIVE, 'base64url')}', 'u1', null, true, true, 10, '{"files":["read"]}'`,
        `'${hashed(DEAD, 'base64url')}', 'u1', null, false, true, 10, null`,
      ),
    ],
    expected: ['u1 files:read', 'DISABLED'],
  },
  'Laravel Sanctum': {
    tables: [
      table(
        'personal_access_tokens',
        'id, tokenable_type, tokenable_id, token, abilities, expires_at',
        `1, 'App\\Models\\User', 7, '${hashed(LIVE)}', '["orders:read"]', null`,
        `2, 'App\\Models\\Team', 7, '${hashed(DEAD)}', '["*"]', timestamp '2020-01-01'`,
      ),
    ],
    headers: (key: string) => bearer(`${key === LIVE ? 1 : 2}|${key}`),
    expected: ['App\\Models\\User:7 orders:read', 'EXPIRED'],
  },
  'Django REST framework': {
    tables: [
      table('authtoken_token', 'key, created, user_id', `'${LIVE}', now(), 1`, `'${DEAD}', now(), 2`),
      table('auth_user', 'id, username, is_active', `1, 'ann', true`, `2, 'bob', false`),
    ],
    guard: { authScheme: 'Token' },
    headers: (key: string) => ({ authorization: `Token ${key}` }),
    expected: ['1 *', 'DISABLED'],
  },
  'AWS API Gateway': {
    items: [
      { id: 'a1', value: LIVE, name: 'acme', enabled: true, createdDate: 1790000000, stageKeys: [] },
      { id: 'a2', value: DEAD, name: 'globex', enabled: false, createdDate: 1790000000, stageKeys: [] },
    ],
    expected: ['acme *', 'DISABLED'],
  },
  LiteLLM: {
    tables: [
      table(
        '"LiteLLM_VerificationToken"',
        'token, key_alias, models, permissions, user_id, team_id, organization_id, blocked',
        `'${hashed(LIVE)}', 'ci', '{}', '{}', 'ann', null, null, false`,
        `'${hashed(DEAD)}', null, '{}', '{}', null, 'red', null, false`,
      ),
      table('"LiteLLM_TeamTable"', 'team_id, blocked', `'red', true`),
    ],
    headers: bearer,
    expected: ['ann *', 'DISABLED'],
  },
}

test.each(Object.entries(RECIPES))("%s's callers keep their keys, and no more", async (heading, recipe) => {
  const { tables, items, guard, headers = (key: string) => ({ 'x-api-key': key }), expected } = recipe
  const shop = await createShop(server, {}, heading)
  const shell = createShell({ ...shop.settings, APIKEE_SERVER_URL: server.url })
  onTestFinished(shell.remove)
  const sample = (language: string) => readSample('docs/import.md', { heading, language })
  if (tables) {
    await old.unsafe(tables.join('\n'))
    const copy = `copy (${sample('sql').replace(/;\s*$/, '')}) to stdout csv header`
    writeFileSync(join(shell.folder, 'keys.csv'), await text(await old.unsafe(copy).readable()))
  } else writeFileSync(join(shell.folder, 'keys.json'), JSON.stringify({ items }))

  const { code, stdout, stderr } = await shell.run(sample('sh').replace(/^aws .*\n/, ''))
  expect([code, stderr]).toEqual([0, ''])
  expect(stdout).toContain(`Read as an export of ${heading}.`)

  const { serverKey, projectEnv } = shop
  const apikee = new Apikee({ serverKey, projectEnv, importedKeys: true, serverTimeout: 20_000 })
  const app = createServer(
    apikeeGuard({ apikee, ...guard })(({ apikee: claims }, response) =>
      response.end(`${claims?.tenant} ${claims?.scopes.toSorted()}`),
    ),
  )
  await once(app.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => void app.close())
  const answers = []
  for (const key of [LIVE, DEAD]) {
    const response = await fetch(`http://127.0.0.1:${app.address().port}/`, { headers: headers(key) })
    answers.push(response.ok ? await response.text() : (await response.json()).reason)
  }
  await apikee.close()
  expect(answers).toEqual(expected)
})

test('the command asks each question on a line, in its own flags, and takes the answers', async () => {
  const shop = await createShop(server, {}, 'Questions')
  const shell = createShell({ ...shop.settings, APIKEE_SERVER_URL: server.url })
  onTestFinished(shell.remove)
  const write = (file: string) => writeFileSync(join(shell.folder, 'keys.csv'), file)
  write(`name,key,quota,ttl,created_at\nacme,${LIVE},5,60,2099-01-01\n`)
  expect(await shell.run('apikee key import keys.csv --from aws')).toMatchObject({
    code: 2,
    stderr: expect.stringMatching(/--column ignore=quota .*\n.*"ttl" .*--ttl-from .*\nNothing was imported/),
  })
  const answered = await shell.run(
    'apikee key import keys.csv --from aws --column ignore=quota --ttl-from created',
  )
  expect(answered.stdout).toMatch(/Warning: "quota" restricted 1 key.*every scope \(\*\): 1\..*1 imported/s)

  write(`key,owner,allowed_scopes\n${LIVE},acme,read\n`)
  expect((await shell.run('apikee key import keys.csv')).stdout).toContain('--narrow would change 1.')
  expect((await shell.run('apikee key import keys.csv --narrow')).stdout).toContain('1 narrowed')
})
