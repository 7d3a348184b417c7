// These tests install the last commit. What is not committed is not in a clone.
import {
  copyFileSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest'
import { startPlatform } from '../support/platform.ts'
import { freePort, isListening } from '../support/ports.ts'
import { makeTempFolder, ROOT, runProcess, startApp, startProcess } from '../support/processes.ts'
import { COMMIT as FIRST_RELEASE } from '../support/release.ts'
import { readSample, readSamples } from '../support/samples.ts'

vi.setConfig({ testTimeout: 900_000, hookTimeout: 900_000 })

const scratch = makeTempFolder()
const clone = join(scratch.path, 'a clone')
// Without the folders that npm put in front, or the checkout's tools would stand in for missing ones.
const PATH = process.env.PATH.split(':')
  .filter((folder) => !folder.includes('node_modules/.bin'))
  .join(':')
const npm = (cwd, ...args) => runProcess('npm', args, { cwd, env: { PATH } })
const manifestOf = (folder) => JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'))
const tarball = (name) => join(clone, 'artifacts', `${name}-${manifestOf(clone).version}.tgz`)

async function installInEmptyFolder(name, ...packages) {
  const folder = join(scratch.path, name)
  mkdirSync(folder)
  writeFileSync(join(folder, 'package.json'), '{}')
  await npm(folder, 'install', '--no-audit', '--no-fund', '--prefer-offline', ...packages)
  return folder
}

beforeAll(() => runProcess('git', ['clone', '--quiet', ROOT, clone]))
afterAll(scratch.remove)

test('npm start is all that a fresh clone needs, and the second time it installs and builds nothing', async () => {
  for (const isFirst of [true, false]) {
    const port = await freePort()
    const env = { PATH, PORT: String(port), NODE_ENV: 'production' }
    const server = startProcess('npm', ['start'], { cwd: clone, env, detached: true })
    await server.until(() => server.stdout().includes(`http://127.0.0.1:${port}/setup#`), 800_000)
    expect((await fetch(`http://127.0.0.1:${port}/readyz`)).status).toBe(200)
    expect(/^(Installing|Building) /m.test(server.output())).toBe(isFirst)

    // Ctrl-C reaches the whole process group; a supervisor signals npm alone.
    if (isFirst) process.kill(-server.pid, 'SIGINT')
    else process.kill(server.pid, 'SIGTERM')
    await server.finished
    expect(await isListening(port)).toBe(false)
    expect(existsSync(join(clone, '.apikee/postgres/postmaster.pid'))).toBe(false)
  }
  expect(existsSync(join(clone, 'e2e/node_modules'))).toBe(false)
  expect(await runProcess('git', ['status', '--porcelain'], { cwd: clone })).toBe('')
})

describe('a clone that something else has changed', () => {
  const inClone = (path) => join(clone, path)
  /** Calls a function of scripts/, and gives what it says that it installed or built. */
  async function call(file, expression) {
    const program = `const script = await import('./scripts/${file}'); script.${expression}`
    const options = { cwd: clone, env: { PATH } }
    const child = startProcess(process.execPath, ['--input-type=module', '-e', program], options)
    expect((await child.finished).code, child.output()).toBe(0)
    return child.output().match(/^(Installing|Building) .*/gm) ?? []
  }
  const install = () => call('install.js', "install('platform')")
  const INSTALLED = ['Installing dependencies']

  test('has its build mended, and only the part that was damaged', async () => {
    const chunk = readdirSync(inClone('dist')).find((name) => name.startsWith('serve-'))
    writeFileSync(inClone(`dist/${chunk}`), 'from another commit')
    rmSync(inClone('dist/drizzle/meta'), { recursive: true })
    expect(await call('build.js', 'buildPlatform()')).toEqual(['Building apps/server'])
    expect(readFileSync(inClone(`dist/${chunk}`), 'utf8')).not.toBe('from another commit')
    expect(existsSync(inClone('dist/drizzle/meta/_journal.json'))).toBe(true)
  })

  test('gets its own packages back after an older commit installed others', async () => {
    const lockfile = inClone('node_modules/.pnpm/lock.yaml')
    const installed = readFileSync(lockfile, 'utf8')
    await runProcess('git', ['checkout', '--quiet', FIRST_RELEASE], { cwd: clone })
    expect(await install()).toEqual(INSTALLED)
    expect(readFileSync(lockfile, 'utf8')).not.toBe(installed)

    await runProcess('git', ['checkout', '--quiet', '-'], { cwd: clone })
    expect(await install()).toEqual(INSTALLED)
    expect(readFileSync(lockfile, 'utf8')).toBe(installed)
  })

  test('gets back a package that is gone, and loses one that pnpm knows nothing of', async () => {
    const [gone, stray] = ['zod', 'stray'].map((name) => inClone(`packages/core/node_modules/${name}`))
    rmSync(gone)
    mkdirSync(stray)
    expect(await install()).toEqual(INSTALLED)
    expect([existsSync(gone), existsSync(stray)]).toEqual([true, false])

    mkdirSync(inClone('packages/core/node_modules/.vite'))
    expect(await install()).toEqual([])
  })
})

describe('the packages', () => {
  const readme = readSamples('README.md', { heading: 'Guard an API' }).map((sample) => sample.code)
  let app: string

  beforeAll(async () => {
    // The README's own commands pack them, and install the SDK into a folder beside the clone.
    await runProcess('bash', ['-ec', readme[0]], { cwd: clone, env: { PATH } })
    // The frameworks that the SDK is developed against, at their ranges, for the adapters' types.
    const { devDependencies, peerDependencies } = manifestOf(join(clone, 'packages/client'))
    const ranges = { ...devDependencies, ...manifestOf(clone).devDependencies }
    const others = [...Object.keys(peerDependencies), 'typescript', '@types/node']
    const tarballs = ['apikee-client', 'apikee-secrets'].map(tarball)
    app = await installInEmptyFolder('app', ...tarballs, ...others.map((name) => `${name}@${ranges[name]}`))
    copyFileSync(join(ROOT, 'e2e/support/guarded-app.cjs'), join(app, 'app.cjs'))
  })

  test('are three, and each carries the licence', async () => {
    const tarballs = ['apikee-client', 'apikee-platform', 'apikee-secrets'].map(tarball)
    expect(readdirSync(join(clone, 'artifacts')).map((file) => join(clone, 'artifacts', file))).toEqual(
      tarballs,
    )
    for (const file of tarballs)
      expect(await runProcess('tar', ['-tzf', file])).toContain('package/LICENSE\n')
  })

  test('guard an API as the README says', async () => {
    const [, start, calls] = readme
    const cwd = join(scratch.path, 'my-api')
    const PORT = String(await freePort())
    writeFileSync(join(cwd, 'server.mjs'), readSample('README.md', { language: 'js' }))
    const script = `${start}
      trap "kill $!" EXIT
      curl -so /dev/null --retry 30 --retry-delay 1 --retry-connrefused localhost:${PORT}
      ${calls.replaceAll('4000', PORT)}`
    const output = await runProcess('bash', ['-ec', script], { cwd, env: { PATH, PORT } })
    expect(output).toMatch(/^\{"id":"7","tenant":"acme"\}\{"error":"MISSING_KEY",/)
  })

  const entryPoints = () =>
    ['@apikee/client', '@apikee/secrets'].flatMap((name) =>
      Object.keys(manifestOf(join(app, 'node_modules', name)).exports)
        .filter((subpath) => subpath !== './package.json')
        .map((subpath) => name + subpath.slice(1)),
    )

  test.each([
    ['module', (name) => `await import('${name}')`],
    ['commonjs', (name) => `require('${name}')`],
  ])('load from a %s program, which issues and verifies a key', async (type, load) => {
    const program = `
      ${entryPoints().map(load).join('\n')}
      const { Apikee } = ${load('@apikee/client')}
      const { createSecretStore, envProvider } = ${load('@apikee/secrets')}
      const apikee = new Apikee({ secret: createSecretStore({ providers: [envProvider()] }).getSync('SECRET') })
      apikee.create('acme').then((key) => console.log(apikee.verify(key).tenant))`
    const options = { cwd: app, env: { SECRET: 's'.repeat(32) } }
    expect(await runProcess(process.execPath, [`--input-type=${type}`, '-e', program], options)).toBe(
      'acme\n',
    )
  })

  test('type-check from ESM and CommonJS with skipLibCheck off', async () => {
    const source = `${entryPoints()
      .map((name, index) => `export * as entry${index} from '${name}'`)
      .join('\n')}
      import { Apikee } from '@apikee/client'
      export const tenant: string = new Apikee({ secret: 's' }).verify('key').tenant
      // @ts-expect-error: fails only while the types are real
      new Apikee({ secret: 's' }).verify(7)`
    const files = ['typed.mts', 'typed.cts']
    for (const file of files) writeFileSync(join(app, file), source)
    const flags = '--noEmit --strict --skipLibCheck false --module nodenext --target esnext --types node'
    const { stdout } = await startProcess('node_modules/.bin/tsc', [...flags.split(' '), ...files], {
      cwd: app,
    }).finished
    // The frameworks' own declarations are theirs to answer for.
    const ours = stdout.split('\n').filter((line) => /^(?!node_modules\/(?!@apikee\/))\S/.test(line))
    expect(ours).toEqual([])
  })

  test.each([
    ['its tarball', () => tarball('apikee-platform')],
    ['a git URL', () => `git+${pathToFileURL(ROOT).href.replace(/\/$/, '')}`],
  ])('the platform, installed from %s, serves everything and guards an API', async (name, source) => {
    const cwd = await installInEmptyFolder(name, source())
    const server = await startPlatform({ cwd, command: [join(cwd, 'node_modules/.bin/apikee')] })
    onTestFinished(() => server.close())
    const { rawKey: serverKey } = await server.createCredential('Acme')
    const call = async (path, body) => {
      const headers = { 'x-api-key': serverKey, 'content-type': 'application/json' }
      const init = body && { method: 'POST', body: JSON.stringify(body) }
      const response = await fetch(server.url + path, { headers, ...init })
      expect(response.ok, `${path}: ${await response.clone().text()}`).toBe(true)
      return response.json()
    }

    for (const path of ['/', '/setup', '/docs']) {
      const page = await (await fetch(server.url + path)).text()
      const files = [...page.matchAll(/"([^"\s]+\.(?:js|css))"/g)].map(
        ([, file]) => new URL(file, server.url),
      )
      expect(files.length, page).toBeGreaterThan(0)
      for (const file of files) expect((await fetch(file)).status, file.href).toBe(200)
    }
    expect(
      await (await fetch(`${server.url}/graphql`, { headers: { accept: 'text/html' } })).text(),
    ).toContain('Apikee GraphQL')
    expect((await call('/api/v1/openapi.json')).paths).toHaveProperty(['/client'])
    expect((await call('/trpc/team.get')).result.data.name).toBe('Acme')

    // A monthly limit, so that no window reopens during the test.
    const envs = [{ type: 'production', templates: [{ name: 'Small', rateLimitMonth: 3 }] }]
    const project = await call('/api/v1/project', { slug: 'shop', name: 'Shop', envs })
    const { data } = await call('/graphql', { query: '{ projects { nodes { name } } }' })
    expect(data.projects.nodes).toEqual([{ name: 'Shop' }])
    const client = await call('/api/v1/client?project_env=shop-production', {
      name: 'Customer',
      type: 'company',
      templateId: project.envs.list[0].templates.list[0].id,
      keys: [{ name: 'First' }],
    })
    const [key] = client.keys
    const env = { APIKEE_SERVER_KEY: serverKey, APIKEE_PROJECT_ENV: 'shop-production' }
    const api = await startApp('app.cjs', { cwd: app, env })
    onTestFinished(() => api.stop())
    const order = () => fetch(`${api.url}/orders`, { headers: { 'x-api-key': key.rawKey } })

    expect((await fetch(`${api.url}/orders`)).status).toBe(401)
    const statuses = (await Promise.all(Array.from({ length: 5 }, order))).map(({ status }) => status)
    expect(statuses.sort()).toEqual([200, 200, 200, 429, 429])
    await call('/trpc/key.revoke', { keyId: key.id })
    expect(await (await order()).json()).toMatchObject({ reason: 'REVOKED' })
  })
})
