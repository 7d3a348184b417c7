import { execFile, spawn } from 'node:child_process'
import * as fs from 'node:fs'
import { createRequire } from 'node:module'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { promisify } from 'node:util'
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { listen, openSocket, send } from '../../packages/client/src/guard/testing/app.ts'
import { messageCases } from '../../packages/client/src/nestjs/testing/messages.ts'
import { startLoopbackPlatform } from '../../packages/client/src/testing/loopback-platform.ts'
import { freePort, waitForPort } from '../support/ports.ts'
import { ROOT } from '../support/processes.ts'
import { readSample, readSamples } from '../support/samples.ts'

// The packed SDK in other people's tools. All is outside the repository, so that nothing is found in its modules.

const source = join(ROOT, 'packages/client')
const scratch = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), 'apikee-toolchains-')))
const tools = join(scratch, 'tools')
const tool = (path) => join(tools, 'node_modules', path)
const load = createRequire(join(tools, 'package.json'))
const NPM_INSTALL = ['npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', '--ignore-scripts']
const ENV = { ...process.env, NODE_ENV: undefined, NEXT_TELEMETRY_DISABLED: '1' }
const SLOW = { timeout: 600_000 }
let tarball: string

async function run(cwd, [command, ...args], env = {}) {
  const running = promisify(execFile)(command, args, { cwd, env: { ...ENV, ...env }, ...SLOW })
  const { stdout } = await running.catch((error) => expect.fail(`${error.message}\n${error.stdout}`))
  return stdout.trim()
}

function write(folder, files) {
  for (const [path, content] of Object.entries(files)) {
    fs.mkdirSync(dirname(join(folder, path)), { recursive: true })
    fs.writeFileSync(join(folder, path), typeof content === 'string' ? content : JSON.stringify(content))
  }
  return folder
}

/** Only the platform knows that `revoked` is, so a 401 for it shows that the app did not fail open. */
async function startPlatform() {
  const platform = await startLoopbackPlatform()
  onTestFinished(platform.stop)
  const [good, revoked] = [platform.sign(), platform.sign()]
  platform.decide = ({ key }) => (key === revoked ? { success: false, reason: 'REVOKED' } : { success: true })
  const { serverKey, projectEnv } = platform.options
  const env = { APIKEE_SERVER_KEY: serverKey, APIKEE_PROJECT_ENV: projectEnv, GOOD: good, REVOKED: revoked }
  return { platform, good, revoked, env }
}

beforeAll(async () => {
  const manifest = JSON.parse(fs.readFileSync(join(source, 'package.json'), 'utf8'))
  const stage = write(join(scratch, 'stage'), { 'package.json': { ...manifest, devDependencies: undefined } })
  fs.cpSync(join(source, 'dist'), join(stage, 'dist'), { recursive: true })
  tarball = join(stage, await run(stage, ['npm', 'pack', '--silent']))
  fs.cpSync(join(ROOT, 'e2e/sdk/toolchains/package.json'), join(tools, 'package.json'))
  // SvelteKit 3 is here for its types, which need none of its build tools.
  await run(tools, [...NPM_INSTALL, '--legacy-peer-deps', tarball])
}, SLOW.timeout)
afterAll(() => fs.rmSync(scratch, { recursive: true }))

/** The fetch guard, asked with a good key, a revoked one and none. A slow machine is no outage. */
const STATUSES = `async function statuses() {
  const handler = apikeeGuard({ serverTimeout: 60000 })((request) => Response.json(request.apikee))
  const ask = (key) => handler(new Request('http://localhost/', { headers: { 'x-api-key': key } }))
  return (await Promise.all([process.env.GOOD, process.env.REVOKED, ''].map(ask))).map(({ status }) => status)
}`
const PROGRAMS = {
  'server.mjs': `import { createServer } from 'node:http'
    import { apikeeGuard } from '@apikee/client/node'
    const server = createServer(apikeeGuard({ serverTimeout: 60000 })((req, res) => res.end(req.apikee.tenant)))
    server.listen(0, '127.0.0.1', async () => {
      const ask = (key) => fetch('http://127.0.0.1:' + server.address().port, { headers: { 'x-api-key': key } })
      const answers = await Promise.all([process.env.GOOD, process.env.REVOKED, ''].map(ask))
      console.log(answers.map(({ status }) => status).join())
      server.close().closeAllConnections()
    })`,
  'entry.mjs': `import { apikeeGuard } from '@apikee/client/fetch'\n${STATUSES}\nstatuses().then(String).then(console.log)`,
  'entry.cjs': `const { apikeeGuard } = require('@apikee/client/fetch')\n${STATUSES}\nstatuses().then(String).then(console.log)`,
}

test('server mode works under Jest without any configuration', async () => {
  const folder = write(join(tools, 'jest'), {
    'package.json': {},
    'guard.test.js': `const { apikeeGuard } = require('@apikee/client/fetch')\n${STATUSES}
      test('guards', async () => expect(await statuses()).toEqual([200, 401, 401]), 100000)`,
  })
  const { platform, env } = await startPlatform()
  await run(folder, [process.execPath, tool('jest/bin/jest.js')], env)
  expect(platform.sent('checks')).toHaveLength(2)
})

describe('a minified bundle works in server mode, far from any node_modules', () => {
  const byWebpack = (entry, outfile) => `require('webpack')(
    { mode: 'production', target: 'node', entry: './${entry}', output: ${JSON.stringify({ path: dirname(outfile), filename: 'main.cjs' })} },
    (error, stats) => { if (error || stats.hasErrors() || stats.hasWarnings()) throw error ?? new Error(stats.toString()) })`
  const byEsbuild = (entry, outfile) => {
    const format = outfile.endsWith('.mjs') ? 'esm' : 'cjs'
    const options = { entryPoints: [entry], outfile, format, bundle: true, minify: true, platform: 'node' }
    return `require('assert').deepEqual(require('esbuild').buildSync(${JSON.stringify(options)}).warnings, [])`
  }

  test.each([
    ['webpack', 'entry.mjs', 'main.cjs', byWebpack],
    ['webpack', 'entry.cjs', 'main.cjs', byWebpack],
    ['webpack', 'server.mjs', 'main.cjs', byWebpack],
    ['esbuild', 'entry.mjs', 'main.mjs', byEsbuild],
    ['esbuild', 'entry.mjs', 'main.cjs', byEsbuild],
    ['esbuild', 'entry.cjs', 'main.cjs', byEsbuild],
  ])('by %s, from %s to %s', SLOW, async (_name, entry, output, bundle) => {
    const out = fs.mkdtempSync(join(scratch, 'bundle-'))
    await run(write(join(tools, 'bundle'), PROGRAMS), [
      process.execPath,
      '-e',
      bundle(entry, join(out, output)),
    ])
    expect(await run(out, [process.execPath, output], (await startPlatform()).env)).toBe('200,401,401')
  })
})

test("Next.js builds the manual's sample without secrets, and serves it with them", SLOW, async () => {
  const folder = write(join(tools, 'next'), {
    'package.json': {},
    'next.config.js': `module.exports = { turbopack: { root: ${JSON.stringify(tools)} } }`,
    'app/orders/[id]/route.ts': readSample('docs/frameworks.md', { heading: 'Fetch handlers' }),
  })
  const next = tool('next/dist/bin/next')
  await run(folder, [process.execPath, next, 'build'])

  const { platform, good, revoked, env } = await startPlatform()
  const port = await freePort()
  const args = [next, 'start', '--hostname', '127.0.0.1', '--port', `${port}`]
  const server = spawn(process.execPath, args, { cwd: folder, env: { ...ENV, ...env }, stdio: 'ignore' })
  onTestFinished(() => server.kill('SIGKILL'))
  await waitForPort(port, 120_000)

  expect(await send(port, '/orders/1', { key: good })).toMatchObject({
    status: 200,
    body: { tenant: 'acme' },
  })
  expect(platform.sent('checks')).toMatchObject([{ methodPath: 'GET:::/orders/:id' }])
  const calls = [{}, { method: 'HEAD' }, { key: revoked }, { key: good, method: 'DELETE' }]
  const replies = await Promise.all(calls.map((call) => send(port, '/orders/1', call)))
  expect(replies.map(({ status }) => status)).toEqual([401, 401, 401, 403])
})

test.each([
  [2, join(source, 'node_modules/@sveltejs/kit'), '@sveltejs/kit'],
  [3, tool('@sveltejs/kit'), '@sveltejs/kit/hooks'],
])("the adapter's types hold on SvelteKit %i", SLOW, async (major, kit, homeOfHandle) => {
  const [hooks] = readSamples('docs/frameworks.md', { heading: 'SvelteKit' })
  const folder = write(join(scratch, `sveltekit-${major}`), {
    'sample.ts': major === 3 ? hooks.code.replace('$app/environment', '$app/env') : hooks.code,
    'hooks.ts': `import { apikeeHandle, guarded, requireScope } from '@apikee/client/sveltekit'
      import type { RequestEvent, RequestHandler } from '@sveltejs/kit'
      import { sequence } from '@sveltejs/kit/hooks'
      import type { Handle } from '${homeOfHandle}'
      export const handle: Handle = sequence(apikeeHandle({ peerAddress: (event) => event.getClientAddress() }), requireScope('read'))
      export const GET: RequestHandler = guarded(requireScope('read'), ({ locals }) => new Response(locals.apikee?.tenant))
      export const POST: RequestHandler = guarded(handle, () => new Response())
      // @ts-expect-error: a hook's type is real, not any
      export const wrong: number = apikeeHandle()
      // @ts-expect-error: and so is the event's
      apikeeHandle({ peerAddress: (event: RequestEvent['url']) => event.host })`,
    'tsconfig.json': {
      compilerOptions: {
        strict: true,
        skipLibCheck: true,
        noEmit: true,
        module: 'preserve',
        types: ['node'],
      },
    },
  })
  fs.cpSync(tool('@apikee/client'), join(folder, 'node_modules/@apikee/client'), { recursive: true })
  fs.mkdirSync(join(folder, 'node_modules/@sveltejs'))
  fs.symlinkSync(fs.realpathSync(kit), join(folder, 'node_modules/@sveltejs/kit'))
  fs.symlinkSync(tool('@types'), join(folder, 'node_modules/@types'))
  expect(JSON.parse(fs.readFileSync(join(kit, 'package.json'), 'utf8')).version).toMatch(
    new RegExp(`^${major}\\.`),
  )
  await run(folder, [process.execPath, tool('typescript/bin/tsc')])
})

test('it installs beside older frameworks, and leaves none of them open', SLOW, async () => {
  const dependencies = {
    '@apikee/client': `file:${tarball}`,
    '@nestjs/common': '10.4.20',
    '@nestjs/core': '10.4.20',
    '@trpc/server': '10.45.2',
    express: '4.17.3',
    fastify: '4.29.1',
    graphql: '15.10.1',
    hono: '3.12.12',
  }
  const folder = write(join(scratch, 'older'), { 'package.json': { dependencies } })
  await run(folder, [...NPM_INSTALL, '--strict-peer-deps', '--no-legacy-peer-deps'])

  const older = createRequire(join(folder, 'package.json'))
  const apikee = new (older('@apikee/client').Apikee)({
    secret: 'a-secret-beside-older-frameworks-0123456789',
  })
  const app = older('express')().use(older('@apikee/client/express').apikeeMiddleware({ apikee }))
  const port = await listen(older('node:http').createServer(app.get('/', (_req, res) => res.end())))
  expect((await send(port, '/')).status).toBe(401)
  expect((await send(port, '/', { key: await apikee.create('acme') })).status).toBe(200)
  const fastify = older('fastify')().register(older('@apikee/client/fastify').apikeePlugin, { apikee })
  await expect(fastify.ready()).rejects.toThrow(/expected '>=5' fastify version/)
})

describe('NestJS 11', () => messageCases(async (name) => load(name)))

test('Socket.IO, set up as the manual says, takes no caller without a key', async () => {
  const apikee = new (load('@apikee/client').Apikee)({
    secret: 'a-secret-for-socket-io-0123456789-0123456789',
  })
  const server = load('node:http').createServer()
  const io = new (load('socket.io').Server)(server)
  onTestFinished(() => io.engine.close())
  load('@apikee/client/node').guardUpgrades(server, { apikee })
  const port = await listen(server)
  const path = '/socket.io/?EIO=4&transport='
  expect((await send(port, `${path}polling`)).status).toBe(401)
  expect(await openSocket(port, `${path}websocket`)).toBe(401)
  await openSocket(port, `${path}websocket`, await apikee.create('acme'))
  expect(io.engine.clientsCount).toBe(1)
})
