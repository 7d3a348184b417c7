import { randomUUID } from 'node:crypto'
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { createTestDatabase, startPlatform } from '../support/platform.ts'
import { readSample } from '../support/samples.ts'
import { createShell } from '../support/shell.ts'
import { createShop } from '../support/shop.ts'

const HOUR_MS = 3_600_000
const DAY_MS = 24 * HOUR_MS

test("the manual's recipe invoices a finished cycle, and waits with one that has just ended", async () => {
  const server = await startPlatform({ databaseUrl: await createTestDatabase() })
  onTestFinished(() => server.close())
  const shop = await createShop(server, { name: 'Pro' })
  const [due, recent] = await shop.addClients(2)
  const hour = Date.now() - (Date.now() % HOUR_MS)
  const dueAt = new Date(hour - 5 * DAY_MS).toISOString()
  await shop.rest('PUT', `/client/${due.clientId}`, { cycleStart: dueAt })
  await shop.rest('PUT', `/client/${recent.clientId}`, { cycleStart: new Date(hour).toISOString() })
  const served = ({ key }, daysAgo, cost) => ({
    id: randomUUID(),
    at: hour - daysAgo * DAY_MS,
    key,
    cost,
    deferred: true,
  })
  await shop.rest('POST', '/validate', {
    checks: [served(due, 7, 100_000), served(due, 6, 2500), served(due, 4, 900_000), served(recent, 1, 5)],
  })

  const shell = createShell({ ...shop.settings, APIKEE_SERVER_URL: server.url })
  onTestFinished(shell.remove)
  writeFileSync(join(shell.folder, 'invoices.mjs'), readSample('docs/billing.md', { language: 'js' }))
  const { stdout } = await shell.run(readSample('docs/billing.md', { language: 'sh' }))
  const invoices = stdout.split('\n').filter((line) => line.startsWith('{'))
  expect(invoices.map((line) => JSON.parse(line))).toMatchObject([{ to: dueAt, units: 102_500, cents: 4990 }])

  const log = await shell.run(`apikee export logs --json --client ${due.clientId} --status success`)
  expect(JSON.parse(log.stdout).map(({ cost }) => cost)).toEqual([900_000, 2500, 100_000])
})
