import { sql } from 'drizzle-orm'
import { expect, test } from 'vitest'
import { runIfDue } from './kernel/jobs/scheduler.ts'
import { rotateMasterKey } from './kernel/platform/vault.ts'
import { createTestDatabase, createTestPlatform, TestClock } from './testing/index.ts'

test('nodes that start together on an empty database share one channel key and run a job once', async () => {
  const databaseUrl = await createTestDatabase()
  const clock = new TestClock()
  const nodes = await Promise.all([1, 2, 3].map(() => createTestPlatform({ databaseUrl, clock })))
  expect(new Set(nodes.map((node) => node.platform.channel.publicKey)).size).toBe(1)

  let runs = 0
  const job = { name: 'count', everyMs: 60_000, run: async () => void runs++ }
  await Promise.all(nodes.map((node) => runIfDue(node.platform, job)))
  expect(runs).toBe(1)
  clock.advance(60_000)
  await Promise.all(nodes.map((node) => runIfDue(node.platform, job)))
  expect(runs).toBe(2)
  await Promise.all(nodes.map((node) => node.close()))
})

test('after the master key is rotated, the old one is called wrong and the new one opens every secret', async () => {
  const first = await createTestPlatform()
  const { databaseUrl } = first
  const stored = first.platform.vault.encrypt('a signing secret', 'row')
  const masterKey = 'n'.repeat(32)
  await rotateMasterKey(first.platform, masterKey)
  await first.close()

  await expect(createTestPlatform({ databaseUrl })).rejects.toThrow(/Wrong master key/)
  const second = await createTestPlatform({ databaseUrl, masterKey })
  expect(second.platform.vault.decrypt(stored, 'row')).toBe('a signing secret')
  expect(() => second.platform.vault.decrypt(stored, 'another row')).toThrow()
  await second.close()
})

test('a Date works in a raw SQL fragment', async () => {
  const { platform, close } = await createTestPlatform()
  const rows = await platform.db.execute(
    sql`select extract(epoch from ${new Date(5000)}::timestamptz)::int as s`,
  )
  expect([...rows]).toEqual([{ s: 5 }])
  await close()
})
