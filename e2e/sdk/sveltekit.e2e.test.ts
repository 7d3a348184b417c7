import { execFile, spawn } from 'node:child_process'
import { randomUUID } from 'node:crypto'
import { cpSync, mkdirSync, rmSync, writeFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { dirname, join } from 'node:path'
import { promisify } from 'node:util'
import { Apikee } from '@apikee/client'
import * as adapter from '@apikee/client/sveltekit'
import { afterAll, beforeAll, describe, expect, it, onTestFinished, vi } from 'vitest'
import { createEnvironment } from '../../apps/examples/testing/environment.ts'
import { startTestServer, type TestServer } from '../../packages/api/src/testing/index.ts'
import {
  ANY_METHOD,
  build,
  CORS_HEADERS,
  type Framework,
  OTHER_ROUTES,
  send,
  start,
  webReply,
} from '../../packages/client/src/guard/testing/app.ts'
import { type Environment, meteringCases } from '../../packages/client/src/guard/testing/metering.ts'
import { outcomeCases } from '../../packages/client/src/guard/testing/outcomes.ts'
import { PREFLIGHT, requestCases, SECRET } from '../../packages/client/src/guard/testing/requests.ts'
import { sharedKeyCases } from '../../packages/client/src/guard/testing/shared-keys.ts'
import { wayCases } from '../../packages/client/src/guard/testing/ways.ts'
import { leaseCases } from '../leases/adapter-cases.ts'
import { useStage } from '../leases/stage.ts'
import { freePort, waitForPort } from '../support/ports.ts'
import { ROOT } from '../support/processes.ts'
import { readSamples } from '../support/samples.ts'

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

/** A remote form, a loader, and a route that calls two others. */
const INNER_WAYS = {
  'svelte.config.js': `import adapter from '@sveltejs/adapter-node'
    export default { kit: { adapter: adapter(), experimental: { remoteFunctions: true } } }`,
  'src/routes/wipe.remote.js': `import { form, getRequestEvent } from '$app/server'
    export const wipe = form(async () => {
      const event = getRequestEvent()
      await event.platform.req.test.handle('wipe', event)
    })`,
  'src/routes/report/+page.svelte': '<h1>Report</h1>',
  'src/routes/report/+page.server.js': `export const load = async (event) =>
    (await event.platform.req.test.handle('load', event)).json()
    export const actions = { default: load }`,
  'src/routes/summary/+server.js': `export async function GET({ fetch, url }) {
    const other = url.searchParams.get('as')
    const headers = other ? { authorization: 'Bearer ' + other } : {}
    const answers = [await fetch('/users/1', { headers }), await fetch('/orders/7', { headers })]
    return Response.json(await Promise.all(answers.map(async (one) => (one.ok ? (await one.json()).tenant : one.status))))
  }`,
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
      [`src/routes${ANY_METHOD}/+server.js`]: `export const fallback = (event) => event.platform.req.test.handle('${ANY_METHOD}', event)`,
      ...INNER_WAYS,
      // Without any page, SvelteKit cannot render its 404.
      'src/routes/+page.svelte': `<script>import { wipe } from './wipe.remote.js'</script><form {...wipe}></form>`,
      'src/hooks.server.js': `import { sequence } from '@sveltejs/kit/hooks'
        export const handle = (input) => sequence(...input.event.platform.req.test.hooks)(input)`,
    })
    handler = (await import(join(folder, 'handler.js'))).handler
  })

  const framework: Framework = {
    name: 'SvelteKit',
    cannotLookAhead: true,
    cannotSeeMethods: true,
    serve(layers, answer) {
      const cors = ({ event, resolve }) =>
        event.request.method === 'OPTIONS'
          ? new Response(null, { status: 204, headers: CORS_HEADERS })
          : resolve(event)
      const hooks = build(layers.app, adapter.apikeeHandle, adapter, cors)
      const onOrder = build(layers.route, adapter.apikeeHandle, adapter)
      function handle(route, event) {
        const reply = async ({ locals }) => webReply(await answer(route, locals.apikee))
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
    wayCases(framework)

    const guard = (options) => ({ guard: { secret: SECRET, ...options } })
    const issue = (tenant) => new Apikee({ secret: SECRET }).create(tenant)

    /** Posts the home page's remote form as a browser without JavaScript does, and as one with it. */
    async function remoteStatuses(app, key?) {
      const action = /action="\?\/remote=([^"]+)"/.exec((await app.send('/')).body.text)[1]
      const headers = {
        origin: `https://127.0.0.1:${app.port}`,
        'content-type': 'application/x-www-form-urlencoded',
        accept: 'text/html',
      }
      const paths = [
        `/?/remote=${action}`,
        `/?%2Fremote=${action}`,
        `/_app/remote/${decodeURIComponent(action)}`,
      ]
      const call = { method: 'POST', key, body: 'a=1', headers: { ...headers, 'x-sveltekit-pathname': '/' } }
      return Promise.all(paths.map(async (path) => (await app.send(path, call)).status))
    }

    it.each([{ excludePaths: ['/'] }, { includePaths: ['/_app/remote'] }])(
      'with %j, runs no remote form for an open page without a key',
      async (options) => {
        const app = await start(framework, { app: [guard(options)] })
        expect([await remoteStatuses(app), app.handled]).toEqual([[401, 401, 401], []])
        expect(await remoteStatuses(app, await issue('acme'))).toEqual([200, 200, 200])
        expect(app.handled).toEqual(['wipe', 'wipe', 'wipe'])
      },
    )

    it.each([
      [{ excludePaths: ['/', '/_app/remote/*'] }, 0],
      [{ includePaths: ['/orders'], excludePaths: ['/_app/remote/*'] }, 0],
      [{ includePaths: ['/orders'] }, 1],
    ])('with %j, leaves remote functions open and warns %i times', async (options, warnings) => {
      const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
      onTestFinished(() => warn.mockRestore())
      expect(await remoteStatuses(await start(framework, { app: [guard(options)] }))).toEqual([200, 200, 200])
      expect(warn.mock.calls.filter(([text]) => /remote functions/.test(text))).toHaveLength(warnings)
    })

    it('runs no loader or action without a key, even for a preflight', async () => {
      const app = await start(framework, { app: [guard({ includePaths: ['/report'] })] })
      for (const call of [{}, { method: 'OPTIONS', headers: PREFLIGHT }]) {
        expect((await app.send('/report/__data.json', call)).status).toBe(401)
      }
      expect((await app.send('/report', { method: 'POST' })).status).toBe(401)
      expect(app.handled).toEqual([])
    })

    it("gives event.fetch the caller's key, and no more", async () => {
      const app = await start(framework, { app: [guard({ excludePaths: ['/summary'] })] })
      const key = await issue('acme')
      const summary = async (call, query = '') => (await app.send(`/summary${query}`, call)).body
      expect(await Promise.all([summary({ key }), summary({})])).toEqual([
        ['acme', 'acme'],
        [401, 401],
      ])
      expect(await summary({ key, headers: { authorization: 'Bearer of-the-app' } })).toEqual([
        'acme',
        'acme',
      ])
      expect(await summary({ key }, `?as=${await issue('other')}`)).toEqual(['other', 'other'])
    })

    it('gives event.fetch a shared key too', async () => {
      const store = { getVersions: async () => ['shared'] }
      const app = await start(framework, { app: [{ shared: { secretName: 'K', store } }] })
      expect((await app.send('/summary', { key: 'shared' })).body).toEqual([null, null])
    })
  })

  describe('reports', () => outcomeCases(framework))

  describe('with leases', () => leaseCases(framework, useStage()))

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

    it.each([
      ['in its header', (key) => ({ key }), [], 'ok', [1]],
      ['as a bearer token', (key) => ({ headers: { authorization: `Bearer ${key}` } }), [], 'ok', [1]],
      ['short of a scope', (key) => ({ key }), [{ scopes: ['admin'] }], 403, [1]],
      ['to a cheaper route', (key) => ({ key }), [{ cost: 0 }], 'ok', [1]],
      ['to a dearer route', (key) => ({ key }), [{ cost: 4 }], 'ok', [1, 4]],
    ])('charges event.fetch with a key %s', async (_name, call, rules, second, costs) => {
      const guard = (options) => ({ guard: { ...environment.options, ...options } })
      const app = await start(framework, { app: [guard({})], route: rules.map(guard) })
      const customer = await environment.addCustomer()
      const { body } = await app.send('/summary', call(customer.key))
      expect(body.map((one) => (typeof one === 'string' ? 'ok' : one))).toEqual(['ok', second])
      expect((await customer.logs()).map(({ cost }) => cost).sort()).toEqual(costs)
    })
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
