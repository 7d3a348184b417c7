import { createHash } from 'node:crypto'
import { cpSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { Apikee } from '@apikee/client'
import { describe, expect, onTestFinished, test } from 'vitest'
import { createTestDatabase, startCli, startPlatform } from '../support/platform.ts'
import { ROOT } from '../support/processes.ts'
import { startProxy } from '../support/proxy.ts'
import { expectLeases, expectPlans, expectSecondFactor, openBackup, runWith } from './stored.ts'

const FOLDER = join(ROOT, 'e2e/releases')
const versions = readdirSync(FOLDER).filter((name) => /^\d/.test(name))

test('the first release has a fixture', () => expect(versions).toContain('0.1.0'))

describe.each(versions)('release %s', (version) => {
  const facts = JSON.parse(readFileSync(join(FOLDER, version, 'facts.json'), 'utf8'))
  const { keys, secret, serverKey, projectEnv } = facts

  test('its migrations were never edited', () => {
    for (const [file, hash] of Object.entries(facts.migrations)) {
      expect(
        createHash('sha256')
          .update(readFileSync(join(ROOT, 'drizzle', file)))
          .digest('hex'),
        file,
      ).toBe(hash)
    }
  })

  test('a key made in its local mode verifies', () => {
    expect(new Apikee({ secret }).verify(keys.local)).toMatchObject({
      tenant: 'acme',
      scopes: ['read'],
      meta: { plan: 'pro' },
    })
  })

  test('its counters go on from where they were, in mid-window', async () => {
    const node = await openBackup(join(FOLDER, version, 'data.backup'), facts.masterKey)
    const { clientId } = facts
    const [last] = await node.platform.db.execute(
      `select max(charged_at) as at from request_logs where client_id = '${clientId}'`,
    )
    node.clock.set(Number(last.at))
    const run = await runWith(node, serverKey)
    await run('client.update', { clientId, limits: [{ name: 'day', limit: 3 }] })
    const { verdicts } = await run('validation.batch', {
      projectEnv,
      checks: Array(2).fill({ key: keys.issued }),
    })
    expect(verdicts).toMatchObject([
      {
        success: true,
        limits: [
          { name: 'day', remaining: 0 },
          { name: 'month', remaining: 997 },
        ],
      },
      { reason: 'RATE_LIMITED' },
    ])
    if (!['0.1.0', '0.2.0'].includes(version)) await expectPlans(node, facts.plans)
  })

  test('its data opens whole, and its keys and accounts work as they did', async () => {
    const databaseUrl = await createTestDatabase()
    const env = {
      DATABASE_URL: databaseUrl,
      APIKEE_MASTER_KEY: facts.masterKey,
      APIKEE_LOG_RETENTION_DAYS: '3650',
    }
    expect(await startCli(['restore', join(FOLDER, version, 'data.backup')], { env }).finished).toMatchObject(
      { code: 0 },
    )
    const server = await startPlatform({ databaseUrl, env })
    onTestFinished(() => server.close())

    const signIn = await fetch(`${server.url}/api/v1/account/sign-in`, {
      method: 'POST',
      body: JSON.stringify(facts.owner),
    })
    const authorization = `Bearer ${(await signIn.json()).session.token}`
    const get = async (path) =>
      (await fetch(`${server.url}/api/v1${path}`, { headers: { authorization } })).json()
    const logs = `/project/${facts.renamedTo ?? projectEnv}/logs`
    expect((await get(logs)).pagination.total).toBe(5)
    const readStats = async () => (await get(`/client/${facts.clientId}`)).stats
    await expect.poll(readStats, { timeout: 30_000 }).toEqual({
      total: 2,
      success: 2,
      error: 0,
      avgDurationMs: 12,
      units: 2,
    })
    expect(await get(`/webhook/${facts.webhookId}`)).toMatchObject({
      url: 'https://hooks.example.com/apikee',
    })
    expect((await get('/audit?action=key.revoke')).data).toHaveLength(1)

    const sdk = new Apikee({
      secret,
      serverKey,
      projectEnv,
      serverUrl: server.url,
      failOpen: false,
      importedKeys: true,
    })
    onTestFinished(() => sdk.close())
    expect(await sdk.validate(keys.issued)).toMatchObject({
      ok: true,
      quota: { limit: 1000, window: 'month' },
    })
    expect(await sdk.validate(keys.local)).toMatchObject({ ok: true, claims: { tenant: 'acme' } })
    expect(await sdk.validate(keys.imported)).toMatchObject({ ok: true, claims: { tenant: 'Old customer' } })
    expect(await sdk.validate(keys.revoked)).toMatchObject({ reason: 'REVOKED' })
    expect(await sdk.validate(keys.issued, { ip: '198.51.100.7' })).toMatchObject({
      reason: 'FRAUD_SUSPECTED',
    })

    if (facts.leases) await expectLeases(server, join(FOLDER, version), facts.leases)
    if (facts.secondFactor) await expectSecondFactor(server, facts.secondFactor)

    // The first release had no state folder.
    if (version === '0.1.0') return
    const stateDir = join(server.dataDir, 'app-state')
    cpSync(join(FOLDER, version, 'state'), stateDir, { recursive: true })
    const relay = await startProxy(server.port)
    onTestFinished(relay.close)
    relay.refuse()
    const app = new Apikee({ serverKey, projectEnv, serverUrl: relay.url, stateDir })
    onTestFinished(() => app.close())
    expect(await app.validate(keys.revoked)).toMatchObject({ status: 401 })
    expect(await app.validate(keys.owed)).toMatchObject({ ok: true, degraded: true })
    await relay.resume()
    const countDegraded = async () =>
      (await get(`${logs}?limit=100`)).data.filter((entry) => entry.degraded).length
    await expect.poll(countDegraded, { timeout: 30_000, interval: 200 }).toBe(2)
  })
})
