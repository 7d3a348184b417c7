import { cpSync, readdirSync, utimesSync } from 'node:fs'
import { join } from 'node:path'
import { Apikee } from '@apikee/client'
import { expect, onTestFinished } from 'vitest'
import { authenticateServerKey } from '../../packages/core/src/catalog/credentials/authenticate.ts'
import { createTestPlatform, type Run, type TestPlatform } from '../../packages/core/src/testing/index.ts'
import { appCode } from '../../packages/core/src/testing/second-factor.ts'
import type { TestServer } from '../support/platform.ts'
import { createTestDatabase, startCli } from '../support/platform.ts'
import { BRANDING, LEASE_STATE } from './leases.ts'
import type { RecordedPlans } from './plans.ts'
import { post } from './second-factor.ts'

/** Restores a backup, and opens it with a clock that the test sets, so that its windows are still open. */
export async function openBackup(file: string, masterKey: string): Promise<TestPlatform> {
  const databaseUrl = await createTestDatabase()
  const env = { DATABASE_URL: databaseUrl, APIKEE_MASTER_KEY: masterKey }
  expect(await startCli(['restore', file], { env }).finished).toMatchObject({ code: 0 })
  const node = await createTestPlatform({ databaseUrl, masterKey })
  onTestFinished(() => node.close())
  return node
}

export async function runWith(node: TestPlatform, serverKey: string): Promise<Run> {
  return node.runAs(await authenticateServerKey(node.platform, serverKey))
}

/** What `recordPlans` left is all there, and goes on from where it was. */
export async function expectPlans(
  node: TestPlatform,
  { serverKey, clientId, keys, settled, open, at }: RecordedPlans,
): Promise<void> {
  node.clock.set(at)
  const run = await runWith(node, serverKey)
  const { limitsInForce } = await run('client.get', { clientId })
  expect(Object.fromEntries(limitsInForce.map(({ name, used }) => [name, used]))).toEqual({
    reports: 2,
    included: 30,
    pace: 30,
  })
  const { balance, grants, ledger } = await run('credits.get', { clientId })
  expect([balance, grants.map(({ remaining }) => remaining)]).toEqual([490, [490]])
  expect(ledger.reduce((sum, { amount }) => sum + amount, 0)).toBe(490)
  expect(await run('credits.grant', { clientId, amount: 500, idempotencyKey: 'paid' })).toMatchObject({
    applied: false,
  })

  const report = { key: keys[0], methodPath: 'POST:::/reports' }
  expect(
    await run('validation.batch', {
      settlements: [settled, open].map((ref) => ({ ...ref, units: 10 })),
      checks: [report, report, { key: keys[1], cost: 5 }, { key: keys[1], cost: 4 }],
    }),
  ).toMatchObject({
    settled: ['ALREADY_SETTLED', 'SETTLED'],
    verdicts: [
      { success: true, credits: 484 },
      { reason: 'RATE_LIMITED', quota: { name: 'reports' } },
      { reason: 'RATE_LIMITED', quota: { name: 'trial', owner: 'key' } },
      { success: true, credits: 480 },
    ],
  })
  const { data } = await run('usage.exportCycles', { cycle: 'current' })
  expect(data).toMatchObject([{ admitted: 4, refused: 2, units: 40, overage: 15 }])
}

/** Today's SDK books what that app left, and returns its units. */
export async function expectLeases(server: TestServer, folder: string, { serverKey, projectEnv, clientId }) {
  const get = async (path) =>
    (await fetch(`${server.url}/api/v1${path}`, { headers: { 'x-api-key': serverKey } })).json()
  const readUse = async () => {
    const { stats, limitsInForce } = await get(`/client/${clientId}`)
    return { logged: stats.total, charged: limitsInForce[0].used }
  }
  expect(await get(`/environment/${projectEnv}/portal`)).toMatchObject(BRANDING)
  expect(await readUse()).toEqual({ logged: 2, charged: 18 })

  const stateDir = join(server.dataDir, LEASE_STATE)
  cpSync(join(folder, LEASE_STATE), stateDir, { recursive: true })
  for (const name of readdirSync(stateDir, { recursive: true })) utimesSync(join(stateDir, `${name}`), 0, 0)
  const heir = new Apikee({ serverKey, projectEnv, serverUrl: server.url, stateDir })
  try {
    await expect.poll(readUse, { timeout: 30_000, interval: 200 }).toEqual({ logged: 5, charged: 5 })
  } finally {
    await heir.close()
  }
}

/** The app's secret and the recovery codes are as they were. */
export async function expectSecondFactor(server: TestServer, { account, secret, used, unused }) {
  const statuses: number[] = []
  // The next step's code, since this step's may be the one that confirmed it.
  for (const code of [undefined, used, unused, appCode(secret, Date.now() + 30_000)]) {
    statuses.push((await post(server, '/account/sign-in', { ...account, code })).status)
  }
  expect(statuses).toEqual([401, 400, 200, 200])
}
