import { execFile } from 'node:child_process'
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest'
import { Apikee } from '../../packages/client/src/index.ts'
import { createTestDatabase, startPlatform, type TestServer } from '../support/platform.ts'
import { makeTempFolder } from '../support/processes.ts'
import { readSamples } from '../support/samples.ts'
import { createShop } from '../support/shop.ts'

let nodes: TestServer[] = []

beforeAll(async () => {
  const databaseUrl = await createTestDatabase()
  nodes = await Promise.all([startPlatform({ databaseUrl }), startPlatform({ databaseUrl })])
})
afterAll(() => Promise.all(nodes.map((node) => node.close())))

/** A customer's key, and an SDK for each node. */
async function openShop(team: string) {
  const shop = await createShop(nodes[0], {}, team)
  const [{ key }] = await shop.addClients(1)
  const { serverKey, projectEnv } = shop
  const apps = nodes.map(
    ({ url }) =>
      new Apikee({ serverKey, projectEnv, serverUrl: url, failOpen: false, serverTimeout: 30_000 }),
  )
  onTestFinished(async () => void (await Promise.all(apps.map((app) => app.close()))))
  const verdicts = (ip: string, tried = key) =>
    Promise.all(apps.map(async (app) => (await app.validate(tried, { ip })).reason ?? 'admitted'))
  return { ...shop, key, apps, verdicts }
}

const ADMITTED = ['admitted', 'admitted']
const REFUSED = ['FRAUD_SUSPECTED', 'FRAUD_SUSPECTED']

test("keys that two apps' SDKs refused locally get their sender blocked on both nodes, unprompted", async () => {
  const shop = await openShop('Guessed')
  await shop.rest('PUT', '/fraud/rules', { reputation: { mode: 'block' } })
  expect(await shop.verdicts('203.0.113.9')).toEqual(ADMITTED)
  for (const [node, app] of shop.apps.entries()) {
    for (let index = 0; index < 15; index++)
      await app.validate(`apikee_guess${node}x${index}`, { ip: '203.0.113.9' })
  }
  await expect.poll(() => shop.verdicts('203.0.113.9'), { timeout: 60_000, interval: 500 }).toEqual(REFUSED)
  expect(await shop.verdicts('203.0.113.10')).toEqual(ADMITTED)
})

test('a list of 500,000 entries, uploaded as UTF-16 to one node, holds on both', async () => {
  const shop = await openShop('Listed')
  const addressAt = (index: number, last: number) =>
    `${20 + (index >> 16)}.${(index >> 8) & 255}.${index & 255}.${last}`
  const lines = Array.from({ length: 500_000 }, (_, index) => addressAt((index * 7919) % 500_000, 7))
  const upload = (query: string, body: Buffer) =>
    fetch(`${nodes[0].url}/api/v1/block-list/upload?${query}`, {
      method: 'POST',
      headers: { 'x-api-key': shop.serverKey },
      body,
    })

  const answer = await upload(
    'name=big&mode=block',
    Buffer.from(`\ufeff${lines.join('\r\n')}\r\nnonsense`, 'utf16le'),
  )
  expect(await answer.json()).toMatchObject({ list: { entries: 500_000 }, problems: [{ line: 500_001 }] })
  const western = Buffer.from('192.0.2.1 ; Malmö', 'latin1')
  expect((await (await upload('name=big', western)).json()).error).toMatch(/line 1 is not valid UTF-8/)
  expect((await upload('name=small&encoding=windows-1252', western)).status).toBe(200)
  for (const index of [0, 250_001, 499_999]) {
    expect(await shop.verdicts(addressAt(index, 7))).toEqual(REFUSED)
    expect(await shop.verdicts(addressAt(index, 8))).toEqual(ADMITTED)
  }
})

test('the samples of the fraud page do what it says', async () => {
  const shop = await openShop('Samples')
  const folder = makeTempFolder()
  onTestFinished(folder.remove)
  writeFileSync(join(folder.path, 'drop.txt'), '; DROP\n192.0.2.0/24 ; SBL1\n')
  const env = { PATH: process.env.PATH, APIKEE_SERVER_URL: nodes[0].url, APIKEE_SERVER_KEY: shop.serverKey }
  const answers = []
  for (const { code } of readSamples('docs/fraud.md', { language: 'sh' })) {
    answers.push(
      JSON.parse((await promisify(execFile)('sh', ['-c', code], { cwd: folder.path, env })).stdout),
    )
  }
  expect(answers).toMatchObject([
    { data: [] },
    { velocity: { mode: 'flag', maxPerMinute: 3000 }, reputation: { mode: 'block' } },
    { address: '198.51.100.0/24', note: 'Scraper' },
    { list: { name: 'drop', entries: 1 }, skipped: 0 },
  ])
  expect([await shop.verdicts('198.51.100.4'), await shop.verdicts('192.0.2.4')]).toEqual([REFUSED, REFUSED])
})
