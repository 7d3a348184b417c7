import { execFile, spawn } from 'node:child_process'
import { once } from 'node:events'
import * as fs from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { promisify } from 'node:util'
import { ApikeeKeyEngine } from '@apikee/client'
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest'
import { startLoopbackPlatform } from '../../packages/client/src/testing/loopback-platform.ts'
import { freePort, waitForPort } from '../support/ports.ts'
import { ROOT } from '../support/processes.ts'

const source = join(ROOT, 'packages/client')
const manifest = JSON.parse(fs.readFileSync(join(source, 'package.json'), 'utf8'))
const subpaths = Object.keys(manifest.exports).filter((subpath) => subpath !== './package.json')
const scratch = fs.mkdtempSync(join(tmpdir(), 'apikee-client-package-'))
const app = join(scratch, 'app')
const installed = join(app, 'node_modules/@apikee/client')
const secret = 'a-secret-for-every-runtime-0123456789'
let tarball: string

async function run(cwd, [command, ...args], env = {}) {
  const running = promisify(execFile)(command, args, {
    cwd,
    env: { ...process.env, ...env },
    timeout: 170_000,
  })
  const { stdout } = await running.catch((error) => expect.fail(`${error.message}\n${error.stdout}`))
  return stdout.trim()
}

/** A folder with its own copy of the SDK, and links to the named packages. */
function project(name, links = []) {
  const folder = join(scratch, name)
  fs.cpSync(installed, join(folder, 'node_modules/@apikee/client'), { recursive: true })
  for (const link of links) {
    const target = [source, ROOT].map((owner) => join(owner, 'node_modules', link)).find(fs.existsSync)
    fs.mkdirSync(dirname(join(folder, 'node_modules', link)), { recursive: true })
    fs.symlinkSync(fs.realpathSync(target), join(folder, 'node_modules', link))
  }
  return folder
}

beforeAll(async () => {
  // Built aside, since other tests may be using the package's own dist folder.
  const stage = join(scratch, 'stage')
  await run(source, ['npm', 'run', 'build', '--', '--out-dir', join(stage, 'dist')])
  fs.writeFileSync(join(stage, 'package.json'), JSON.stringify({ ...manifest, devDependencies: undefined }))
  tarball = join(stage, await run(stage, ['npm', 'pack', '--silent']))
  fs.mkdirSync(app)
  fs.writeFileSync(join(app, 'package.json'), '{}')
  await run(app, ['npm', 'install', '--prefer-offline', '--no-audit', tarball])
})
afterAll(() => fs.rmSync(scratch, { recursive: true }))

describe('the packed SDK', () => {
  test('installs the curve library and no framework', () => {
    const { packages } = JSON.parse(fs.readFileSync(join(app, 'package-lock.json'), 'utf8'))
    const names = Object.keys(packages).map((path) => path.replace('node_modules/', ''))
    expect(names).toEqual(['', '@apikee/client', '@noble/curves', '@noble/hashes'])
  })

  test.each([
    ['module', 'await import'],
    ['commonjs', 'require'],
  ])('local mode runs in a %s program with no third-party code to load', async (type, load) => {
    const program = `const { Apikee } = ${load}('@apikee/client')
      const { apikeeMiddleware } = ${load}('@apikee/client/express')
      const apikee = new Apikee()
      apikeeMiddleware({ apikee })
      apikee.create('acme').then((key) => apikee.validate(key)).then(({ claims }) => console.log(claims.tenant))`
    const command = [process.execPath, `--input-type=${type}`, '-e', program]
    expect(await run(project(`bare-${type}`), command, { APIKEE_SECRET: secret })).toBe('acme')
  })

  test('server mode runs in a CommonJS program', async () => {
    const platform = await startLoopbackPlatform()
    onTestFinished(platform.stop)
    const program = `new (require('@apikee/client').Apikee)(${JSON.stringify(platform.options)})
      .validate('${platform.sign()}').then(({ ok, degraded }) => console.log(ok && !degraded ? 'checked' : 'not'))`
    expect(await run(app, [process.execPath, '-e', program])).toBe('checked')
  })

  test('publint and arethetypeswrong find nothing', async () => {
    await run(source, ['npx', '--no', '--', 'publint', 'run', '--strict', tarball])
    await run(source, ['npx', '--no', '--', 'attw', tarball])
  })

  test('nothing in it imports a private package of the workspace', () => {
    const importsPrivate = /(?:from |require\(|import\()["']@apikee\/(?:protocol|api|core)/
    const files = fs.readdirSync(join(installed, 'dist'))
    const read = (file) => fs.readFileSync(join(installed, 'dist', file), 'utf8')
    expect(files.filter((file) => importsPrivate.test(read(file)))).toEqual([])
  })

  test('every subpath loads both ways beside its framework', async () => {
    const folder = project('frameworks', [
      ...Object.keys(manifest.dependencies),
      ...Object.keys(manifest.peerDependencies),
    ])
    const program = `for (const name of ${JSON.stringify(subpaths.map((subpath) => `@apikee/client${subpath.slice(1)}`))})
      import(name).then((esm) => require('assert').deepEqual(Object.keys(esm), Object.keys(require(name)).sort()))`
    await run(folder, [process.execPath, '-e', program])
  })

  test('its types hold with skipLibCheck off', async () => {
    const folder = project('typed', ['@types/node'])
    const program = `import { Apikee, type Quota, type Verdict } from '@apikee/client'
      export const verdict: Promise<Verdict> = new Apikee().validate('key', { scopes: ['read'] })
      // @ts-expect-error: the protocol's types are real, not any
      export const window: Quota['window'] = 'fortnight'
      import { type AdminErrorCode, createAdminClient } from '@apikee/client/admin'
      const admin = createAdminClient({ serverKey: 'key' })
      export const names: Promise<string[]> = admin.client.list.query().then(({ data }) => data.map(({ name }) => name))
      // @ts-expect-error: the router's inputs are real
      admin.client.create.mutate({ name: 'Acme', type: 'robot' })
      // @ts-expect-error: and so are its outputs
      export const total: Promise<{ total: string }> = admin.client.list.query().then(({ pagination }) => pagination)
      // @ts-expect-error: and its error codes
      export const code: AdminErrorCode = 'TEAPOT'`
    for (const file of ['app.mts', 'app.cts']) fs.writeFileSync(join(folder, file), program)
    const compilerOptions = {
      strict: true,
      skipLibCheck: false,
      module: 'node16',
      lib: ['es2022'],
      types: ['node'],
    }
    fs.writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify({ compilerOptions }))
    await run(folder, [process.execPath, join(ROOT, 'node_modules/typescript/bin/tsc'), '--noEmit'])
  })
})

describe('both modes work on', () => {
  const runtimes = join(ROOT, 'e2e/sdk/runtimes')
  const bin = (name) => join(runtimes, 'node_modules/.bin', name)
  const engine = new ApikeeKeyEngine([secret])

  beforeAll(async () => {
    await run(runtimes, ['npm', 'install', '--prefer-offline', '--no-package-lock', '--no-audit'])
    for (const file of ['smoke.mjs', 'program.mjs', 'worker.mjs'])
      fs.cpSync(join(runtimes, file), join(app, file))
  })

  async function startPlatform() {
    const platform = await startLoopbackPlatform()
    onTestFinished(platform.stop)
    platform.decide = ({ cost }) => (cost ? { success: false, reason: 'RATE_LIMITED' } : { success: true })
    const given = { options: platform.options, secret, nodeKey: engine.create({ tenant: 'Zoë' }) }
    return { platform, env: { GIVEN: JSON.stringify(given), DENO_NO_UPDATE_CHECK: '1', DO_NOT_TRACK: '1' } }
  }

  function expectSmoke({ key, ...rest }) {
    expect(engine.verify(key).tenant).toBe('acme')
    expect(rest).toEqual({
      nodeTenant: 'Zoë',
      forged: 'INVALID_SIGNATURE',
      underScoped: 'INSUFFICIENT_SCOPE',
      verdicts: [200, 429],
    })
  }

  test.each([
    ['Node', [process.execPath]],
    ['Bun', [bin('bun'), '--no-install']],
    ['Deno', [bin('deno'), 'run', '--allow-net=127.0.0.1', '--allow-env=GIVEN']],
  ])('%s, and the process ends by itself', async (_, command) => {
    const { platform, env } = await startPlatform()
    expectSmoke(JSON.parse(await run(app, [...command, 'program.mjs'], env)))
    expect(platform.sent('outcomes')[0]).toMatchObject({ status: 200 })
  })

  test('workerd, with one client shared by concurrent requests, which says once that it has no leases', async () => {
    const { platform, env } = await startPlatform()
    const port = await freePort()
    const { build } = await import('tsdown')
    await build({
      config: false,
      cwd: app,
      entry: 'worker.mjs',
      deps: { alwaysBundle: [/^@/] },
      outputOptions: { codeSplitting: false },
      logLevel: 'error',
    })
    fs.writeFileSync(
      join(app, 'config.capnp'),
      `using Workerd = import "/workerd/workerd.capnp";
      const config :Workerd.Config = (
        services = [
          (name = "internet", network = (allow = ["127.0.0.1/32"])),
          (name = "main", worker = (
            modules = [(name = "worker.mjs", esModule = embed "dist/worker.mjs")],
            bindings = [(name = "GIVEN", fromEnvironment = "GIVEN")],
            compatibilityDate = "2025-06-01",
            compatibilityFlags = ["nodejs_compat"],
          )),
        ],
        sockets = [(name = "http", address = "127.0.0.1:${port}", http = (), service = "main")],
      );`,
    )
    // Its launcher script passes no signal on, so the binary itself is started.
    const binary = await run(runtimes, [process.execPath, '-p', "require('workerd').default"])
    const workerd = spawn(binary, ['serve', 'config.capnp'], { cwd: app, env, stdio: 'inherit' })
    const exited = once(workerd, 'exit')
    onTestFinished(async () => void (workerd.kill('SIGKILL') && (await exited)))
    await waitForPort(port, 20_000)

    const ask = async () => (await fetch(`http://127.0.0.1:${port}`)).json()
    for (let wave = 0; wave < 2; wave++) {
      for (const { codes, ...result } of await Promise.all(Array.from({ length: 8 }, ask))) {
        expectSmoke(result)
        expect(codes).toEqual(['LEASES_UNAVAILABLE'])
      }
    }
    await vi.waitFor(() => expect(platform.sent('outcomes')).toHaveLength(16), { timeout: 20_000 })
  })
})
