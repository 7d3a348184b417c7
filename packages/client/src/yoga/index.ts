import { quotaHeaders } from '@apikee/protocol/answers'
import type { ExecutionArgs, ExecutionResult } from 'graphql'
import { createGraphQLError, type Plugin } from 'graphql-yoga'
import { admissionsOf, startCall } from '../guard/admissions.ts'
import { type Gate, type GuardRequest, type Pass, type Refusal, type Stop, tag } from '../guard/gate.ts'
import { createGuard } from '../guard/guard.ts'
import { hostPeer } from '../guard/host.ts'
import { type GuardOptions, readScopes } from '../guard/options.ts'
import { createScopeGate } from '../guard/scope.ts'
import { follow, webRequest, withHeaders } from '../guard/web.ts'
import type { ApikeeClaims } from '../index.ts'
import { createSharedKeyGate, type SharedKeyOptions } from '../shared-key/gate.ts'
import { assertFieldsExist, type FieldScopes, scopesNeeded } from './fields.ts'

export type { ApikeeClaims, GuardOptions, Refusal, SecurityEvent, SharedKeyOptions } from '../guard/public.ts'
export type { FieldScopes } from './fields.ts'

export type YogaApikeeOptions = Omit<GuardOptions<Request>, 'allowPreflight'>

/** Give it to `createSchema` and `createYoga` to type the resolvers' context. */
export interface ApikeeContext {
  apikee: ApikeeClaims
}

interface Execution {
  args: ExecutionArgs
  setResultAndStopExecution(result: ExecutionResult): void
}

interface Checked {
  request: GuardRequest<Request>
  passes: Pass[]
}

export function useApikee(options: YogaApikeeOptions = {}): Plugin {
  const refusalBody = options.refusalBody ?? graphqlBody
  return plugin(createGuard({ ...options, refusalBody, allowPreflight: false }), true)
}

export function sharedKeyGuard(options: Omit<SharedKeyOptions<Request>, 'allowPreflight'>): Plugin {
  const refusalBody = options?.refusalBody ?? graphqlBody
  return plugin(createSharedKeyGate({ ...options, refusalBody, allowPreflight: false }), false)
}

/** Refuses an operation before any of it runs, if it selects a field whose scopes the key lacks. */
export function requireScope(fields: FieldScopes): Plugin {
  if (typeof fields !== 'object') {
    throw new TypeError("In Yoga, requireScope takes scopes by field: { 'Mutation.deleteOrder': ['admin'] }.")
  }
  for (const scopes of Object.values(fields)) readScopes(scopes)
  async function check({ args, setResultAndStopExecution }: Execution): Promise<void> {
    const scopes = scopesNeeded(args, fields)
    if (scopes.length === 0) return
    const holder = args.contextValue as object
    const nothing = (): undefined => undefined
    const call = { method: 'POST', path: '', native: holder, holder, url: () => '' }
    const decision = await createScopeGate(scopes).check({
      ...call,
      header: nothing,
      peer: nothing,
      route: nothing,
    })
    if (!decision.pass) setResultAndStopExecution(resultOf(decision))
  }
  return {
    onSchemaChange: ({ schema }) => assertFieldsExist(schema, fields),
    onExecute: check,
    onSubscribe: check,
  }
}

function plugin(gate: Gate<Request>, isPerOperation: boolean): Plugin {
  const checked = new WeakMap<Request, Checked>()
  let yoga = { graphqlEndpoint: '/graphql' }

  /** Operations that arrive over a WebSocket skip the HTTP hooks. */
  function refuseUnchecked({ args, setResultAndStopExecution }: Execution): void {
    if (checked.has((args.contextValue as { request: Request }).request)) return
    const refusal = { code: 'UNAUTHENTICATED', status: 401, message: 'Keys are checked over HTTP only.' }
    setResultAndStopExecution(resultOf({ refusal, headers: [] }))
  }

  const hooks: Plugin = {
    onYogaInit(event) {
      yoga = event.yoga
    },

    // Before the body is read, and after Yoga has answered CORS, its health check and GraphiQL.
    async onRequestParse({ request, url, serverContext, fetchAPI, endResponse }) {
      const endpoint = yoga.graphqlEndpoint
      const path = url.pathname
      // Yoga also serves any URL that merely ends in the endpoint, such as `/health?/graphql`.
      const isDisguised = path !== endpoint && request.url.includes(endpoint)
      const isEndpoint = path === endpoint || isDisguised || /[:*({]/.test(endpoint)
      const { req } = serverContext as { req?: { raw?: object } }
      const described = webRequest(request, request, {
        holder: req?.raw ?? req ?? request,
        path,
        route: () => (isEndpoint ? endpoint : undefined),
        peer: () => hostPeer(serverContext, request),
      })
      if (isDisguised) Object.assign(described, { path: endpoint })
      const decision = await gate.check(described)
      if (decision.pass) {
        checked.set(request, { request: described, passes: [decision] })
        return
      }
      const headers = [['content-type', 'application/json; charset=utf-8'], ...decision.headers]
      const init = { status: decision.refusal.status, headers: Object.fromEntries(headers) }
      endResponse(new fetchAPI.Response(JSON.stringify(decision.body), init))
    },

    async onParams({ request, context, setResult }) {
      const state = checked.get(request)
      if (!state || !isPerOperation) return
      if (!startCall(context, state.request.holder)) {
        const decision = await gate.check({ ...state.request, holder: context })
        if (!decision.pass) return setResult(resultOf(decision))
        state.passes.unshift(decision)
      }
      const claims = state.passes[0]?.claims
      if (claims) Object.assign(context, { apikee: claims })
    },

    onExecute: refuseUnchecked,
    onSubscribe: refuseUnchecked,

    onResponse({ request, response, serverContext, setResponse }) {
      const state = checked.get(request)
      if (!state) return
      const reports = state.passes.flatMap(({ done }) => done ?? [])
      const done = (status: number): void => {
        for (const report of reports) report(status)
      }
      const followed =
        reports.length > 0 ? follow({ request, host: serverContext }, response, { done }) : response
      // Plugins do not nest, so the last guard's quota is looked up instead of being written first.
      const [last] = state.passes.length === 1 ? admissionsOf(state.request.holder) : []
      const headers =
        last && !last.refunded
          ? quotaHeaders(last.verdict.quota, last.client.now())
          : state.passes[0]?.headers
      const amended = withHeaders(followed, headers ?? [])
      if (amended !== response) setResponse(amended)
    },
  }
  return tag(hooks, gate)
}

/** The usual body, which GraphQL clients can read too. */
function graphqlBody({ code, reason, message }: Refusal): unknown {
  return { error: code, reason, message, errors: [{ message, extensions: { code, reason } }] }
}

function resultOf({ refusal, headers }: Pick<Stop, 'refusal' | 'headers'>): ExecutionResult {
  const { code, reason, status, message } = refusal
  const extensions = { code, reason, http: { status, headers: Object.fromEntries(headers) } }
  return { errors: [createGraphQLError(message, { extensions })] }
}
