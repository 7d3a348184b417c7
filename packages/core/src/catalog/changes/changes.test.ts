import { DENY_REASONS, denyFingerprint, TENANT_PREFIX } from '@apikee/protocol/deny-entries'
import { eq, sql } from 'drizzle-orm'
import fc from 'fast-check'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { createTestPlatform, type TestPlatform } from '../../testing/index.ts'
import { createShop } from '../../testing/shop.ts'
import { keys } from '../keys/schema.ts'
import { changes } from './schema.ts'
import { pruneChanges } from './stream.ts'

let a: TestPlatform
let b: TestPlatform

beforeAll(async () => {
  a = await createTestPlatform()
  b = await createTestPlatform({ databaseUrl: a.databaseUrl, clock: a.clock })
})
afterAll(() => Promise.all([a.close(), b.close()]))

/** What an SDK does with the answers. */
function follow(shop) {
  const list = new Map()
  const follower = {
    cursor: undefined,
    restarts: 0,
    size: () => list.size,
    of: (text) => list.get(denyFingerprint(text).toString('hex')),
    async step(node = a) {
      const page = await node.runAs(shop.actor)('sdk.changes', {
        projectEnv: shop.projectEnv,
        cursor: follower.cursor,
      })
      follower.cursor = page.cursor
      if (page.restarted) list.clear()
      follower.restarts += page.restarted
      const bytes = Buffer.from(page.entries, 'base64')
      for (let at = 0; at < bytes.length; at += 16) {
        const [expires, blocked] = [8, 12].map((offset) => bytes.readUInt32BE(at + offset))
        list.set(bytes.toString('hex', at, at + 7), { reason: DENY_REASONS[bytes[at + 7]], expires, blocked })
      }
      return page
    },
    async catchUp(node = a) {
      while ((await follower.step(node)).more);
      return follower
    },
  }
  return follower
}

const revoking = (db, keyId) => db.update(keys).set({ revokedAt: new Date() }).where(eq(keys.id, keyId))

test('the changes and the whole list both tell what the platform would refuse, in its own environment', async () => {
  const [shop, neighbour] = [await createShop(a), await createShop(a)]
  const early = await follow(shop).catchUp()
  const names = ['revoked', 'disabled', 'shortened', 'blocked', 'süspended 語', 'deleted', 'reborn', 'good']
  const made = []
  for (const name of names) made.push(await shop.addClient({ name }))
  const [revoked, disabled, shortened, blocked, suspended, deleted, reborn, good] = made
  const soon = new Date(Math.ceil(Date.now() / 1000) * 1000 + 3_600_000)
  await shop.run('key.revoke', { keyId: revoked.keyId })
  await shop.run('key.update', { keyId: disabled.keyId, enabled: false })
  await shop.run('key.update', { keyId: shortened.keyId, expiresAt: soon.toISOString() })
  await a.platform.db.update(keys).set({ blockedUntil: soon }).where(eq(keys.id, blocked.keyId))
  await shop.run('client.update', { clientId: suspended.clientId, status: 'suspended' })
  for (const { clientId } of [deleted, reborn]) await shop.run('client.delete', { clientId })
  await early.catchUp()
  await shop.addClient({ name: 'reborn', tenant: 'reborn' })

  for (const { of } of [await early.catchUp(b), await follow(shop).catchUp()]) {
    const reasons = [revoked, disabled, deleted, reborn, good].map(({ key }) => of(key)?.reason)
    expect(reasons).toEqual(['REVOKED', 'DISABLED', 'REVOKED', 'REVOKED', undefined])
    expect([of(shortened.key).expires, of(blocked.key).blocked]).toEqual([soon / 1000, soon / 1000])
    expect(names.slice(4).map((name) => of(TENANT_PREFIX + name)?.reason)).toEqual([
      'CLIENT_SUSPENDED',
      'REVOKED',
      undefined,
      undefined,
    ])
  }
  expect([early.restarts, (await follow(neighbour).catchUp()).size()]).toEqual([1, 0])
})

test('no change is missed or held back, in whatever order transactions commit and nodes are asked', async () => {
  const order = fc.shuffledSubarray([0, 1, 2, 3], { minLength: 4 })
  const holds = fc.asyncProperty(order, fc.infiniteStream(fc.boolean()), async (commits, coin) => {
    const shop = await createShop(a)
    const followers = [await follow(shop).catchUp(), await follow(shop).catchUp(b)]
    const open = []
    while (open.length < 4) {
      const { key, keyId } = await shop.addClient()
      const connection = await a.platform.pool.reserve()
      await connection`begin`
      await connection`update keys set revoked_at = now() where id = ${keyId}`
      open.push({ key, connection })
    }
    for (const [turn, index] of commits.entries()) {
      await open[index].connection`commit`
      open[index].connection.release()
      const asking = followers.filter(() => turn === 3 || coin.next().value)
      await Promise.all(asking.map((each) => each.catchUp(coin.next().value ? a : b)))
      const committed = open.map((_, each) => commits.indexOf(each) <= turn)
      for (const { of } of asking) expect(open.map(({ key }) => of(key) !== undefined)).toEqual(committed)
    }
    expect(followers.map(({ restarts }) => restarts)).toEqual([1, 1])
  })
  await fc.assert(holds, { seed: 12, numRuns: 6, endOnFailure: true })
})

test('a long list and a bulk change come in pages, and a change in mid-list is not lost', async () => {
  const shop = await createShop(a)
  const { key, keyId, clientId } = await shop.addClient()
  const early = await follow(shop).catchUp()
  await a.platform.db.execute(sql`
    insert into keys (hash, env_id, id, client_id, key_prefix, key_suffix, scopes, environment, origin, created_at, updated_at, revoked_at)
    select sha256(n::text::bytea), ${shop.envId}, n, ${clientId}, '', '', '{}', '', 'imported', now(), now(), now()
    from generate_series(1, 4500) n`)
  const late = follow(shop)
  expect(await late.step()).toMatchObject({ complete: false, more: true })
  await revoking(a.platform.db, keyId)
  await late.step()
  expect(late.of(key).reason).toBe('REVOKED')
  for (const follower of [await late.catchUp(), await early.catchUp()]) {
    expect([follower.size(), follower.of(key).reason, follower.of('4500').reason]).toEqual([
      4501,
      'REVOKED',
      'REVOKED',
    ])
  }
})

test('after the database has gone back in time, a reader starts again even where its position was given anew', async () => {
  const shop = await createShop(a)
  const [lost, later] = [await shop.addClient(), await shop.addClient()]
  const follower = await follow(shop).catchUp()
  await revoking(a.platform.db, lost.keyId)
  await follower.catchUp()

  await a.platform.db.update(keys).set({ revokedAt: null }).where(eq(keys.id, lost.keyId))
  await a.platform.db.delete(changes).where(eq(changes.subject, lost.keyId))
  await revoking(a.platform.db, later.keyId)
  await follower.catchUp()
  expect([follower.restarts, follower.of(lost.key), follower.of(later.key).reason]).toEqual([
    2,
    undefined,
    'REVOKED',
  ])
})

test('pruning keeps the place of a reader that is there, and makes one that was away start again', async () => {
  const [watched, forgotten] = [await createShop(a), await createShop(a)]
  const [present, behind, away] = await Promise.all(
    [watched, watched, forgotten].map((shop) => follow(shop).catchUp()),
  )
  const revoked = [await watched.addClient(), await forgotten.addClient()]
  for (const { keyId } of revoked) await revoking(a.platform.db, keyId)
  await present.catchUp()
  await a.platform.db.execute(sql`update changes set at = at - interval '25 hours'`)
  await pruneChanges.run(a.platform)
  expect(await a.platform.db.$count(changes, eq(changes.envId, watched.envId))).toBe(1)

  for (const follower of [present, behind, away]) await follower.catchUp()
  expect([present.restarts, behind.restarts, away.restarts]).toEqual([1, 2, 2])
  expect([behind.of(revoked[0].key).reason, away.of(revoked[1].key).reason]).toEqual(['REVOKED', 'REVOKED'])
})

test('a deleted environment says so, and a cursor that is no cursor starts again', async () => {
  const shop = await createShop(a)
  const follower = follow(shop)
  follower.cursor = "1 ' or 1=1 keys zz"
  expect(await follower.step()).toMatchObject({ restarted: true, complete: true, deleted: false })
  await shop.run('project.delete', { projectEnv: 'shop' })
  expect(await follower.step()).toMatchObject({ deleted: true, secretsVersion: 0 })
})
