import { createPublicKey, diffieHellman, generateKeyPairSync } from 'node:crypto'
import { createServer } from 'node:http'
import { issueClientKey } from '@apikee/protocol/client-key'
import { deriveChannelKey, open, parseEnvelope, seal } from '@apikee/protocol/envelope'
import { issueServerKey } from '@apikee/protocol/server-key'

/**
 * The platform's end of the channel on a loopback port, with no rules of its own. A test sets `decide` to
 * give verdicts, and `intercept` to make calls fail.
 */
export async function startLoopbackPlatform() {
  const pair = generateKeyPairSync('x25519')
  const publicKey = pair.publicKey.export({ format: 'jwk' }).x
  const platform = {
    secrets: ['the-platforms-first-signing-secret'],
    secretsVersion: 1,
    /** Each call, decrypted: `{ route, body, raw, envelope }`. */
    calls: [],
    connections: 0,
    /** Its time, which its answers then tell. Without, it takes any time and tells none. */
    now: undefined,
    sharedQuota: undefined,
    /** Answers `/sdk/changes`. Those calls go on in the background, so they are neither listed nor intercepted. */
    changes: (_request) => undefined,
    decide: (_check) => ({ success: true }),
    /** Without it, the platform is one that cannot settle. */
    settle: (_settlement) => 'SETTLED',
    /** May answer through `response` or `reply(frame, status)` and give true. */
    intercept: async (_call, _response, _reply) => false,
    options: {},
    sent: (list) => platform.calls.flatMap((call) => call.body[list] ?? []),
    callsTo: (route) => platform.calls.filter((call) => call.route === route),
    sign: (claims = {}) =>
      issueClientKey({ tid: 'acme', scp: ['read'], env: 'production', ...claims }, platform.secrets[0])
        .rawKey,
    rotate(secrets) {
      platform.secrets = secrets
      platform.secretsVersion++
    },
    stop: () => new Promise((resolve) => server.close(resolve).closeAllConnections()),
    restart: () => new Promise((resolve) => server.listen(port, '127.0.0.1', resolve)),
  }

  function answer({ route, body }) {
    const { secrets, secretsVersion, sharedQuota } = platform
    if (route === '/validate') {
      const settled = platform.settle && body.settlements?.map(platform.settle)
      return { verdicts: body.checks.map(platform.decide), settled, secretsVersion, sharedQuota }
    }
    if (route === '/sdk/secrets') return { secrets, secretsVersion }
    const exp = body.expiresAt === null ? undefined : Math.floor(body.expiresAt / 1000)
    const rawKey = platform.sign({ tid: body.tenant, scp: body.scopes, meta: body.meta, exp })
    return { rawKey, keyId: 'key', clientId: 'client', secrets, secretsVersion }
  }

  const server = createServer(async (request, response) => {
    const chunks = await request.toArray()
    const raw = Buffer.concat(chunks).toString()
    const envelope = parseEnvelope(JSON.parse(raw))
    const peer = createPublicKey({ format: 'jwk', key: { kty: 'OKP', crv: 'X25519', x: envelope.epk } })
    const key = deriveChannelKey(diffieHellman({ privateKey: pair.privateKey, publicKey: peer }))
    const reply = (frame, status = 200) => {
      const plaintext = JSON.stringify({ requestIv: envelope.iv, answeredAt: platform.now?.(), ...frame })
      response.writeHead(status).end(JSON.stringify(seal(key, publicKey, plaintext)))
      return true
    }
    let body: unknown
    try {
      body = JSON.parse(open(key, envelope))
    } catch {
      return void response.writeHead(400).end('{"error":"The envelope cannot be decrypted."}')
    }
    const call = { route: request.url.replace('/api/v1', ''), body, raw, envelope, headers: request.headers }
    if (platform.now && Math.abs(body.sentAt - platform.now()) > 300_000) {
      return void reply({ code: 'STALE_ENVELOPE', status: 401, error: 'Check both clocks.' }, 401)
    }
    if (call.route === '/sdk/changes') {
      const page = platform.changes(body)
      const usual = { entries: '', cursor: 'end', restarted: !body.cursor, complete: true, deleted: false }
      return void (page
        ? reply({ ...usual, secretsVersion: platform.secretsVersion, ...page })
        : response.writeHead(404).end())
    }
    platform.calls.push(call)
    if (!(await platform.intercept(call, response, reply))) reply(answer(call))
  }).on('connection', () => platform.connections++)

  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve))
  const { port } = server.address()
  const url = `http://127.0.0.1:${port}`
  const { rawKey: serverKey } = issueServerKey({ teamId: 'team', scopes: ['sdk'], url, publicKey }, 'secret')
  return Object.assign(platform, { url, options: { serverKey, projectEnv: 'shop-production' } })
}
