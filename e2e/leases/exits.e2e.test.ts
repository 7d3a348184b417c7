import { randomUUID } from 'node:crypto'
import { fileURLToPath } from 'node:url'
import { expect, onTestFinished, test, vi } from 'vitest'
import { send } from '../../packages/client/src/guard/testing/app.ts'
import { tempFolder } from '../operations/operator.ts'
import { startApp } from '../support/processes.ts'
import { CURRENT } from '../support/release.ts'
import { expectLoggedOnce, PATIENCE, startFront, useStage } from './stage.ts'

const APP = fileURLToPath(new URL('app.js', import.meta.url))
const stage = useStage()

async function start(env = {}) {
  const app = await startApp(APP, {
    env: { ...stage.shop.settings, SDK: CURRENT.sdk, APIKEE_LEASES: 'true', ...env },
  })
  onTestFinished(() => app.stop('SIGKILL'))
  return app
}

/** An app that holds units. `call` gives it one more row to send. */
async function startLeasing(env = {}) {
  const [app, customer] = await Promise.all([start(env), stage.addCustomer()])
  const served = []
  async function call() {
    const path = `/${randomUUID()}`
    if ((await send(app.port, path, customer)).status === 200) served.push(path)
  }
  await customer.untilLeased(call)
  return { app, customer, served, call }
}

const signal = (name) => (app) => process.kill(app.pid, name)
const visit = (path) => (app) => send(app.port, path)

test.each([
  ['SIGTERM', signal('SIGTERM'), undefined, { signal: 'SIGTERM' }],
  ['SIGINT', signal('SIGINT'), undefined, { signal: 'SIGINT' }],
  ['running out of work', visit('/stop'), undefined, { code: 0 }],
  ['close and exit', visit('/close'), undefined, { code: 7 }],
  ['its own handler, which closes and exits', signal('SIGTERM'), 'close', { code: 7 }],
  [
    'its own handler, which stops serving',
    signal('SIGTERM'),
    'stop',
    { code: 3, stdout: 'SIGTERM, with 1 listener\n' },
  ],
])('an app that ends by %s loses no row and strands no unit', async (_name, end, ON_SIGTERM, status) => {
  const { app, customer, served, call } = await startLeasing({ ON_SIGTERM })
  await call()
  await end(app)
  expect(await app.finished).toMatchObject({ ...status, stderr: '' })
  await expectLoggedOnce(customer, served)
  await customer.expectBalance()
})

test.each([
  ['running out of work', 'refuse', visit('/stop'), { code: 0 }],
  ['SIGTERM', 'stall', signal('SIGTERM'), { signal: 'SIGTERM' }],
  ['close and exit', 'stall', visit('/close'), { code: 7 }],
])('an app still ends by %s when calls to the platform %s', async (_name, trouble, end, status) => {
  const front = await startFront(stage.server.url)
  const { app, call } = await startLeasing({ APIKEE_SERVER_URL: front.url, TIMEOUT_MS: '3000' })
  front.trouble = () => trouble
  await call()
  await end(app)
  expect(await app.finished).toMatchObject(status)
})

test('retries to a silent platform do not keep an app alive', async () => {
  const front = await startFront(stage.server.url)
  const { app, call } = await startLeasing({ APIKEE_SERVER_URL: front.url, TIMEOUT_MS: '3000' })
  const routes = []
  front.trouble = (route) => {
    if (!route.endsWith('/sdk/log') && routes.length === 0) return undefined
    routes.push(route)
    return 'stall'
  }
  // By then the log and the session are both being retried.
  await vi.waitFor(async () => {
    if (routes.length === 0) await call()
    expect(routes.filter((route) => route.endsWith('/sdk/log')).length).toBeGreaterThan(1)
  }, PATIENCE)
  await send(app.port, '/stop')
  const before = routes.length
  expect(await app.finished).toMatchObject({ code: 0 })
  // At most a retry that had just left, the last try, and a retry that was due beside it.
  expect(routes.slice(before).filter((route) => route.endsWith('/sdk/log')).length).toBeLessThanOrEqual(3)
})

test('with stateDir, the next process sends the rows of a killed one and returns its units', async () => {
  const front = await startFront(stage.server.url)
  const APIKEE_STATE_DIR = tempFolder()
  const { app, customer, served, call } = await startLeasing({
    APIKEE_SERVER_URL: front.url,
    APIKEE_STATE_DIR,
  })
  front.trouble = (route) => (route.endsWith('/log') ? 'refuse' : undefined)
  await vi.waitFor(async () => {
    await call()
    expect((await customer.rows()).length).toBeLessThan(served.length)
  }, PATIENCE)
  await app.stop('SIGKILL')

  await start({ APIKEE_STATE_DIR, APIKEE_LEASES: 'false' })
  await vi.waitFor(customer.expectBalance, PATIENCE)
  await expectLoggedOnce(customer, served)
})

test('an app that must end with rows in its memory alone says so', async () => {
  const front = await startFront(stage.server.url)
  const { app, customer, served, call } = await startLeasing({ APIKEE_SERVER_URL: front.url })
  front.trouble = (route) => (route.endsWith('/log') ? 'refuse' : undefined)
  const before = served.length
  await vi.waitFor(async () => {
    await call()
    const logged = new Set((await customer.rows()).map(({ path }) => path))
    expect(served.slice(before).some((path) => !logged.has(path))).toBe(true)
  }, PATIENCE)
  process.kill(app.pid, 'SIGTERM')
  expect((await app.finished).stderr).toMatch(/missing in its usage log: [1-9]/)
})

test('an app says that leases do nothing without server mode', async () => {
  const app = await start({ APIKEE_SERVER_KEY: '', APIKEE_PROJECT_ENV: '', APIKEE_SECRET: 's'.repeat(32) })
  await send(app.port, '/stop')
  expect((await app.finished).stderr).toContain('Leases do nothing without server mode')
})

test('an app does not start with a value of APIKEE_LEASES that it cannot read', async () => {
  await expect(start({ APIKEE_LEASES: 'ture' })).rejects.toThrow('APIKEE_LEASES must be true or false.')
})
