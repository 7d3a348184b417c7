import { once } from 'node:events'
import { createServer as createHttp2Server } from 'node:http2'
import { createServer } from 'node:net'
import { expect, onTestFinished, test } from 'vitest'
import { answerVerdict } from '../../packages/api/src/forward-auth/answer.ts'
import { startNginx } from '../support/proxies.ts'
import { FORGED, identityOf, listen, PREFLIGHT, send, sendRaw, serve, setStage } from './stage.ts'

const { reached, customer, startOne } = await setStage()

const GUARD = 'include apikee/guard.conf;'
const PASS = 'proxy_pass http://127.0.0.1:8080;'
const startWith = async (extra) => (await startOne(startNginx, { extra })).port

/** Answers with the variables that nginx sent, a name and a value in turn. */
function gateway(statusLine, split) {
  return createServer(async (socket) => {
    const [packet] = await once(socket, 'data')
    socket.end(`${statusLine}\r\nContent-Type: application/json\r\n\r\n${JSON.stringify(split(packet))}`)
  })
}

const UPSTREAMS = {
  uwsgi: () =>
    gateway('HTTP/1.1 200 OK', (packet) => {
      const texts = []
      for (let at = 4; at < packet.length; at += 2 + packet.readUInt16LE(at)) {
        texts.push(packet.toString('latin1', at + 2, at + 2 + packet.readUInt16LE(at)))
      }
      return texts
    }),
  scgi: () => gateway('Status: 200 OK', (packet) => packet.toString().replace(/^\d+:/, '').split('\0')),
  grpc: () =>
    createHttp2Server(({ rawHeaders }, response) =>
      response.writeHead(200, { 'content-type': 'application/json' }).end(JSON.stringify(rawHeaders)),
    ),
}

test.each(Object.keys(UPSTREAMS))(
  '%s_pass gets the true identity, and on an open route none',
  async (kind) => {
    const upstream = await listen(UPSTREAMS[kind]())
    onTestFinished(upstream.close)
    const pass = `${kind === 'grpc' ? '' : `${kind}_param SCGI 1;`} ${kind}_pass 127.0.0.1:${upstream.port};`
    const port = await startWith(`location /guarded { ${GUARD} ${pass} }
    location /open { include apikee/identity.conf; ${pass} }`)
    const { auth, key, client } = await customer({ tenant: kind }, [])
    async function identityAt(path) {
      const { body } = await send(port, path, { ...auth, ...FORGED })
      return body.flatMap((text, at) => (at % 2 === 0 && /apikee/i.test(text) ? body[at + 1] : []))
    }
    expect(await identityAt('/guarded')).toEqual([
      kind,
      key.id,
      client.id,
      expect.stringMatching(/^[\w-]{36}\.\d+$/),
    ])
    expect(await identityAt('/open')).toEqual([])
    expect((await send(port, '/guarded', FORGED)).status).toBe(401)
  },
)

const REDIRECTS = `
  location /tried { ${GUARD} try_files /none /end; }
  location /named { ${GUARD} try_files /none @end; }
  location = /rewritten { ${GUARD} rewrite ^ /end last; }
  location /failed { ${GUARD} error_page 404 = /end; try_files /none =404; }
  location /indexed/ { ${GUARD} index /end; }
  location /hand-over { ${GUARD} ${PASS} }
  location /raised { ${GUARD} try_files /none /admin; }
  location = /end { ${GUARD} ${PASS} }
  location @end { set $apikee_routes /named; ${GUARD} ${PASS} }
  location = /admin { set $apikee_scopes admin; ${GUARD} ${PASS} }`
const PATHS = ['/tried', '/named', '/rewritten', '/failed', '/indexed/', '/hand-over/end', '/raised']

test('a request is charged and logged once, through every kind of internal redirect', async () => {
  const port = await startWith(REDIRECTS)
  const { auth, logged } = await customer({ tenant: 'Redirected' }, ['admin'])
  for (const [index, path] of PATHS.entries()) {
    expect(await send(port, path, { ...auth, ...FORGED }), path).toMatchObject({
      status: 200,
      headers: { 'x-ratelimit-remaining': String(9 - index) },
    })
    expect(reached.at(-1).headers['x-apikee-tenant'], path).toBe('Redirected')
    expect((await send(port, path)).status, path).toBe(401)
  }
  expect(await logged()).toHaveLength(PATHS.length)

  // The last unit of a limit pays for the whole way.
  const statuses = []
  for (let count = 0; count < 4; count++) statuses.push((await send(port, '/raised', auth)).status)
  expect(statuses).toEqual([200, 200, 200, 429])
})

test('the scopes of each location on the way hold', async () => {
  const port = await startWith(REDIRECTS)
  const { auth } = await customer()
  for (const path of ['/raised', '/hand-over/admin']) {
    expect(await send(port, path, auth)).toMatchObject({ status: 403, body: { error: 'INSUFFICIENT_SCOPE' } })
  }
  expect(reached.map(({ url }) => url)).toEqual(['/hand-over/admin'])
})

test.each(['off', 'on'])(
  'no redirect gives a preflight a body, with recursive_error_pages %s',
  async (recursive) => {
    const port = await startWith(`recursive_error_pages ${recursive}; ${REDIRECTS}`)
    for (const path of PATHS) {
      const answer = await sendRaw(port, `OPTIONS ${path}`, PREFLIGHT)
      expect(answer, path).not.toContain('from the app')
      if (path !== '/failed' && path !== '/indexed/')
        expect(answer, path).toMatch(/^HTTP\/1.1 204.*allow-origin/is)
    }
    expect(reached.flatMap((each) => Object.keys(identityOf(each)))).toEqual([])
  },
)

test('checks share one connection to the platform', async () => {
  const ports = new Set()
  const platform = await serve(({ socket }, response) => {
    ports.add(socket.remotePort)
    const answer = answerVerdict({ success: true }, 0, { admitStatus: 418 })
    response.writeHead(answer.status, Object.fromEntries(answer.headers)).end()
  })
  onTestFinished(platform.close)
  const { port } = await startOne(startNginx, { platformPort: platform.port })
  for (let count = 0; count < 3; count++) await send(port, '/orders')
  expect([reached.length, ports.size]).toEqual([3, 1])
})

test('preflights can be turned off', async () => {
  const port = await startWith('set $apikee_preflights off;')
  expect((await send(port, '/orders', PREFLIGHT, { method: 'OPTIONS' })).status).toBe(401)
  expect(reached).toEqual([])
})

test('a guard for the whole server works as one in a location does', async () => {
  const port = await startWith(
    `${GUARD} location /whole { try_files /none @whole; } location @whole { ${PASS} }`,
  )
  const { auth, logged } = await customer({ tenant: 'Whole' })
  expect((await send(port, '/whole')).status).toBe(401)
  expect((await send(port, '/whole', { ...auth, ...FORGED })).status).toBe(200)
  expect([reached[0].headers['x-apikee-tenant'], (await logged()).length]).toEqual(['Whole', 1])
  expect(await send(port, '/whole', PREFLIGHT, { method: 'OPTIONS' })).toMatchObject({ status: 204 })
})

test('loses no scope to a late set or a nested location, and keeps deny rules', async () => {
  const port = await startWith(`location /late { ${GUARD} set $apikee_scopes admin; ${PASS} }
    location /outer { set $apikee_scopes admin; ${GUARD} location /outer/inner { ${PASS} } }
    location /denied { deny all; ${GUARD} ${PASS} }`)
  const { auth } = await customer()
  const answers = await Promise.all(
    ['/late', '/outer/inner', '/denied'].map((path) => send(port, path, auth)),
  )
  expect(answers.map(({ status }) => status)).toEqual([403, 503, 403])
  await send(port, '/outer/inner', PREFLIGHT, { method: 'OPTIONS' })
  await send(port, '/denied', PREFLIGHT, { method: 'OPTIONS' })
  expect(reached).toEqual([])
})
