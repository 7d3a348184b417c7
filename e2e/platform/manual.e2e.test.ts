import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { createTestDatabase, startPlatform } from '../support/platform.ts'
import { ROOT, runProcess } from '../support/processes.ts'
import { readSamples } from '../support/samples.ts'
import { createShop } from '../support/shop.ts'

const docs = readdirSync(join(ROOT, 'docs'))
  .filter((file) => file.endsWith('.md'))
  .map((file) => `docs/${file}`)
const pages = ['README.md', 'packages/client/README.md', 'packages/secrets/README.md', ...docs]

const prose = (path: string) => readFileSync(path, 'utf8').replace(/^ *(`{3,})[\s\S]*?^ *\1/gm, '')
const linksOf = (page: string) =>
  [...prose(join(ROOT, page)).matchAll(/\]\((?!https?:)([^)\s]+)\)/g)].map(([, link]) => link)
const anchorsOf = (path: string) =>
  [...prose(path).matchAll(/^#+ (.+)$/gm)].map(([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  )

test('every link in the manual leads to a file, and to a heading in it', () => {
  const links = pages.flatMap((page) => linksOf(page).map((link) => ({ page, link })))
  const broken = links.filter(({ page, link }) => {
    const [file, anchor] = link.split('#')
    const target = file ? join(ROOT, dirname(page), file) : join(ROOT, page)
    return !existsSync(target) || (anchor !== undefined && !anchorsOf(target).includes(anchor))
  })
  expect(links.length).toBeGreaterThan(docs.length)
  expect(broken).toEqual([])
})

test('the README lists every page', () => {
  expect(linksOf('README.md')).toEqual(expect.arrayContaining(docs))
})

/** Runs a page's shell samples in one shell, as a reader would, and gives the answer to each call. */
async function followPage(page: string, checks: (key: string) => object[]) {
  const server = await startPlatform({ databaseUrl: await createTestDatabase() })
  onTestFinished(() => server.close())
  const shop = await createShop(server, { rateLimitMonth: 5 })
  const [{ key }] = await shop.addClients(1)
  const [client] = (await shop.rest('GET', '/client')).data
  await shop.rest('POST', '/validate', { checks: checks(key) })

  const ids = { KEY: key, CLIENT_ID: client.id, KEY_ID: client.keys[0].id, TEMPLATE_ID: client.templateId }
  const env = { ...shop.settings, APIKEE_SERVER_URL: server.url, ...ids }
  const samples = readSamples(page, { language: 'sh' }).map(({ code }) => code)
  const script = ['set -e', 'curl() { command curl "$@"; echo; }', ...samples].join('\n')
  const printed = await runProcess('sh', ['-c', script], { env })
  return printed
    .trim()
    .split(/\n+/)
    .map((line) => JSON.parse(line))
}

test('the samples of the page on limits work', async () => {
  expect(await followPage('docs/limits.md', (key) => [{ key }])).toMatchObject([
    { name: 'Pro', limits: [{ name: 'reports' }] },
    { templateId: expect.any(String) },
    { limits: [{ limit: 500 }] },
    { limits: [{ name: 'trial' }] },
    { cycleStart: '2026-01-15T00:00:00.000Z' },
    { limits: [{ name: 'included' }, { name: 'month', remaining: 4 }, { name: 'trial', remaining: 1000 }] },
    { success: true },
  ])
})

test('the samples of the page on credits work', async () => {
  expect(await followPage('docs/credits.md', () => [])).toMatchObject([
    { prepaid: true, balance: 10_000 },
    { monthlyCredits: 5000 },
    { balance: 15_000, ledger: [{ kind: 'allowance' }, { kind: 'purchase', note: 'Starter pack' }] },
  ])
})

test('the samples of the page on usage work', async () => {
  const checks = (key) => [{ key, methodPath: 'GET:::/orders' }, { key: 'unknown' }]
  expect(await followPage('docs/usage.md', checks)).toMatchObject([
    { totals: { total: 2 }, groups: [{ total: 1 }, { total: 1 }] },
    { data: [{ reason: 'UNKNOWN_KEY' }] },
  ])
})
