import { and, eq } from 'drizzle-orm'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { events } from '../../kernel/events/schema.ts'
import { createTestPlatform, type TestPlatform } from '../../testing/index.ts'
import { createShop, tally } from '../../testing/shop.ts'
import { changes } from '../changes/schema.ts'

let home: TestPlatform
beforeAll(async () => {
  home = await createTestPlatform()
})
afterAll(() => home.close())

test('each key is refused, and gets its event, its place in the deny list and its audit entry, once', async () => {
  const shop = await createShop(home)
  const { run, envId, templateId } = shop
  const { db } = home.platform
  const many = await shop.addClient({
    name: 'Many',
    keys: Array.from({ length: 301 }, () => ({ name: 'Job' })),
  })
  const spared = await shop.addClient({ name: 'Spared', templateId: null })
  await run('key.revoke', { keyId: many.keyId })
  const input = { filter: { owner: { templateId } } }

  const dry = await run('key.revokeMany', { ...input, dryRun: true })
  expect(dry).toMatchObject({ count: 300, unchanged: 1, clientCount: 1 })
  await expect(run('key.revokeMany', { ...input, expectedCount: 301 })).rejects.toThrow('300 keys, not 301')
  expect((await shop.check({ key: many.keys[1] })).success).toBe(true)

  expect(await run('key.revokeMany', { ...input, expectedCount: 300 })).toEqual({ ...dry, dryRun: false })
  const checks = [...many.keys, spared.key].map((key) => ({ key }))
  expect(tally(await shop.batch({ checks }))).toEqual({ REVOKED: 301, ADMITTED: 1 })
  expect(await db.$count(events, and(eq(events.envId, envId), eq(events.type, 'key.revoked')))).toBe(301)
  expect(await db.$count(changes, eq(changes.envId, envId))).toBe(301)
  expect((await run('audit.list', { limit: 2 })).data).toMatchObject([
    { action: 'key.revokeMany', target: '300 keys' },
    { action: 'key.revoke', target: expect.stringMatching(/^Job \(….{4}\) of Many$/) },
  ])
  expect(await run('key.revokeMany', { ...input, expectedCount: 0 })).toMatchObject({ unchanged: 301 })
})

test('a filter selects what the list shows, and an empty or misspelt one is refused', async () => {
  const shop = await createShop(home)
  const { run, templateId } = shop
  const acme = await shop.addClient({ keys: [{ name: 'Live' }, { name: 'Old', enabled: false }] })
  await shop.addClient({ templateId: null, keys: [{ name: 'Older' }] })
  const dryRun = (filter) => run('key.revokeMany', { filter, dryRun: true })

  for (const filter of [
    { name: 'old' },
    { search: 'customer live' },
    { status: 'disabled' },
    { templateId },
    { clientId: acme.clientId },
  ]) {
    const listed = (await run('key.list', filter)).data.map(({ id }) => id)
    expect(listed.length).toBeOneOf([1, 2])
    expect((await dryRun(filter)).sample.map(({ id }) => id).sort()).toEqual(listed.sort())
  }
  for (const filter of [
    {},
    { owner: {} },
    { keyIds: [] },
    { name: ' ' },
    { search: '' },
    { owner: { plan: 'x' } },
    { ids: ['x'] },
  ]) {
    await expect(dryRun(filter), JSON.stringify(filter)).rejects.toMatchObject({ code: 'INVALID_INPUT' })
  }
  for (const name of ['%', '…', '...', '""']) expect((await dryRun({ name })).count, name).toBe(0)
  await expect(dryRun({ keyIds: [acme.keyId, 'unknown'] })).rejects.toThrow('No such key: item 1')
  expect(await dryRun({ all: true })).toMatchObject({ count: 3, clientCount: 2 })
})
