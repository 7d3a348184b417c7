import { type KeyFault, type KeyPayload, readClientKey } from '@apikee/protocol/client-key'
import { LIMITS } from '@apikee/protocol/limits'
import { hasScopes } from '@apikee/protocol/scopes'
import { dateFault, toClaims } from './claims.ts'
import { ApikeeError } from './errors.ts'
import type { Keyring } from './keys/keyring.ts'
import type { StoredSecrets } from './keys/stored-secrets.ts'
import type { Platform } from './platform/platform.ts'
import type { RevocationLookup } from './revocations/lookup.ts'
import type { Settings } from './settings.ts'
import { traceCheck } from './tracing/check.ts'
import { isCost } from './units.ts'
import { refuse, refuseScopes, type ValidateOptions, type Verdict } from './verdict.ts'

/** What an `Apikee` is made of. */
export interface Parts {
  settings: Settings
  keyring: Keyring
  stored: StoredSecrets | undefined
  revocations: RevocationLookup | undefined
  platform: Platform | undefined
}

/** Whatever can be refused here is, before the platform is asked and anything is charged. */
export function validate(
  parts: Parts,
  key: string | null | undefined,
  request: ValidateOptions,
): Promise<Verdict> {
  const mistake = mistakeIn(request)
  if (mistake) return Promise.reject(new ApikeeError('INVALID_ARGUMENT', mistake))
  if (!key) return Promise.resolve(refuse('MISSING_KEY'))
  // Nothing on the usual path is `async`: a check costs one promise.
  const refreshing = parts.stored?.keepFresh()
  if (refreshing) return refreshing.then(() => judge(parts, key, request))
  return Promise.resolve(judge(parts, key, request))
}

export function validateInSpan(
  parts: Parts,
  key: string | null | undefined,
  request: ValidateOptions,
): Promise<Verdict> {
  const mode = parts.platform ? 'server' : 'local'
  return traceCheck(
    () => validate(parts, key, request),
    (verdict) => {
      if (verdict.ok) {
        return { mode, tenant: verdict.claims.tenant, leased: verdict.leased, degraded: verdict.degraded }
      }
      // Anyone can write any tenant into a key, so only a signed one is named.
      const checked = key ? parts.keyring.check(key) : undefined
      return { mode, refusal: verdict, tenant: checked?.ok ? checked.payload.tid : undefined }
    },
  )
}

function mistakeIn(request: ValidateOptions): string | undefined {
  const { cost, scopes, wildcardScopes, scope, requiredScopes } = request as ValidateOptions &
    Record<string, unknown>
  // Only the likely slips, since this runs for every request.
  if (scopes === undefined && (scope ?? requiredScopes) !== undefined)
    return 'The option for required scopes is `scopes`.'
  if (cost !== undefined && !isCost(cost)) {
    return `\`cost\` must be a whole number from 0 to ${LIMITS.cost}.`
  }
  if (scopes !== undefined && !Array.isArray(scopes)) return "`scopes` must be an array, such as ['read']."
  if (wildcardScopes !== undefined && typeof wildcardScopes !== 'boolean') {
    return '`wildcardScopes` must be true or false.'
  }
  return undefined
}

function judge(parts: Parts, key: string, request: ValidateOptions): Verdict | Promise<Verdict> {
  const result = parts.keyring.check(key)
  if (result.ok) return judgeSigned(parts, key, result.payload, request)
  return judgeUnsigned(parts, key, result.code, request)
}

function judgeSigned(
  parts: Parts,
  key: string,
  payload: KeyPayload,
  request: ValidateOptions,
): Verdict | Promise<Verdict> {
  const { settings, revocations, platform } = parts
  const fault = dateFault(payload, platform?.now() ?? Date.now())
  const learning = fault === 'NOT_YET_VALID' && platform?.learningTime
  if (learning) return learning.then(() => judgeSigned(parts, key, payload, request))
  // In server mode the platform's expiry rules, and it may have been extended.
  if (fault && !(platform && fault === 'EXPIRED')) return refuse(fault)
  if (settings.environment !== undefined && payload.env !== settings.environment) {
    return refuse('ENVIRONMENT_MISMATCH')
  }

  const admit = (degraded: boolean): Verdict | Promise<Verdict> => {
    if (!hasScopes(payload.scp, request.scopes, request.wildcardScopes))
      return refuseScopes(payload.scp, request)
    if (platform) return platform.check(key, payload, request, degraded)
    return { ok: true, claims: toClaims(payload, key), degraded }
  }
  if (!revocations) return admit(false)
  return revocations.isRevoked(payload.id).then((revoked) => {
    if (revoked) return refuse('REVOKED')
    return revoked === false || settings.failOpen
      ? admit(revoked === undefined)
      : refuse('SERVER_UNAVAILABLE')
  })
}

async function judgeUnsigned(
  parts: Parts,
  key: string,
  code: KeyFault,
  request: ValidateOptions,
): Promise<Verdict> {
  const { settings, keyring, stored, platform } = parts
  // A key with readable claims may be signed with a secret that is newer than ours.
  const mayBeRotated = code === 'INVALID_SIGNATURE' && (stored || platform) && readClientKey(key).ok
  const mayBeImported = settings.importedKeys && typeof key === 'string' && key.length <= LIMITS.keyLength
  const verdict = mayBeImported && platform ? await judgeImported(platform, key, request) : undefined
  if (verdict && (verdict.ok || verdict.reason !== 'UNKNOWN_KEY')) return verdict

  if (mayBeRotated) {
    const failures = await Promise.all([stored?.reload(), platform?.confirmSecrets(key)])
    const result = keyring.check(key)
    if (result.ok) return judgeSigned(parts, key, result.payload, request)
    if (failures.some(Boolean)) return refuse('SERVER_UNAVAILABLE')
  }
  if (verdict) return verdict
  platform?.noteRefusal(String(key), request.ip)
  return refuse(code)
}

/** The platform compares a check's scopes letter by letter, so wildcards are matched here, in its answer. */
async function judgeImported(platform: Platform, key: string, request: ValidateOptions): Promise<Verdict> {
  if (!request.wildcardScopes) return platform.check(key, undefined, request, false)
  const verdict = await platform.check(key, undefined, { ...request, scopes: undefined }, false)
  if (!verdict.ok || hasScopes(verdict.claims.scopes, request.scopes, true)) return verdict
  await platform.refund(verdict)
  return refuseScopes(verdict.claims.scopes, request)
}
