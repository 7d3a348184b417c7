import { existsSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { CLI, createTestDatabase, MASTER_KEY, startPlatform } from '../support/platform.ts'
import { freePort } from '../support/ports.ts'
import { makeTempFolder, runProcess, startProcess } from '../support/processes.ts'
import { readSample, readSamples } from '../support/samples.ts'
import { createShell } from '../support/shell.ts'
import { createShop } from '../support/shop.ts'

const openingOf = (page) => readSample(`docs/${page}.md`, { language: 'sh' })

/** Runs a sample that ends in `apikee serve` among `files`, until it prints the set-up link. */
async function serve(page, files = {}) {
  const { path: cwd, remove } = makeTempFolder()
  for (const [name, text] of Object.entries(files)) writeFileSync(join(cwd, name), `${text}\n`)
  const port = await freePort()
  const script = `apikee() { exec "${process.execPath}" "${CLI}" "$@"; }\n${openingOf(page)}`
  const server = startProcess('sh', ['-ec', script], { cwd, env: { PORT: String(port) } })
  onTestFinished(() => server.stop().then(remove))
  const [link] = await server.until(() => server.output().match(/https?:\S+#[\w-]+/))
  expect((await fetch(`http://127.0.0.1:${port}/readyz`)).status).toBe(200)
  return { link, has: (path) => existsSync(join(cwd, path)) }
}

test.each([
  ['self-hosting', '.apikee'],
  ['settings', 'data'],
])('the page on %s starts a server that keeps its data in %s', async (page, folder) => {
  expect((await serve(page)).has(`${folder}/master.key`)).toBe(true)
})

test('the page on self-hosting makes a key in the folder that it names, and is told once that it is new', async () => {
  const shell = createShell()
  onTestFinished(shell.remove)
  const { code } = readSamples('docs/self-hosting.md').find(({ code }) => code.includes('credential create'))
  const script = code.replace('./.apikee', 'server/.apikee')
  const first = await shell.run(script)
  expect(JSON.parse(first.stdout).rawKey).toMatch(/^sk_live_/)
  expect(first.stderr).toMatch(/server\/\.apikee, so a NEW.*APIKEE_DATA_DIR/)
  expect(await shell.run(script)).toMatchObject({ code: 0, stderr: '' })
})

test('the page on scaling starts a node on an external database, under its public URL', async () => {
  const files = { 'database.url': await createTestDatabase(), 'master.key': MASTER_KEY }
  const { link, has } = await serve('scaling', files)
  expect([new URL(link).origin, has('.apikee')]).toEqual(['https://keys.example.com', false])
})

test('the pages on accounts and GraphQL open with requests that work', async () => {
  const server = await startPlatform({ databaseUrl: await createTestDatabase() })
  onTestFinished(() => server.close())
  const env = { ...(await createShop(server)).settings, APIKEE_SERVER_URL: server.url }
  const answers = []
  for (const command of ['accounts', 'graphql'].flatMap((page) => openingOf(page).split(/^(?=curl)/m)))
    answers.push(JSON.parse(await runProcess('sh', ['-c', command], { env })))
  expect(answers).toMatchObject([
    { role: 'member', link: expect.stringContaining('/invite#') },
    { scopes: ['sdk'], projectEnv: 'shop-production', rawKey: expect.stringMatching(/^sk_live_/) },
    { data: { projects: { nodes: [{ slug: 'shop' }] } } },
  ])
})
