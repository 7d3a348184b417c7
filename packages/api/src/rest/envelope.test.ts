import { createPublicKey, diffieHellman, generateKeyPairSync } from 'node:crypto'
import { createSetupLink } from '@apikee/core'
import { deriveChannelKey, open, seal } from '@apikee/protocol/envelope'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { startTestServer, type TestServer, type TestTeam } from '../testing/index.ts'

const projectEnv = 'shop-production'
const pair = generateKeyPairSync('x25519')
const epk = pair.publicKey.export({ format: 'jwk' }).x
let server: TestServer
let team: TestTeam
let key: Buffer

beforeAll(async () => {
  server = await startTestServer()
  team = await server.createTeam()
  await team.run('project.create', { slug: 'shop', name: 'Shop', envs: [{ type: 'production' }] })
  const jwk = { kty: 'OKP', crv: 'X25519', x: server.platform.channel.publicKey }
  const publicKey = createPublicKey({ format: 'jwk', key: jwk })
  key = deriveChannelKey(diffieHellman({ privateKey: pair.privateKey, publicKey }))
})
afterAll(() => server.close())

const sealed = (fields) => seal(key, epk, JSON.stringify(fields))
const framed = (sentTo, fields) =>
  sealed({ serverKey: team.serverKey, sentAt: server.clock.now(), sentTo, projectEnv, ...fields })

async function post(path, envelope, headers = {}) {
  const answer = await server.rest('POST', path, envelope, { 'x-apikee-encrypted': '1', ...headers })
  return { ...answer, opened: JSON.parse(open(key, answer.body)) }
}

test('an envelope works at the route that it names, and at no other', async () => {
  const envelope = framed('POST /api/v1/sdk/secrets')
  for (const path of ['/signing-secret', '/credential', '/sdk/secrets?project_env=other']) {
    expect((await post(path, envelope)).opened).toMatchObject({ status: 400, code: 'INVALID_ENVELOPE' })
  }
  expect((await post('/sdk/secrets', envelope)).opened).toMatchObject({ secretsVersion: 1 })
})

test('an answer is not taken for a request', async () => {
  const path = `/client?project_env=${projectEnv}`
  const answer = await post(path, framed(`POST /api/v1${path}`, { name: 'Private', type: 'person' }))
  expect(answer.status).toBe(201)

  const { opened } = await post(path, { ...answer.body, epk }, { 'x-api-key': team.serverKey })
  expect(opened).toMatchObject({ status: 400, code: 'INVALID_ENVELOPE' })
})

test('a session that starts in an envelope is not repeated in a cookie', async () => {
  const token = (await createSetupLink(server.platform)).split('#')[1]
  const account = { name: 'Owner', email: 'owner@example.com', password: 'a long enough password' }
  const { opened, headers } = await post('/account/set-up', sealed({ ...account, token, teamName: 'Shop' }))
  expect(opened.session.token).toMatch(/^[0-9a-f]{64}$/)
  expect(headers.get('set-cookie')).toBeNull()
})
