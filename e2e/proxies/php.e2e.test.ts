import { chmodSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { freePort, isListening } from '../support/ports.ts'
import { makeTempFolder, startProcess } from '../support/processes.ts'
import { findProgram } from '../support/programs.ts'
import { type RunningProxy, startCaddy, startNginx } from '../support/proxies.ts'
import { readSample } from '../support/samples.ts'
import { FORGED, identityOf, PAGE, PREFLIGHT, send, sendRaw, setStage } from './stage.ts'

const { options, customer, startOne } = await setStage()

const folder = makeTempFolder()
const php = { root: folder.path, port: await freePort() }
// Started as root, the proxy's workers are another user.
chmodSync(php.root, 0o755)
const FILES = {
  'index.php': `<?php
    header('Access-Control-Allow-Origin: *');
    header('Content-Type: application/json');
    echo json_encode(['from' => 'the app', 'headers' => $_SERVER, 'body' => file_get_contents('php://input')]);`,
  'sample.php': `${readSample(PAGE, { language: 'php' })}\necho json_encode([$tenant, $scopes]);`,
  'prices.txt': 'a file of the app',
  'fpm.conf': `[global]\nerror_log = ${php.root}/fpm.log\n[app]\nlisten = 127.0.0.1:${php.port}\npm = static\npm.max_children = 1\n`,
}
for (const [name, text] of Object.entries(FILES)) writeFileSync(join(php.root, name), text, { mode: 0o644 })
const fpm = startProcess(findProgram('php-fpm'), ['-n', '-F', '-R', '-y', join(php.root, 'fpm.conf')])
afterAll(() => fpm.stop().then(folder.remove))
await fpm.until(() => isListening(php.port))

describe.each([
  ['nginx', startNginx, 'php.conf'],
  ['Caddy', startCaddy, 'php.Caddyfile'],
])('PHP-FPM behind %s', (_, startProxy, site) => {
  let proxy: RunningProxy
  beforeAll(async () => {
    proxy = await startProxy({ ...options, site, php })
  })
  afterAll(() => proxy?.stop())
  const call = (...rest) => send(proxy.port, ...rest)

  test('sees the true identity, and the request is charged once', async () => {
    const { auth, key, client, logged } = await customer({ tenant: site }, [])
    const answer = await call('/orders/7?a=1', { ...auth, ...FORGED }, { method: 'POST', body: 'sent' })
    expect(answer).toMatchObject({
      headers: { 'x-ratelimit-remaining': '9' },
      body: { body: 'sent', headers: { REQUEST_URI: '/orders/7?a=1', QUERY_STRING: 'a=1' } },
    })
    expect(identityOf(answer.body)).toEqual({
      HTTP_X_APIKEE_TENANT: site,
      HTTP_X_APIKEE_KEY_ID: key.id,
      HTTP_X_APIKEE_CLIENT_ID: client.id,
      HTTP_X_APIKEE_CHECK: expect.stringMatching(/^[\w-]{36}\.\d+$/),
    })
    expect(await logged()).toMatchObject([{ method_path: 'POST:::/orders/:id' }])
  })

  test('sees no identity on an open route', async () => {
    const { body } = await call('/health', FORGED)
    expect([body.from, identityOf(body)]).toEqual(['the app', {}])
  })

  test('serves neither a script nor a file without a key, and no route under another name', async () => {
    const { auth } = await customer()
    for (const path of ['/', '/orders', '/prices.txt']) expect((await call(path)).status, path).toBe(401)
    expect((await call('/prices.txt', auth)).body).toBe('a file of the app')
    expect((await call('/reports/1', auth)).status).toBe(403)
    for (const path of ['/index.php', '/index.php/reports', '/index.PHP/reports', '/index%2ephp/reports']) {
      expect(await call(path, auth), path).toMatchObject({
        status: 404,
        body: expect.not.stringContaining('php'),
      })
    }
  })

  test("answers a preflight with the script's CORS headers and no body", async () => {
    const answer = await sendRaw(proxy.port, 'OPTIONS /reports/1', PREFLIGHT)
    expect(answer).toMatch(/^HTTP\/1.1 204.*Access-Control-Allow-Origin: \*.*\r\n\r\n$/s)
    expect(await sendRaw(proxy.port, 'OPTIONS /prices.txt', PREFLIGHT)).not.toContain('the app')
  })
})

test("nginx charges once with a guarded location for all scripts, and the manual's PHP reads the identity", async () => {
  const { port } = await startOne(startNginx, {
    php,
    extra: `root /var/www/app/public;
      location /shop { include apikee/guard.conf; try_files $uri /sample.php; }
      location ~ \\.php$ {
        include apikee/guard.conf;
        include fastcgi_params;
        fastcgi_param SCRIPT_FILENAME $document_root$fastcgi_script_name;
        fastcgi_pass unix:/run/php/php-fpm.sock;
      }`,
  })
  const { auth, logged } = await customer({ tenant: 'Zoë & co' }, ['a', 'b c'])
  const { body } = await send(port, '/shop/1', { ...auth, ...FORGED })
  expect(JSON.parse(body)).toEqual(['Zoë & co', ['a', 'b c']])
  expect(await logged()).toHaveLength(1)
})

test('PHP behind nginx never sees a key that came in the apikey header or parameter', async () => {
  const settings = 'set $apikee_header_name apikey; set $apikee_query_param apikey;'
  const { port } = await startOne(startNginx, { site: 'php.conf', php, settings })
  const { key } = await customer()
  const inQuery = await send(port, `/orders/7?a=1&apikey=${key.rawKey}`)
  const inHeader = await send(port, '/orders/7?a=1', { apikey: key.rawKey })
  for (const { body } of [inQuery, inHeader]) {
    expect(body.headers).toMatchObject({ REQUEST_URI: '/orders/7?a=1', QUERY_STRING: 'a=1' })
    expect(JSON.stringify(body)).not.toContain(key.rawKey)
  }
})
