import { verifyClientKey } from '@apikee/protocol/client-key'
import { eq } from 'drizzle-orm'
import { afterAll, beforeAll, beforeEach, describe, expect, test } from 'vitest'
import { events } from '../../kernel/events/schema.ts'
import { createTestPlatform, type TestPlatform } from '../../testing/index.ts'
import { createTestProject, refusal } from '../../testing/project.ts'
import { KEY_STATUSES } from './status.ts'

let home: TestPlatform
beforeAll(async () => {
  home = await createTestPlatform()
})
beforeEach(() => home.clock.set('2027-02-10T10:00:00Z'))
afterAll(() => home.close())

async function withClient(template) {
  const project = await createTestProject(home, template)
  const { run, projectEnv, envId } = project
  const { id: clientId } = await project.addClient()
  return {
    ...project,
    clientId,
    addKey: (fields) => run('key.create', { clientId, ...fields }),
    claimsOf: async (key) =>
      verifyClientKey(key.rawKey, (await run('sdk.secrets', { projectEnv })).secrets).payload,
    emitted: async () => {
      const rows = await home.platform.db
        .select()
        .from(events)
        .where(eq(events.envId, envId))
        .orderBy(events.id)
      return rows.map((row) => [row.type, row.data.keyId])
    },
  }
}

async function everythingStored() {
  const { pool } = home.platform
  const tables = await pool`select tablename from pg_tables where schemaname = 'public'`
  return JSON.stringify(
    await Promise.all(tables.map(({ tablename }) => pool`select t::text from ${pool(tablename)} as t`)),
  )
}

describe('keys', () => {
  test('a key is signed with its claims, shown once and stored nowhere', async () => {
    const { run, addKey, claimsOf } = await withClient()
    const key = await addKey({
      scopes: ['read'],
      expiresAt: '2028-01-01T01:00:00+01:00',
      metadata: { plan: 'pro' },
    })
    expect(await claimsOf(key)).toEqual({
      id: key.id,
      tid: 'Acme',
      scp: ['read'],
      env: 'production',
      exp: Date.UTC(2028, 0) / 1000,
      meta: { plan: 'pro' },
    })
    expect(key).toMatchObject({
      keyPrefix: key.rawKey.slice(0, 12),
      keySuffix: key.rawKey.slice(-4),
      metadataSigned: true,
    })
    expect(await run('key.get', { keyId: key.id })).not.toHaveProperty('rawKey')
    const stored = await everythingStored()
    expect(stored).toContain(key.keyPrefix)
    expect(stored).not.toContain(key.rawKey.split('.')[1])

    const plain = await addKey()
    expect(await claimsOf(plain)).toEqual({ id: plain.id, tid: 'Acme', scp: ['*'], env: 'production' })
  })

  test.each([3500, 60_000])('metadata of %i bytes is stored, and left out of the key', async (size) => {
    const { addKey, claimsOf } = await withClient()
    const metadata = { note: 'x'.repeat(size) }
    const key = await addKey({ metadata })
    expect(key).toMatchObject({ metadata, metadataSigned: false })
    expect(await claimsOf(key)).not.toHaveProperty('meta')
  })

  test('scopes can be repeated but not changed', async () => {
    const { run, addKey } = await withClient()
    const { id: keyId } = await addKey({ scopes: ['a', 'b'] })
    expect(await run('key.update', { keyId, name: 'New', scopes: ['b', 'a'] })).toMatchObject({
      name: 'New',
      scopes: ['a', 'b'],
    })
    for (const scopes of [['a'], ['a', 'b', '*']]) {
      await expect(run('key.update', { keyId, scopes })).rejects.toSatisfy(
        refusal('INVALID_INPUT', /^scopes/),
      )
    }
  })

  test('revoking is final, can be repeated, and is announced once', async () => {
    const { run, addKey, emitted } = await withClient()
    const { id: keyId } = await addKey()
    const answers = await Promise.all([1, 2, 3].map(() => run('key.revoke', { keyId })))
    expect(answers.map((key) => key.status)).toEqual(['revoked', 'revoked', 'revoked'])
    expect(await emitted()).toEqual([
      ['key.created', keyId],
      ['key.revoked', keyId],
    ])
    await expect(run('key.update', { keyId, enabled: true })).rejects.toSatisfy(refusal('CONFLICT'))
    await expect(run('key.rotate', { keyId })).rejects.toSatisfy(refusal('CONFLICT'))
  })

  test('a list filters by the very status that it shows, by expiry, and by name or suffix', async () => {
    const { run, clientId, addKey, addClient } = await withClient()
    const active = await addKey({ name: 'active', expiresAt: '2027-02-12T00:00:00Z' })
    await addKey({ name: 'scheduled', notBefore: '2027-03-01T00:00:00Z' })
    await addKey({ name: 'expired', expiresAt: '2027-02-10T10:00:00Z' })
    await addKey({ name: 'disabled', enabled: false, expiresAt: '2027-01-01T00:00:00Z' })
    await run('key.revoke', {
      keyId: (await addKey({ name: 'revoked', expiresAt: '2027-01-01T00:00:00Z' })).id,
    })
    await addClient({ projectEnv: 'app-staging', keys: [{ name: 'elsewhere' }] })
    for (const status of KEY_STATUSES) {
      expect(await run('key.list', { clientId, status })).toMatchObject({
        data: [{ name: status, status }],
        pagination: { total: 1 },
      })
    }
    const names = async (filter) => (await run('key.list', filter)).data.map((key) => key.name)
    expect(await names({ limit: 2 })).toEqual(['elsewhere', 'revoked'])
    expect(await names({ expiringBefore: '2027-03-01T00:00:00Z' })).toEqual(['disabled', 'expired', 'active'])
    expect(await names({ name: active.keySuffix })).toEqual(['active'])
    expect((await run('key.list')).pagination.total).toBe(6)
  })
})

describe('rotating a key', () => {
  test('the new key has the same claims, and the old one lasts until the grace ends', async () => {
    const { run, projectEnv, addKey, claimsOf } = await withClient()
    const old = await addKey({
      name: 'CI',
      scopes: ['read'],
      metadata: { a: 1 },
      expiresAt: '2028-01-01T00:00:00Z',
    })
    const key = await run('key.rotate', { keyId: old.id, graceSeconds: 60 })
    expect(await claimsOf(key)).toEqual({ ...(await claimsOf(old)), id: key.id })
    expect(key).toMatchObject({
      name: 'CI',
      previous: { status: 'active', replacedBy: key.id, expiresAt: '2027-02-10T10:01:00.000Z' },
    })
    const refusals = async () => {
      const checks = [{ key: old.rawKey }, { key: key.rawKey }]
      return (await run('validation.batch', { projectEnv, checks })).verdicts.map((each) => each.reason)
    }
    expect(await refusals()).toEqual([undefined, undefined])
    home.clock.advance(60_000)
    expect(await refusals()).toEqual(['EXPIRED', undefined])
    expect((await run('key.get', { keyId: old.id })).status).toBe('expired')
  })

  test("the grace never lengthens the old key's life, and an expired key's successor needs an expiry", async () => {
    const { run, addKey } = await withClient()
    const { id: keyId, expiresAt } = await addKey({ expiresAt: '2027-02-10T09:00:00Z' })
    await expect(run('key.rotate', { keyId })).rejects.toSatisfy(refusal('INVALID_INPUT', /^expiresAt/))
    expect(await run('key.rotate', { keyId, expiresAt: null })).toMatchObject({
      expiresAt: null,
      previous: { expiresAt },
    })
  })

  test('no grace revokes the old key at once', async () => {
    const { run, addKey, emitted } = await withClient()
    const key = await run('key.rotate', { keyId: (await addKey()).id, graceSeconds: 0 })
    expect(key.previous.status).toBe('revoked')
    expect((await emitted()).slice(1)).toEqual([
      ['key.created', key.id],
      ['key.revoked', key.previous.id],
    ])
  })

  test('concurrent rotations make one successor', async () => {
    const { run, addKey } = await withClient()
    const { id: keyId } = await addKey()
    const race = await Promise.allSettled([1, 2, 3].map(() => run('key.rotate', { keyId })))
    expect(race.map((each) => each.reason?.code).sort()).toEqual(['CONFLICT', 'CONFLICT', undefined])
  })
})

describe('keys issued by the SDK', () => {
  test('concurrent calls for a new tenant make one client, on the default template', async () => {
    const { run, projectEnv, templateId } = await createTestProject(home, { maxClients: 1 })
    await run('environment.update', { projectEnv, defaultTemplateId: templateId })
    const request = {
      projectEnv,
      tenant: 'acme',
      scopes: ['read'],
      expiresAt: 1.9e12,
      notBefore: 1.8e12,
      environment: 'live',
      meta: { a: 1 },
    }
    const [issued] = await Promise.all([1, 2, 3, 4].map(() => run('sdk.issueKey', request)))
    expect(verifyClientKey(issued.rawKey, issued.secrets).payload).toEqual({
      id: issued.keyId,
      tid: 'acme',
      scp: ['read'],
      env: 'live',
      exp: 1.9e9,
      nbf: 1.8e9,
      meta: { a: 1 },
    })
    expect((await run('client.list')).data).toMatchObject([{ id: issued.clientId, templateId, keyCount: 4 }])
    await expect(run('sdk.issueKey', { projectEnv, tenant: 'late' })).rejects.toSatisfy(
      refusal('CONFLICT', /maxClients/),
    )
  })

  test("a deleted client's tenant gets no key until a client is created for it", async () => {
    const { run, projectEnv, clientId, addClient } = await withClient()
    await run('client.delete', { clientId })
    const issue = () => run('sdk.issueKey', { projectEnv, tenant: 'Acme' })
    await expect(issue()).rejects.toSatisfy(refusal('CONFLICT', /To allow it again/))
    const { id } = await addClient({ tenant: 'Acme' })
    expect((await issue()).clientId).toBe(id)
  })

  test('a refused call creates no client', async () => {
    const { run, projectEnv } = await createTestProject(home)
    const issue = (more) => run('sdk.issueKey', { projectEnv, tenant: 'acme', ...more })
    await expect(issue({ autoCreateClients: false })).rejects.toSatisfy(
      refusal('NOT_FOUND', /autoCreateClients/),
    )
    await expect(issue({ meta: { note: 'x'.repeat(4000) } })).rejects.toSatisfy(
      refusal('INVALID_INPUT', /^meta/),
    )
    await expect(issue({ notBefore: 2e12, expiresAt: 1e12 })).rejects.toSatisfy(
      refusal('INVALID_INPUT', /^notBefore/),
    )
    expect((await run('client.list')).data).toEqual([])
  })
})
