import { readdirSync } from 'node:fs'
import { expect, onTestFinished, test } from 'vitest'
import { launchBrowser } from '../support/browser.ts'
import { startCli } from '../support/platform.ts'
import { isListening } from '../support/ports.ts'
import { makeTempFolder, runProcess } from '../support/processes.ts'

function start(args: string[]) {
  const folder = makeTempFolder()
  // Settings of a real platform, which would stop the demo if it read them.
  const settings = { DATABASE_URL: 'none', APIKEE_SERVER_URL: 'none', PORT: 'none' }
  const child = startCli(['demo', ...args], { env: { TMPDIR: folder.path, ...settings } })
  onTestFinished(() => child.stop().then(folder.remove))
  return { child, leftovers: () => readdirSync(folder.path) }
}

test('the demo shows a living platform behind its link, and leaves nothing on Ctrl-C', async () => {
  const { child, leftovers } = start(['--json'])
  const demo = JSON.parse((await child.until(() => /^\{.*\}$/m.exec(child.stdout())))[0])
  expect(await runProcess('sh', ['-c', demo.curl])).toMatch(/^HTTP\/1.1 200[\s\S]*"tenant":"You"/)

  const read = async (path: string) =>
    (await fetch(`${demo.url}/api/v1${path}`, { headers: { 'x-api-key': demo.serverKey } })).json()
  const labelsBy = async (by: string) =>
    (await read(`/usage/breakdown?by=${by}`)).data.map(({ label }) => label)
  expect(await labelsBy('reason')).toEqual(
    expect.arrayContaining(['RATE_LIMITED', 'REVOKED', 'OUT_OF_CREDITS']),
  )
  expect(await labelsBy('client')).toHaveLength(10)
  const client = async (name: string, part = '') =>
    read(`/client/${(await read(`/client?name=${name}`)).data[0].id}${part}`)
  expect((await client('Warehouse')).limitsInForce.some(({ overage }) => overage > 0)).toBe(true)
  expect((await client('Accounting')).limitsInForce).toContainEqual(
    expect.objectContaining({ name: 'reports', owner: 'client' }),
  )
  expect((await client('Forecast', '/credits')).ledger.map(({ kind }) => kind)).toEqual(
    expect.arrayContaining(['allowance', 'purchase', 'spending']),
  )
  expect(await labelsBy('endpoint')).toEqual(expect.arrayContaining(['GET /orders/:id', 'POST /orders']))
  expect((await read('/attention')).data.map(({ kind }) => kind)).toEqual(['fraud_alerts', 'failed_open'])
  const newest = async () => (await read(`/project/${demo.projectEnv}/logs?limit=1`)).data[0].id
  const before = await newest()
  await child.until(async () => (await newest()) !== before)

  const browser = await launchBrowser()
  onTestFinished(() => browser.close())
  const page = await browser.newPage()
  await page.goto(demo.dashboardLink)
  await page.getByRole('region', { name: 'Top clients' }).getByText('Marketplace sync').waitFor()
  await page.goto(demo.portalLink)
  await page.getByRole('banner').getByText('Shop API').waitFor()
  await page.getByRole('list', { name: 'Refusals' }).getByText('The key was revoked.').waitFor()

  expect(await child.stop('SIGINT')).toMatchObject({ code: 0, stderr: '' })
  expect([leftovers(), await isListening(Number(new URL(demo.url).port))]).toEqual([[], false])
})

test('the demo stops by itself', async () => {
  const { child, leftovers } = start(['--duration', '1s'])
  expect(await child.finished).toMatchObject({ code: 0, stdout: expect.stringContaining('curl -i') })
  expect(leftovers()).toEqual([])
})
