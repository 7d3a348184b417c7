import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { format } from 'node:util'
import { expect, onTestFinished, test, vi } from 'vitest'
import { readSamples } from '../../../e2e/support/samples.ts'
import { startTestServer } from './testing/index.ts'

test('the samples of docs/keys.md, run in order, print what their comments say', async () => {
  const server = await startTestServer()
  // Inside the package, where the test runner compiles what it imports.
  const cache = fileURLToPath(new URL('../.cache', import.meta.url))
  mkdirSync(cache, { recursive: true })
  const folder = mkdtempSync(join(cache, 'samples-'))
  onTestFinished(async () => {
    rmSync(folder, { recursive: true })
    await server.close()
  })
  const team = await server.createTeam()
  await team.run('project.create', { slug: 'shop', name: 'Shop', envs: [{ type: 'production' }] })
  vi.stubEnv('APIKEE_SERVER_KEY', team.serverKey)
  const log = vi.spyOn(console, 'log').mockImplementation(() => {})

  const program = readSamples('docs/keys.md')
    .map((sample) => sample.code)
    .join('\n')
  writeFileSync(join(folder, 'keys.js'), program)
  await import(join(folder, 'keys.js'))

  const promised = [...program.matchAll(/^console\.log.* \/\/ (.+)$/gm)].map((match) => match[1])
  expect(promised).not.toEqual([])
  expect(log.mock.calls.map((call) => format(...call))).toEqual(promised)
})
