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

test('the examples of the pages on limits and usage work', async () => {
  const server = await startPlatform({ databaseUrl: await createTestDatabase() })
  onTestFinished(() => server.close())
  const shop = await createShop(server, { rateLimitMonth: 5 })
  const [{ key }] = await shop.addClients(1)
  await shop.rest('POST', '/validate', { checks: [{ key, methodPath: 'GET:::/orders' }, { key: 'unknown' }] })

  const env = { ...shop.settings, APIKEE_SERVER_URL: server.url, KEY: key }
  const answers = []
  const samples = ['docs/limits.md', 'docs/usage.md'].flatMap((page) => readSamples(page, { language: 'sh' }))
  for (const { code } of samples) {
    for (const command of code.split(/^(?=curl)/m))
      answers.push(JSON.parse(await runProcess('sh', ['-c', command], { env })))
  }
  expect(answers).toMatchObject([
    { env: { timeZone: 'Europe/Berlin', rateLimits: { minute: { max: 50_000 } }, templates: { count: 2 } } },
    { limits: [{ window: 'month', remaining: 4 }] },
    { success: true },
    { totals: { total: 2 }, groups: [{ total: 1 }, { total: 1 }] },
    { data: [{ reason: 'UNKNOWN_KEY' }] },
  ])
})
