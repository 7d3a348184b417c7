import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { freePort, waitForPort } from '../support/ports.ts'
import { ROOT, startProcess } from '../support/processes.ts'
import { findProgram } from '../support/programs.ts'
import { followManual, sampleOf, start, tempFolder } from './operator.ts'

test("the manual's Caddyfile proxies the platform, and its scrape gives every metric that it lists", async () => {
  const cwd = tempFolder()
  const APIKEE_METRICS_TOKEN = 'a-token-for-metrics'
  const server = await start({ env: { APIKEE_METRICS_TOKEN } })
  const port = await freePort()
  const site = sampleOf('TLS', 'caddyfile')
    .replace('keys.example.com {', `http://127.0.0.1:${port} {\nbind 127.0.0.1`)
    .replace(':3000', `:${server.port}`)
  writeFileSync(join(cwd, 'Caddyfile'), `{\nadmin off\nauto_https off\n}\n${site}`)
  const caddy = startProcess(findProgram('caddy'), ['run'], { cwd, env: { HOME: cwd } })
  onTestFinished(() => caddy.stop())
  await waitForPort(port)

  const scrape = await followManual(
    'Metrics',
    cwd,
    { APIKEE_METRICS_TOKEN, PORT: String(port) },
    'monitoring',
  )
  const listed = readFileSync(join(ROOT, 'docs/monitoring.md'), 'utf8').match(/apikee_\w+/g)
  expect([...scrape.matchAll(/^# TYPE (apikee_\w+)/gm)].map(([, name]) => name).sort()).toEqual(listed.sort())
})
