import { createHash, generateKeyPairSync, randomUUID, sign } from 'node:crypto'
import { once } from 'node:events'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { text } from 'node:stream/consumers'

const newKey = () => generateKeyPairSync('ec', { namedCurve: 'P-256' })
const encode = (value: object) => Buffer.from(JSON.stringify(value)).toString('base64url')

/** An OpenID provider on loopback that can misbehave. It even takes a code twice. The e2e tests have a real one. */
export async function startFakeProvider() {
  const server = createServer().listen(0, '127.0.0.1')
  await once(server, 'listening')
  const issuer = `http://127.0.0.1:${(server.address() as AddressInfo).port}/realm`
  const settings = {
    issuer,
    clientId: 'apikee',
    clientSecret: 'a s3cret:with+marks',
    allowedDomains: [] as string[],
  }
  const key = newKey()
  const grants = new Map()
  const usual = {
    isDown: false,
    isBusy: false,
    takesSecretIn: 'body',
    signsWrongly: false,
    discovery: {} as { issuer?: string },
  }
  const quirks = { ...usual }
  /** Every code and token that it gave out. */
  const secrets = [settings.clientSecret]

  function redeem(form: URLSearchParams, header = '') {
    const basic = Buffer.from(header.slice(6), 'base64').toString().split(':')[1] ?? ''
    const secret = { body: form.get('client_secret'), header: new URLSearchParams(`=${basic}`).get('') }[
      quirks.takesSecretIn
    ]
    if (secret !== settings.clientSecret) return [401, { error: 'invalid_client' }]
    const code = form.get('code')
    const grant = grants.get(code)
    const challenge = createHash('sha256')
      .update(`${form.get('code_verifier')}`)
      .digest('base64url')
    if (grant?.challenge !== challenge) return [400, { error: 'invalid_grant', error_description: code }]
    const iat = Math.floor(Date.now() / 1000)
    const iss = quirks.discovery.issuer ?? issuer
    const signed = `${encode({ alg: 'ES256' })}.${encode({ iss, aud: 'apikee', iat, exp: iat + 600, ...grant.claims })}`
    const { privateKey } = quirks.signsWrongly ? newKey() : key
    const signature = sign('sha256', Buffer.from(signed), { key: privateKey, dsaEncoding: 'ieee-p1363' })
    secrets.push(signed)
    return [
      200,
      { token_type: 'Bearer', access_token: code, id_token: `${signed}.${signature.toString('base64url')}` },
    ]
  }

  server.on('request', async (request, response) => {
    if (quirks.isDown) return request.socket.destroy()
    if (quirks.isBusy) return response.writeHead(503).end('<h1>Busy</h1>')
    const { authorization } = request.headers
    const form = new URLSearchParams(await text(request))
    const answers = {
      '/realm/.well-known/openid-configuration': () => [
        200,
        {
          issuer,
          authorization_endpoint: `${issuer}/authorize`,
          token_endpoint: `${issuer}/token`,
          jwks_uri: `${issuer}/keys`,
          userinfo_endpoint: `${issuer}/userinfo`,
          id_token_signing_alg_values_supported: ['ES256'],
          token_endpoint_auth_methods_supported: ['client_secret_basic', 'client_secret_post'],
          ...quirks.discovery,
        },
      ],
      '/realm/keys': () => [200, { keys: [key.publicKey.export({ format: 'jwk' })] }],
      '/realm/token': () => redeem(form, authorization),
      '/realm/userinfo': () => [200, grants.get(authorization?.slice(7)).userInfo],
    }
    const [status, body] = answers[request.url]?.() ?? [404, {}]
    response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(body))
  })

  return {
    settings,
    quirks,
    secrets,
    reset: () => void Object.assign(quirks, usual),

    /** Signs someone in at the URL that Apikee made, and answers the callback's query. */
    authorize(url: string, claims: { sub: string }, userInfo = {}): URLSearchParams {
      const asked = new URL(url).searchParams
      const code = randomUUID()
      secrets.push(code)
      grants.set(code, {
        challenge: asked.get('code_challenge'),
        claims: { nonce: asked.get('nonce'), ...claims },
        userInfo: { sub: claims.sub, ...userInfo },
      })
      return new URLSearchParams({ code, state: `${asked.get('state')}` })
    },

    close() {
      server.close()
      server.closeAllConnections()
    },
  }
}
