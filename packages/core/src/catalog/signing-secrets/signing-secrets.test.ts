import { verifyClientKey } from '@apikee/protocol/client-key'
import { eq } from 'drizzle-orm'
import { afterAll, beforeAll, beforeEach, describe, expect, test } from 'vitest'
import { events } from '../../kernel/events/schema.ts'
import { createTestPlatform, type TestPlatform } from '../../testing/index.ts'
import { createTestProject, refusal } from '../../testing/project.ts'

const OWN_SECRET = 'a secret that the app already had'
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

describe('signing secrets', () => {
  test('only an admin supplies one, and it is in no answer and no row', async () => {
    const { run, runWith } = await createTestProject(home)
    const input = { projectEnv: 'app', type: 'dev', signingSecret: `\ufeff${OWN_SECRET}\r\n` }
    await expect(runWith({ permissions: ['read', 'write'] })('environment.create', input)).rejects.toSatisfy(
      refusal('FORBIDDEN', /admin/),
    )
    await expect(run('environment.create', { ...input, signingSecret: 'short' })).rejects.toSatisfy(
      refusal('INVALID_INPUT', /16/),
    )
    const projectEnv = 'app-dev'
    const answers = [await run('environment.create', input), await run('signingSecret.list', { projectEnv })]
    expect(JSON.stringify(answers) + (await everythingStored())).not.toContain(OWN_SECRET)
    expect(await run('sdk.secrets', { projectEnv })).toEqual({ secrets: [OWN_SECRET], secretsVersion: 1 })
  })

  test('after a rotation the new secret signs, and the old one goes only with its keys', async () => {
    const { run, projectEnv, addKey, claimsOf } = await withClient()
    const before = await addKey()
    await addKey({ expiresAt: '2027-01-01T00:00:00Z' })
    const remove = (secretId, force) => run('signingSecret.delete', { secretId, force })
    await expect(remove(before.signingSecretId, true)).rejects.toSatisfy(refusal('CONFLICT', /Rotate first/))

    await run('signingSecret.rotate', { projectEnv, secret: OWN_SECRET })
    await expect(run('signingSecret.rotate', { projectEnv, secret: OWN_SECRET })).rejects.toSatisfy(
      refusal('CONFLICT'),
    )
    const after = await addKey()
    expect(verifyClientKey(after.rawKey, [OWN_SECRET]).ok).toBe(true)
    expect(await claimsOf(before)).toBeDefined()
    expect((await run('signingSecret.list', { projectEnv })).data).toMatchObject([
      { version: 2, current: true, liveKeys: 1 },
      { version: 1, current: false, liveKeys: 1 },
    ])
    const signedWithNew = await run('key.list', { signingSecretId: after.signingSecretId })
    expect(signedWithNew.data.map((key) => key.id)).toEqual([after.id])

    await expect(remove(before.signingSecretId)).rejects.toSatisfy(refusal('CONFLICT', /force/))
    expect((await remove(before.signingSecretId, true)).revokedKeys).toBe(2)
    expect(await run('sdk.secrets', { projectEnv })).toEqual({ secrets: [OWN_SECRET], secretsVersion: 3 })
    expect((await run('key.list', { status: 'active' })).data.map((key) => key.id)).toEqual([after.id])
  })
})
