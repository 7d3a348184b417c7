import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { createTestDatabase, startPlatform } from '../support/platform.ts'
import { ROOT, runProcess } from '../support/processes.ts'
import { readSample, readSamples } from '../support/samples.ts'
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

/** Runs shell samples in one shell, and gives the answer to each call. */
async function answersTo(samples: string[], env: Record<string, string>) {
  const script = ['set -e', 'curl() { command curl "$@"; echo; }', ...samples].join('\n')
  const printed = await runProcess('sh', ['-c', script], { env })
  return printed
    .trim()
    .split(/\n+/)
    .map((line) => JSON.parse(line))
}

test('the pages on REST, limits and credits work one after the other, with what they say to save', async () => {
  const server = await startPlatform({ databaseUrl: await createTestDatabase() })
  onTestFinished(() => server.close())
  const { rawKey } = await server.createCredential('Shop')
  const env = { APIKEE_SERVER_URL: server.url, APIKEE_SERVER_KEY: rawKey }
  const [api] = readSample('docs/limits.md', { language: 'sh' }).split('\n')
  async function follow(page: string) {
    const answers = []
    for (const { code } of readSamples(`docs/${page}.md`, { language: 'sh' })) {
      for (const answer of await answersTo([api, code], env)) {
        const { id, name, keys } = answer
        if (keys?.[0]?.rawKey) Object.assign(env, { CLIENT_ID: id, KEY: keys[0].rawKey, KEY_ID: keys[0].id })
        if (name === 'Pro') Object.assign(env, { TEMPLATE_ID: id })
        if (name === 'Trial') Object.assign(env, { KEY: answer.rawKey })
        answers.push(answer)
      }
    }
    return answers
  }

  expect((await follow('rest')).slice(-4)).toMatchObject([
    { status: 'revoked' },
    { count: 1 },
    { count: 1 },
    { count: 1 },
  ])
  expect(await follow('limits')).toMatchObject([
    { name: 'Pro', limits: [{ name: 'reports' }] },
    { templateId: expect.any(String) },
    { limits: [{ limit: 500 }] },
    { limits: [{ name: 'trial' }] },
    { cycleStart: '2026-01-15T00:00:00.000Z' },
    { limits: expect.arrayContaining([expect.objectContaining({ name: 'trial', remaining: 1000 })]) },
    { success: true },
  ])
  expect(await follow('credits')).toMatchObject([
    { prepaid: true, balance: 10_000 },
    { monthlyCredits: 5000 },
    { balance: 15_000, ledger: [{ kind: 'allowance' }, { kind: 'purchase', note: 'Starter pack' }] },
  ])
})

test('the samples of the page on usage work', async () => {
  const server = await startPlatform({ databaseUrl: await createTestDatabase() })
  onTestFinished(() => server.close())
  const shop = await createShop(server)
  const [{ key }] = await shop.addClients(1)
  await shop.rest('POST', '/validate', { checks: [{ key, methodPath: 'GET:::/orders' }, { key: 'unknown' }] })
  const samples = readSamples('docs/usage.md', { language: 'sh' }).map(({ code }) => code)
  expect(await answersTo(samples, { ...shop.settings, APIKEE_SERVER_URL: server.url })).toMatchObject([
    { totals: { total: 2 }, groups: [{ total: 1 }, { total: 1 }] },
    { data: [{ reason: 'UNKNOWN_KEY' }] },
  ])
})
