import { execFile, spawn } from 'node:child_process'
import { randomUUID } from 'node:crypto'
import { cpSync, mkdirSync, rmSync, writeFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { promisify } from 'node:util'
import { Apikee } from '@apikee/client'
import * as adapter from '@apikee/client/sveltekit'
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest'
import { createEnvironment } from '../apps/examples/testing/environment.ts'
import { startTestServer, type TestServer } from '../packages/api/src/testing/index.ts'
import { build, type Framework, OTHER_ROUTES, send } from '../packages/client/src/guard/testing/app.ts'
import { type Environment, meteringCases } from '../packages/client/src/guard/testing/metering.ts'
import { requestCases, SECRET } from '../packages/client/src/guard/testing/requests.ts'
import { sharedKeyCases } from '../packages/client/src/guard/testing/shared-keys.ts'
import { freePort, waitForPort } from './support/ports.ts'
import { readSamples } from './support/samples.ts'

const ROOT = fileURLToPath(new URL('..', import.meta.url))
const SCRATCH = join(ROOT, 'apps/examples/.cache', `sveltekit-${randomUUID()}`)

const VITE_CONFIG = `import { sveltekit } from '@sveltejs/kit/vite'
const source = ${JSON.stringify(join(ROOT, 'packages/client/src'))}
const alias = [{ find: /^@apikee\\/client(.*)$/, replacement: source + '$1/index.ts' }]
export default { plugins: [sveltekit()], resolve: { alias } }`

/** Builds the example, with these files written over it, on the SDK's source. */
async function buildApp(name: string, files: Record<string, string>): Promise<string> {
  const folder = join(SCRATCH, name)
  const filter = (path) => !/[\\/](?:build|\.svelte-kit|node_modules)$/.test(path)
  cpSync(join(ROOT, 'apps/examples/sveltekit'), folder, { recursive: true, filter })
  if (Object.keys(files).length > 0) {
    for (const old of ['src/routes', 'src/hooks.server.js']) rmSync(join(folder, old), { recursive: true })
  }
  for (const [path, text] of Object.entries({ ...files, 'vite.config.js': VITE_CONFIG })) {
    mkdirSync(dirname(join(folder, path)), { recursive: true })
    writeFileSync(join(folder, path), text)
  }
  const vite = join(ROOT, 'node_modules/vite/bin/vite.js')
  await promisify(execFile)(process.execPath, [vite, 'build'], {
    cwd: folder,
    env: { PATH: process.env.PATH },
  })
  return join(folder, 'build')
}

afterAll(() => rmSync(SCRATCH, { recursive: true, force: true }))

describe('SvelteKit', () => {
  let handler: (request, response) => void

  beforeAll(async () => {
    // The app is built once; each test hands it hooks and handlers on the Node request.
    const routes = ['/orders/:id', ...OTHER_ROUTES].map((route) => [
      `src/routes/(group)${route.replace(/:(\w+)/, '[$1]')}/+server.js`,
      `export const GET = (event) => event.platform.req.test.handle('${route}', event)
       export const OPTIONS = GET`,
    ])
    const folder = await buildApp('conformance', {
      ...Object.fromEntries(routes),
      // Without any page, SvelteKit cannot render its 404.
      'src/routes/+page.svelte': '<h1>Home</h1>',
      'src/hooks.server.js': `import { sequence } from '@sveltejs/kit/hooks'
        export const handle = (input) => sequence(...input.event.platform.req.test.hooks)(input)`,
    })
    handler = (await import(join(folder, 'handler.js'))).handler
  })

  const framework: Framework = {
    name: 'SvelteKit',
    cannotLookAhead: true,
    serve(layers, answer) {
      const hooks = build(layers.app, adapter.apikeeHandle, adapter)
      const onOrder = build(layers.route, adapter.apikeeHandle, adapter)
      function handle(route, event) {
        const reply = ({ locals }) => {
          const { status, body } = answer(route, locals.apikee)
          return Response.json(body, { status })
        }
        const own = route === '/orders/:id' ? onOrder : []
        return own.reduceRight((inner, hook) => adapter.guarded(hook, inner), reply)(event)
      }
      return createServer((request, response) =>
        handler(Object.assign(request, { test: { hooks, handle } }), response),
      )
    },
  }

  describe('in local mode', () => {
    requestCases(framework, () => ({ secret: SECRET }))
    sharedKeyCases(framework)
  })

  describe('in server mode', () => {
    let server: TestServer
    let environment: Environment
    beforeAll(async () => {
      server = await startTestServer()
      environment = await createEnvironment(server)
    })
    afterAll(() => server?.close())

    requestCases(framework, () => environment.options)
    meteringCases(framework, () => environment)
  })
})

const samples = readSamples('docs/frameworks.md', { heading: 'SvelteKit' })

it.each([
  ['example', {}],
  ['sample', Object.fromEntries(samples.map(({ code }) => [/^\/\/ (\S+)/.exec(code)[1], code]))],
])('the SvelteKit %s builds without a secret, and guards its routes', async (name, files) => {
  const folder = await buildApp(name, files)
  const port = await freePort()
  const env = { HOST: '127.0.0.1', PORT: `${port}`, APIKEE_SECRET: SECRET }
  const child = spawn(process.execPath, [folder], { env, stdio: 'ignore' })
  onTestFinished(() => child.kill())
  await waitForPort(port)

  const key = await new Apikee({ secret: SECRET }).create('acme', { scopes: ['read'] })
  expect((await send(port, '/orders/1')).status).toBe(401)
  expect((await send(port, '/orders/1', { key })).body.tenant).toBe('acme')
  expect((await send(port, '/orders/1', { key, method: 'DELETE' })).status).toBe(403)
})
