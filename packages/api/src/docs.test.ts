import { once } from 'node:events'
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { fileURLToPath } from 'node:url'
import { createAdminClient } from '@apikee/client/admin'
import { REASON_STATUS } from '@apikee/protocol/reasons'
import { afterAll, describe, expect, onTestFinished, test, vi } from 'vitest'
import { readSample, readSamples } from '../../../e2e/support/samples.ts'
import { HTTP_STATUS } from './rest/errors.ts'
import { SCHEMAS_FOLDER, schemaFiles } from './schemas/files.ts'
import { startTestServer } from './testing/index.ts'
import { graphql } from './testing/transports.ts'

const server = await startTestServer()
afterAll(server.close)
const { serverKey, rest } = await server.createTeam()
const read = (path: string) => readFileSync(new URL(`../../../${path}`, import.meta.url), 'utf8')

test.each(Object.entries(schemaFiles()))('docs/api/%s is up to date', (name, text) => {
  const committed = readFileSync(new URL(name, SCHEMAS_FOLDER), 'utf8').replaceAll('\r\n', '\n')
  expect(committed === text, 'Run `npm run schemas` and commit the result').toBe(true)
})

test('the REST examples issue, check and revoke a key', async () => {
  const variables = { APIKEE_SERVER_URL: server.url, APIKEE_SERVER_KEY: serverKey }
  const commands = readSamples('docs/rest.md', { language: 'sh' }).flatMap(({ code }) =>
    code.replaceAll('\\\n', '').trim().split('\n'),
  )
  const answers = []
  // Read as a shell and curl would, since these tests need only Node.
  for (const command of commands) {
    const unquote = (_, single, double) => single ?? double.replace(/\$(\w+)/g, (_, name) => variables[name])
    const words = command
      .match(/(?:'[^']*'|"[^"]*"|\S)+/g)
      .map((word) => word.replace(/'([^']*)'|"([^"]*)"/g, unquote))
    const option = (flag: string) => (words.includes(flag) ? words[words.indexOf(flag) + 1] : undefined)
    const [, path] = words.find((word) => word.startsWith(server.url)).split('/api/v1')
    const method = option('-X') ?? (option('--json') ? 'POST' : 'GET')
    const { body } = await server.rest(
      method,
      path,
      option('--json'),
      Object.fromEntries([option('-H').split(': ')]),
    )
    if (body.keys) Object.assign(variables, { KEY: body.keys[0].rawKey, KEY_ID: body.keys[0].id })
    answers.push(body)
  }
  expect(answers).toMatchObject([
    { slug: 'shop' },
    { name: 'Acme' },
    { verdicts: [{ success: true }] },
    { data: [{ name: 'Backend' }] },
    { status: 'revoked' },
    { dryRun: true, count: 1 },
    { dryRun: false, sample: [{ name: 'Acme' }] },
    { dryRun: false, count: 1 },
  ])
  expect((await rest('GET', '/client/42')).body).toEqual(
    JSON.parse(readSample('docs/rest.md', { language: 'json' })),
  )
})

test('the tRPC examples print what their comments say', async () => {
  vi.stubEnv('APIKEE_SERVER_KEY', serverKey)
  const log = vi.spyOn(console, 'log').mockImplementation(() => {})
  const folder = mkdtempSync(fileURLToPath(new URL('../.samples-', import.meta.url)))
  onTestFinished(() => {
    vi.unstubAllEnvs()
    log.mockRestore()
    rmSync(folder, { recursive: true })
  })
  for (const [index, { code }] of readSamples('docs/trpc.md', { language: 'ts' }).entries()) {
    writeFileSync(`${folder}/${index}.ts`, code)
    await import(`${folder}/${index}.ts`)
    // Only now: the admin client finds the address in its key.
    vi.stubEnv('APIKEE_SERVER_URL', server.url)
  }
  expect(log.mock.calls).toEqual([
    [expect.stringMatching(/^apikee_/)],
    [1],
    ['INVALID_INPUT', 'ipWhitelist.0'],
    ['NOT_FOUND', 404],
  ])
})

test('the GraphQL examples create a client and find it', async () => {
  const answers = []
  for (const { code } of readSamples('docs/graphql.md', { language: 'graphql' })) {
    const { data, errors } = await graphql(server, { 'x-api-key': serverKey }, code)
    expect(errors).toBeUndefined()
    answers.push(data)
  }
  expect(answers).toMatchObject([
    { clientCreate: { keys: [{ rawKey: expect.stringMatching(/^apikee_/) }] } },
    { project: { environments: [{ clients: { nodes: [{ name: 'Acme' }] } }] } },
  ])
})

test('docs/errors.md lists every code and reason, with its status, and no other', () => {
  const pairs = (text: string, pattern: RegExp) =>
    Object.fromEntries([...text.matchAll(pattern)].map(([, code, status]) => [code, Number(status)]))
  const listed = (heading: string) =>
    pairs(read('docs/errors.md').split(`## ${heading}\n`)[1].split('\n## ')[0], /^\| `(\w+)` \| (\d+)?/gm)
  expect(listed('Platform errors')).toEqual(HTTP_STATUS)
  expect(listed('Reasons')).toEqual(REASON_STATUS)
  expect(listed('SDK refusals')).toEqual(
    pairs(read('packages/client/src/verdict.ts'), /(?:^ {2}|LocalCode \| ')([A-Z_]+)(?:: (\d+),$|')/gm),
  )
  expect(listed('Other SDK errors')).toEqual(pairs(read('packages/client/src/errors.ts'), /\| '([A-Z_]+)'/g))
  expect(listed('Secret store errors')).toEqual(
    pairs(read('packages/secrets/src/errors.ts'), /code = '([A-Z_]+)'/g),
  )
})

describe('the admin client', () => {
  test('refuses what is no server key, and can be returned by an async function', async () => {
    expect(() => createAdminClient({ serverKey: 'apikee_abc.def' })).toThrow('not a server key')
    const admin = await Promise.resolve(createAdminClient({ serverKey, serverUrl: `${server.url}/api/v1/` }))
    expect((await admin.team.get.query()).name).toBe('Test team')
  })

  test('follows no redirect, and names a platform that does not answer', async () => {
    const other = createServer((request, response) => {
      if (request.url.endsWith('team.get'))
        response.writeHead(307, { location: server.url + request.url }).end()
    }).listen(0, '127.0.0.1')
    await once(other, 'listening')
    onTestFinished(() => other.close().closeAllConnections())
    const serverUrl = `http://127.0.0.1:${other.address().port}`
    const unavailable = (cause: string) => ({ code: 'UNAVAILABLE', message: expect.stringContaining(cause) })
    await expect(createAdminClient({ serverKey, serverUrl }).team.get.query()).rejects.toMatchObject(
      unavailable('answered 307'),
    )
    await expect(
      createAdminClient({ serverKey, serverUrl, serverTimeout: 20 }).project.list.query(),
    ).rejects.toMatchObject(unavailable('within 20 ms'))
  })
})
