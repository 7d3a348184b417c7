import { quotaHeaders } from '@apikee/protocol/answers'
import { hasScopes } from '@apikee/protocol/scopes'
import type { Apikee } from '../index.ts'
import { ChargedAdmission } from '../platform/ticket.ts'
import { isWorkerd } from '../runtime.ts'
import { traceRefusal } from '../tracing/check.ts'
import { areTwins } from '../twins.ts'
import { refuseScopes } from '../verdict.ts'
import { createAddressReader } from './address.ts'
import {
  type Admission,
  admissionsOf,
  admit,
  findAdmission,
  refund,
  refuseUncharged,
  succeed,
  waive,
} from './admissions.ts'
import { clientFor } from './client.ts'
import { bearerOf, type Gate, type GuardRequest, OPEN, type Refusal, type Stop } from './gate.ts'
import { createRefuser } from './headers.ts'
import { createKeySource } from './key-source.ts'
import { expectType, type GuardOptions, readCost, readScopes } from './options.ts'
import { createCoverage } from './paths.ts'
import { isPreflight, PREFLIGHT } from './preflight.ts'

export interface Guard<Native = unknown> extends Gate<Native> {
  readonly client: Apikee
}

export function createGuard<Native>(options: GuardOptions<Native> = {}): Guard<Native> {
  // biome-ignore format: what is not named here is the client's
  const {
    apikee, headerName, bearer, authScheme, queryParam, clientIdHeader, excludePaths, includePaths,
    trustedProxies, peerAddress, allowPreflight = true, refusalBody, scopes: guardScopes,
    wildcardScopes: guardWildcards, cost: guardCost, chargeErrors: guardChargesErrors, ...clientOptions
  } = options
  expectType('boolean', { allowPreflight, wildcardScopes: guardWildcards, chargeErrors: guardChargesErrors })
  const client = clientFor(apikee, clientOptions)
  const source = createKeySource({
    headerName: headerName ?? client.headerName,
    bearer,
    authScheme,
    queryParam,
    clientIdHeader,
  })
  // Unless it is told where to look, it also takes the key from wherever an outer guard found it.
  const followsOuter =
    client.headerName === 'x-api-key' && (headerName ?? bearer ?? authScheme ?? queryParam) === undefined
  const covers = createCoverage({ excludePaths, includePaths })
  const addressOf = createAddressReader({ trustedProxies, peerAddress })
  const refuse = createRefuser(source.challenge, refusalBody, client)
  const ownScopes = readScopes(guardScopes ?? [])
  if (guardCost !== undefined && typeof guardCost !== 'function') readCost(guardCost)
  const isRemote = client.serverMode
  const idHeader = source.clientIdHeader
  const mismatch: Refusal = {
    code: 'CLIENT_ID_MISMATCH',
    status: 401,
    message: `The ${idHeader} header must name the client that the API key was issued to.`,
  }

  function ownCost(request: GuardRequest<Native>): number | undefined {
    if (typeof guardCost !== 'function') return guardCost
    return readCost(guardCost({ method: request.method, path: request.path, route: request.route() }))
  }

  /** The guard nearest the handler sets the cost, so the first check already carries it where it can be seen. */
  function costOf(request: GuardRequest<Native>): number | undefined {
    const own = ownCost(request)
    const gates = request.gates?.()
    if (!gates) return own
    const at = gates.indexOf(guard)
    if (at === -1 && own !== undefined) return own
    return gates.slice(at + 1).reduce((cost, gate) => gate.costFor?.(client, request) ?? cost, own)
  }

  /** For a key that `validate` has admitted, or will not see. */
  function turnAway(holder: object, refusal: Refusal, tenant: string): Promise<Stop> {
    traceRefusal(client, refusal, tenant)
    return refuseUncharged(holder, refuse, refusal)
  }

  const guard: Guard<Native> = {
    client,
    covers,
    schemes: source.schemes,
    costFor: (other, request) => (areTwins(other, client) && covers(request) ? ownCost(request) : undefined),

    async check(request, rules) {
      if (!rules && !covers(request)) return OPEN
      if (allowPreflight && isPreflight(request)) return PREFLIGHT
      const sender = bearerOf(request, source.read)
      const { holder } = request
      const key =
        source.read(sender) ?? (followsOuter ? admissionsOf(holder)[0]?.verdict.claims.rawKey : undefined)
      if (key === undefined) {
        traceRefusal(client, source.missing)
        return refuse(source.missing)
      }

      const scopes = rules?.scopes ? [...ownScopes, ...rules.scopes] : ownScopes
      const cost = isRemote ? (rules?.cost ?? costOf(request)) : undefined
      const known = findAdmission(holder, client, key)
      const wildcardScopes = guardWildcards ?? known?.wildcardScopes
      const chargeErrors = guardChargesErrors ?? known?.chargeErrors

      if (idHeader) {
        const tenant = known?.verdict.claims.tenant ?? signedTenant(client, key)
        if (tenant !== undefined && !names(sender.header(idHeader), tenant)) {
          return turnAway(holder, mismatch, tenant)
        }
      }
      if (known) {
        const { claims } = known.verdict
        if (!hasScopes(claims.scopes, scopes, wildcardScopes)) {
          return turnAway(holder, refuseScopes(claims.scopes, { scopes, wildcardScopes }), claims.tenant)
        }
        const isPaid = cost === undefined || cost === known.cost || (known.shared && cost < known.cost)
        const isUnjudged =
          request.isCall && ChargedAdmission.mayMiss(known.verdict, request.method, request.route())
        // In an outage each client has its own rules.
        if (isPaid && !isUnjudged && (known.client === client || !known.verdict.degraded)) {
          known.wildcardScopes = wildcardScopes
          known.chargeErrors = chargeErrors
          admit(holder, known)
          return { pass: true, headers: OPEN.headers, claims }
        }
        await refund(known, true)
      }

      const verdict = await client.validate(key, {
        method: request.method,
        path: isRemote ? request.route() : undefined,
        url: request.path,
        ip: isRemote ? addressOf(request) : undefined,
        userAgent: request.header('user-agent'),
        scopes,
        wildcardScopes,
        cost: cost ?? known?.cost,
      })
      if (!verdict.ok) {
        const isScope = verdict.code === 'INSUFFICIENT_SCOPE'
        return isScope ? refuseUncharged(holder, refuse, verdict) : refuse(verdict, verdict.quota)
      }

      const admission: Admission = {
        client,
        refuse,
        verdict,
        cost: cost ?? known?.cost ?? 1,
        wildcardScopes,
        chargeErrors,
        refunded: false,
      }
      admit(holder, admission)
      if (known) succeed(known, verdict)
      // Only the platform could read this key, so its tenant was not known before the check.
      if (idHeader && !names(sender.header(idHeader), verdict.claims.tenant)) {
        return turnAway(holder, mismatch, verdict.claims.tenant)
      }
      if (!isRemote) return { pass: true, headers: OPEN.headers, claims: verdict.claims }
      const startedAt = performance.now()
      return {
        pass: true,
        headers: quotaHeaders(verdict.quota, client.now()),
        claims: verdict.claims,
        done(status, host) {
          const waiving = status >= 500 && admission.chargeErrors === false && waive(admission)
          client.report(verdict, { status, durationMs: performance.now() - startedAt })
          // A worker stops with its response unless it is asked to wait.
          if (isWorkerd) host?.()?.waitUntil?.(Promise.all([waiving, client.flush()]))
        },
      }
    },
  }
  return guard
}

function signedTenant(client: Apikee, key: string): string | undefined {
  try {
    return client.verify(key).tenant
  } catch {
    return undefined
  }
}

/** A header cannot carry every character, so a tenant may be percent-encoded. */
function names(header: string | undefined, tenant: string): boolean {
  const value = header?.trim()
  if (value === tenant) return true
  try {
    return value !== undefined && decodeURIComponent(value) === tenant
  } catch {
    return false
  }
}
