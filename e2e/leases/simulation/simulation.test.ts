import { expect, test } from 'vitest'
import { simulate } from './run.ts'

test('a short run of leases under faults breaks no promise', async () => {
  const { breaches, counts } = await simulate({ seed: 1, seconds: 6 })
  expect(breaches.slice(0, 5)).toEqual([])
  expect(counts['requests admitted under a lease']).toBeGreaterThan(300)
  expect(counts['grants recalled']).toBeGreaterThan(0)
}, 300_000)
