import { hasScopes } from '@apikee/protocol/scopes'
import { traceRefusal } from '../tracing/check.ts'
import { refuseScopes } from '../verdict.ts'
import { admissionsOf, refuseUncharged } from './admissions.ts'
import { type Gate, OPEN, type Refusal, type Stop } from './gate.ts'
import { createRefuser } from './headers.ts'
import { readScopes } from './options.ts'
import { isPreflight } from './preflight.ts'

const UNAUTHENTICATED: Refusal = {
  code: 'UNAUTHENTICATED',
  status: 401,
  message: 'This route needs a scope, but no guard has checked an API key for it.',
}

/** Anyone can dress a request as a preflight, so it ends here instead of reaching a handler that needs a scope. */
const PREFLIGHT: Stop = {
  pass: false,
  headers: [],
  refusal: { ...UNAUTHENTICATED, status: 204 },
  body: undefined,
}

/** The second layer: it judges the key that the nearest guard admitted. */
export function createScopeGate(required: readonly string[]): Gate {
  const scopes = readScopes(required)
  const refuse = createRefuser('Bearer')
  return {
    schemes: {},
    covers: () => true,
    async check(request) {
      const [admission] = admissionsOf(request.holder)
      if (!admission) return isPreflight(request) ? PREFLIGHT : refuse(UNAUTHENTICATED)
      const granted = admission.verdict.claims.scopes
      const { wildcardScopes } = admission
      if (hasScopes(granted, scopes, wildcardScopes)) return OPEN
      const refusal = refuseScopes(granted, { scopes, wildcardScopes })
      traceRefusal(admission.client, refusal, admission.verdict.claims.tenant)
      return refuseUncharged(request.holder, admission.refuse, refusal)
    },
  }
}
