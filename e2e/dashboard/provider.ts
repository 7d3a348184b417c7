import { generateKeyPairSync } from 'node:crypto'
import { once } from 'node:events'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { text } from 'node:stream/consumers'
import Provider from 'oidc-provider'

const CLIENT = { client_id: 'apikee', client_secret: 'a secret that only the tests use' }

/** The provider's own pages load a font from the internet, so these take their place. */
const LOGIN_PAGE = `<!doctype html><html lang="en"><title>Provider</title><link rel="icon" href="data:,">
  <h1>Provider</h1><form method="post"><label>Address <input name="login"></label>
  <button>Log in</button> <button name="cancel" value="1">Cancel</button></form>`

/**
 * oidc-provider on loopback, where anyone logs in by typing an address. It is `localhost` and the platform is
 * 127.0.0.1, so the browser treats the way back as coming from another site.
 */
export async function startProvider(redirectUri: string) {
  const server = createServer().listen(0, '127.0.0.1')
  await once(server, 'listening')
  const issuer = `http://localhost:${(server.address() as AddressInfo).port}`
  const { privateKey } = generateKeyPairSync('rsa', { modulusLength: 2048 })
  const provider = new Provider(issuer, {
    clients: [{ ...CLIENT, redirect_uris: [redirectUri] }],
    jwks: { keys: [privateKey.export({ format: 'jwk' })] },
    cookies: { keys: ['a cookie key that only the tests use'] },
    claims: { email: ['email', 'email_verified'], profile: ['name'] },
    features: { devInteractions: { enabled: false }, rpInitiatedLogout: { enabled: false } },
    pkce: { required: () => true },
    ttl: { AccessToken: 600, Grant: 600, IdToken: 600, Interaction: 600, Session: 600 },
    findAccount: (_, email) => ({
      accountId: email,
      claims: () => ({ sub: email, email, email_verified: true, name: 'From the provider' }),
    }),
    renderError(context, error) {
      context.body = error
    },
  })

  async function interact(request, response) {
    const { params } = await provider.interactionDetails(request, response)
    if (request.method === 'GET')
      return response.writeHead(200, { 'content-type': 'text/html' }).end(LOGIN_PAGE)
    const form = new URLSearchParams(await text(request))
    if (form.has('cancel')) return provider.interactionFinished(request, response, { error: 'access_denied' })
    const accountId = form.get('login')
    const grant = new provider.Grant({ accountId, clientId: CLIENT.client_id })
    grant.addOIDCScope(params.scope)
    const result = { login: { accountId }, consent: { grantId: await grant.save() } }
    return provider.interactionFinished(request, response, result)
  }

  const state = { isDown: false }
  const answer = provider.callback()
  server.on('request', (request, response) => {
    if (state.isDown) return request.socket.destroy()
    return (request.url.startsWith('/interaction/') ? interact : answer)(request, response)
  })

  return {
    state,
    env: {
      APIKEE_OIDC_ISSUER: issuer,
      APIKEE_OIDC_CLIENT_ID: CLIENT.client_id,
      APIKEE_OIDC_CLIENT_SECRET: CLIENT.client_secret,
    },
    close() {
      server.close()
      server.closeAllConnections()
    },
  }
}
