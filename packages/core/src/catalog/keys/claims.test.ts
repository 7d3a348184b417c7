import { issueClientKey } from '@apikee/protocol/client-key'
import { hashKey } from '@apikee/protocol/fingerprint'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { testAccounts } from '../../testing/accounts.ts'
import { createTestPlatform, type TestPlatform } from '../../testing/index.ts'
import { createTestProject } from '../../testing/project.ts'

let home: TestPlatform

beforeAll(async () => {
  home = await createTestPlatform()
  home.clock.set('2027-02-10T10:00:00Z')
})
afterAll(() => home.close())

const madeFor = (env, secret = 'a secret that the apps share') =>
  issueClientKey({ tid: 'acme', scp: [], env }, secret).rawKey

/** `app-production` and `app-staging`. A second passes after each step. */
async function createApp() {
  const app = await createTestProject(home)
  const run = (name, input) => app.run(name, input).finally(() => home.clock.advance(1000))
  return {
    ...app,
    run,
    /** Presents the key to each environment in turn. */
    async visit(key, ...types) {
      const answers = []
      for (const type of types) {
        const projectEnv = type.includes('-') ? type : `app-${type}`
        const { verdicts } = await run('validation.batch', { projectEnv, checks: [{ key, verified: true }] })
        answers.push(verdicts[0].reason ?? 'ok')
      }
      return answers.join(' ')
    },
    add: (type, more = {}) => run('environment.create', { projectEnv: 'app', type, ...more }),
    rename: (from, type) => run('environment.update', { projectEnv: `app-${from}`, type }),
    remove: (type) => run('environment.delete', { projectEnv: `app-${type}`, forceDelete: true }),
    async revokeIn(type) {
      const projectEnv = `app-${type}`
      const [key] = (await run('key.list', { projectEnv })).data
      await run('key.revoke', { projectEnv, keyId: key.id })
    },
  }
}

test('a key made for one environment is refused by the others, and leaves nothing in them', async () => {
  const app = await createApp()
  await app.run('project.create', { slug: 'blog', name: 'Blog', envs: [{ type: 'production' }] })
  for (const claim of ['staging', 'app-staging']) {
    expect(await app.visit(madeFor(claim), 'production', 'blog-production', 'staging')).toBe(
      'UNKNOWN_KEY UNKNOWN_KEY ok',
    )
  }
  expect((await app.run('client.list', { projectEnv: 'app-production' })).data).toEqual([])
})

test('the default claim, and one that names no environment, are adopted by the first to see them', async () => {
  const app = await createApp()
  await app.add('qa')
  for (const claim of ['production', 'sandbox', '']) {
    expect(await app.visit(madeFor(claim), 'staging', 'qa', 'staging')).toBe('ok UNKNOWN_KEY ok')
  }
  expect(await app.visit(madeFor('production'), 'production', 'staging')).toBe('ok UNKNOWN_KEY')
})

test.each([
  ['adopting it', () => {}],
  ['revoking it', (app) => app.revokeIn('staging')],
  ['being deleted', (app) => app.remove('staging')],
])('staging cannot lock a key out of production by %s', async (_, then) => {
  const app = await createApp()
  const key = madeFor('production')
  expect(await app.visit(key, 'staging')).toBe('ok')
  await then(app)
  expect(await app.visit(key, 'production')).toBe('ok')
})

test('nor by importing its hash', async () => {
  const app = await createApp()
  const key = madeFor('production')
  const file = { content: `key,owner\n${hashKey(key)},acme\n` }
  const { rows } = await app.run('key.import', { projectEnv: 'app-staging', file, keyFormat: 'sha256' })
  expect(rows.map((row) => row.message ?? row.outcome)).toEqual(['imported'])
  expect(await app.visit(key, 'production')).toBe('ok')
})

test("a key's holder is told the limits of the environment that its claim names", async () => {
  const app = await createApp()
  await app.run('template.update', { templateId: app.templateId, rateLimitDay: 9 })
  await app.run('environment.update', { envId: app.envId, defaultTemplateId: app.templateId })
  const key = madeFor('production')
  await app.visit(key, 'staging', 'production')
  const holder = testAccounts(home).anonymous('192.0.2.1')
  expect((await holder('holder.quota', { key })).limits).toMatchObject([{ limit: 9, used: 1 }])
  await holder('holder.revoke', { key })
  expect(await app.visit(key, 'staging', 'production')).toBe('REVOKED REVOKED')
})

test('of two environments that a claim names, the one whose secret signed the key comes before the first', async () => {
  const app = await createApp()
  await app.run('project.create', { slug: 'blog', name: 'Blog', envs: [{ type: 'production' }] })
  const { secrets } = await app.run('sdk.secrets', { projectEnv: 'app-production' })
  expect(await app.visit(madeFor('production'), 'blog-production', 'production')).toBe('ok UNKNOWN_KEY')
  expect(await app.visit(madeFor('production', secrets[0]), 'blog-production', 'production')).toBe('ok ok')
})

test('a key that was adopted before its environment existed works in both, unless it was revoked by then', async () => {
  const app = await createApp()
  const [revoked, live] = [madeFor('sandbox'), madeFor('sandbox')]
  await app.visit(revoked, 'production')
  await app.revokeIn('production')
  await app.visit(live, 'production')
  await app.add('sandbox')
  expect(await app.visit(live, 'sandbox', 'production')).toBe('ok ok')
  expect(await app.visit(revoked, 'sandbox')).toBe('UNKNOWN_KEY')
})

test('a claim follows its environment through a rename, and a new environment of that name takes no key from it', async () => {
  const app = await createApp()
  await app.rename('staging', 'qa')
  const key = madeFor('staging')
  expect(await app.visit(key, 'production', 'qa')).toBe('UNKNOWN_KEY ok')

  await app.add('staging')
  expect(await app.visit(key, 'staging', 'qa')).toBe('UNKNOWN_KEY ok')
  expect(await app.visit(madeFor('staging'), 'qa', 'staging')).toBe('ok ok')
})

test("a deleted environment's keys find no new home", async () => {
  const app = await createApp()
  const [stray, own] = [madeFor('production'), madeFor('production')]
  await app.visit(stray, 'staging')
  await app.visit(own, 'staging', 'production')
  await app.remove('production')
  await app.remove('staging')
  await app.add('production')
  expect(await app.visit(madeFor('staging'), 'production')).toBe('UNKNOWN_KEY')
  await app.add('staging')
  for (const key of [stray, own])
    expect(await app.visit(key, 'staging', 'production')).toBe('UNKNOWN_KEY UNKNOWN_KEY')
})

test('an issued key stays where it was issued, whatever its claim, and also if it has no mark', async () => {
  const app = await createApp()
  const request = { projectEnv: 'app-staging', tenant: 'acme', environment: 'production' }
  const { rawKey } = await app.run('sdk.issueKey', request)
  expect(await app.visit(rawKey, 'production', 'staging')).toBe('UNKNOWN_KEY ok')
  expect(await (await createApp()).visit(rawKey, 'production')).toBe('UNKNOWN_KEY')

  const unmarked = madeFor('production')
  await app.visit(unmarked, 'staging')
  await home.platform.pool`update keys set origin = 'issued' where env_id = ${app.stagingId}`
  expect(await app.visit(unmarked, 'production', 'staging')).toBe('UNKNOWN_KEY ok')
})
