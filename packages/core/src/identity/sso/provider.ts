import * as oidc from 'openid-client'
import { type Platform, perPlatform } from '../../kernel/platform/platform.ts'
import type { SsoSettings } from '../../kernel/platform/settings.ts'
import type { Flow } from './flow.ts'
import { type Person, readPerson } from './person.ts'
import { Refusal, type SsoReason } from './refusal.ts'
import { GOOGLE, isSafeProviderUrl, issuerOf, redirectUriOf, requireSso } from './settings.ts'

// The only file that talks to the provider. Import it on demand: most platforms never need the library.

const TIMEOUT_SECONDS = 10
/** Short, so that a user hears from us that the provider is down, and not from their browser. */
const DISCOVERY_KEPT_MS = 60_000
const READING_DISCOVERY = "Reading APIKEE_OIDC_ISSUER's discovery document"
const ENDPOINTS = ['authorization_endpoint', 'token_endpoint', 'jwks_uri', 'userinfo_endpoint'] as const

/** By OAuth's error code. The others come from how the client is set up. */
const REASONS = new Map<string, SsoReason>([
  ['access_denied', 'denied'],
  ['consent_required', 'denied'],
  ['interaction_required', 'denied'],
  ['login_required', 'denied'],
  ['invalid_grant', 'expired'],
  ['server_error', 'unreachable'],
  ['temporarily_unavailable', 'unreachable'],
])

interface Discovery {
  /** One for each way of sending the client's secret, the likelier first. */
  clients: Promise<[oidc.Configuration, oidc.Configuration]>
  until: number
}

const discoveries = perPlatform((): { latest?: Discovery } => ({}))

/** Callers share one request, and a failure is never remembered. */
export function discover(platform: Platform): Discovery['clients'] {
  const cache = discoveries(platform)
  const now = platform.timer.now()
  if (cache.latest && now < cache.latest.until) return cache.latest.clients
  const clients = readDiscovery(requireSso(platform)).catch((error) => {
    cache.latest = undefined
    throw explain(error, READING_DISCOVERY, 'misconfigured')
  })
  cache.latest = { clients, until: now + DISCOVERY_KEPT_MS }
  return clients
}

async function readDiscovery({ issuer, clientId, clientSecret }: SsoSettings): Discovery['clients'] {
  const execute = issuer.startsWith('http:') ? [oidc.allowInsecureRequests] : []
  // Given the document's own URL, the library leaves the issuer to us. It would trip over a slash at the end,
  // and let Entra's `common` stand for every tenant.
  const document = new URL(`${issuer}/.well-known/openid-configuration`)
  const options = { execute, timeout: TIMEOUT_SECONDS }
  const server = (await oidc.discovery(document, clientId, undefined, undefined, options)).serverMetadata()
  if (!URL.canParse(server.issuer) || issuerOf(new URL(server.issuer)) !== issuer) {
    const named = JSON.stringify(server.issuer.slice(0, 200))
    throw new Refusal(
      'misconfigured',
      `APIKEE_OIDC_ISSUER is ${issuer}, but the provider calls itself ${named}.`,
    )
  }
  for (const name of ENDPOINTS) {
    const url = server[name]
    if (url === undefined ? name === 'userinfo_endpoint' : isSafeProviderUrl(new URL(url))) continue
    throw new Refusal('misconfigured', `The provider's ${name} is missing or is not https.`)
  }

  const { supportsPKCE: _, ...metadata } = server
  function client(authentication: oidc.ClientAuth): oidc.Configuration {
    const configuration = new oidc.Configuration(metadata, clientId, undefined, authentication)
    configuration.timeout = TIMEOUT_SECONDS
    for (const apply of [...execute, oidc.enableNonRepudiationChecks]) apply(configuration)
    return configuration
  }
  const [post, basic] = [
    client(oidc.ClientSecretPost(clientSecret)),
    client(oidc.ClientSecretBasic(clientSecret)),
  ]
  // The body goes first, since Google does not decode the header as the standard says.
  return server.token_endpoint_auth_methods_supported?.includes('client_secret_post')
    ? [post, basic]
    : [basic, post]
}

/** With `askWho`, the provider does not go by whoever happens to be signed in there. */
export async function authorizationUrl(platform: Platform, flow: Flow, askWho: boolean): Promise<string> {
  const [client] = await discover(platform)
  return oidc.buildAuthorizationUrl(client, {
    redirect_uri: redirectUriOf(platform),
    scope: 'openid email profile',
    state: flow.state,
    nonce: flow.nonce,
    code_challenge: await oidc.calculatePKCECodeChallenge(flow.verifier),
    code_challenge_method: 'S256',
    ...(askWho && { prompt: requireSso(platform).issuer === GOOGLE ? 'select_account' : 'login' }),
  }).href
}

/** Trades the callback's code for an ID token, whose signature, issuer, audience, nonce and times are checked. */
export async function identify(platform: Platform, flow: Flow, query: URLSearchParams): Promise<Person> {
  const sso = requireSso(platform)
  const [first, second] = await discover(platform)
  const callback = new URL(`${redirectUriOf(platform)}?${query}`)
  const checks = { expectedState: flow.state, expectedNonce: flow.nonce, pkceCodeVerifier: flow.verifier }
  const tokens = await oidc
    .authorizationCodeGrant(first, callback, checks)
    .catch((error) => {
      // Discovery tells what the provider can do, but not what this client was registered with.
      if (!isSecretRefused(error)) throw error
      return oidc.authorizationCodeGrant(second, callback, checks)
    })
    .catch((error) => {
      if (!isSecretRefused(error)) throw explain(error, 'Redeeming the code', 'invalid_answer')
      throw wrongSecret()
    })

  const claims = tokens.claims() as oidc.IDToken
  const person = readPerson(sso.issuer, claims)
  if ((person.email && person.isVerified !== undefined) || !first.serverMetadata().userinfo_endpoint)
    return person
  try {
    return readPerson(sso.issuer, claims, await oidc.fetchUserInfo(first, tokens.access_token, claims.sub))
  } catch (error) {
    if (person.email && sso.allowedDomains.length === 0) return person
    throw explain(error, 'Reading userinfo', 'invalid_answer')
  }
}

/** Redeems a code that was never issued. Most providers look at the client's secret before they refuse that. */
export async function tryClient(sso: SsoSettings, redirectUri: string): Promise<void> {
  const clients = await readDiscovery(sso).catch((error) => {
    throw explain(error, READING_DISCOVERY, 'misconfigured')
  })
  const grant = {
    code: 'apikee-doctor',
    redirect_uri: redirectUri,
    code_verifier: oidc.randomPKCECodeVerifier(),
  }
  for (const client of clients) {
    const answer = await oidc.genericGrantRequest(client, 'authorization_code', grant).catch((error) => error)
    if (isSecretRefused(answer)) continue
    if (answer instanceof oidc.ResponseBodyError) return
    throw explain(answer, 'Calling the token endpoint', 'invalid_answer')
  }
  throw wrongSecret()
}

function wrongSecret(): Refusal {
  return new Refusal(
    'misconfigured',
    'The provider refused APIKEE_OIDC_CLIENT_ID or APIKEE_OIDC_CLIENT_SECRET.',
  )
}

function isSecretRefused(error: unknown): boolean {
  if (error instanceof oidc.WWWAuthenticateChallengeError) return true
  return error instanceof oidc.ResponseBodyError && (error.status === 401 || error.error === 'invalid_client')
}

/** The library's errors carry whole answers, tokens included. Only its own words and the codes are kept. */
function explain(error: unknown, step: string, otherwise: SsoReason): Refusal {
  if (error instanceof Refusal) return error
  if (error instanceof oidc.AuthorizationResponseError || error instanceof oidc.ResponseBodyError) {
    const code = /^[a-z_]{1,40}$/.test(error.error) ? error.error : 'an error'
    return new Refusal(REASONS.get(code) ?? 'misconfigured', `The provider answered ${code}.`)
  }
  const { message, code, cause } = error as Error & { code?: string }
  // Not `instanceof Response`: the HTTP host replaces that global.
  const { status } = Object(cause)
  if (typeof status === 'number') {
    const reason = status >= 500 || status === 429 ? 'unreachable' : 'misconfigured'
    return new Refusal(reason, `${step} failed: ${message} (HTTP ${status}).`)
  }
  const inner = cause instanceof Error ? (cause as Error & { code?: unknown }) : undefined
  if (code === 'OAUTH_TIMEOUT' || (error instanceof TypeError && inner && !code)) {
    return new Refusal('unreachable', `${step} failed: ${code ? 'timed out' : (inner?.code ?? message)}.`)
  }
  return new Refusal(
    otherwise,
    `${step} failed: ${inner?.name === 'OperationProcessingError' ? inner.message : message}.`,
  )
}
