import type { IncomingMessage, ServerResponse } from 'node:http'
import { type TRPC_ERROR_CODE_KEY, TRPCError, type TRPCMiddlewareFunction } from '@trpc/server'
import { getHTTPStatusCodeFromError } from '@trpc/server/http'
import { admissionsOf, carried, startCall } from '../guard/admissions.ts'
import { type Decision, type Gate, type GuardRequest, tag } from '../guard/gate.ts'
import { createGuard } from '../guard/guard.ts'
import { headerValue, pathOf, setHeaders } from '../guard/node-http.ts'
import type { GuardOptions } from '../guard/options.ts'
import { CALLER_GONE, isUpgrade, watchResponse } from '../guard/outcome.ts'
import { createScopeGate } from '../guard/scope.ts'
import type { ApikeeClaims } from '../index.ts'
import { createSharedKeyGate, type SharedKeyOptions } from '../shared-key/gate.ts'

export type { ApikeeClaims, GuardOptions, Refusal, SecurityEvent, SharedKeyOptions } from '../guard/public.ts'

/** What tRPC's adapters give to `createContext`. Keep `res` or `resHeaders` too, for the rate-limit headers. */
export interface RequestContext {
  req: Request | IncomingMessage | { raw: IncomingMessage }
  res?: ServerResponse | { raw: ServerResponse }
  resHeaders?: Headers
}

export type TrpcApikeeOptions = Omit<GuardOptions<RequestContext>, 'allowPreflight'>

type Stock<Added> = TRPCMiddlewareFunction<object, unknown, object, Added, unknown>

/** tRPC's own type would make the optional fields of the context required. */
export type Middleware<Added> = (
  call: Pick<Parameters<Stock<Added>>[0], 'path' | 'type' | 'next'> & { ctx: RequestContext },
) => ReturnType<Stock<Added>>

const CODES: Record<number, TRPC_ERROR_CODE_KEY> = {
  400: 'BAD_REQUEST',
  401: 'UNAUTHORIZED',
  402: 'PAYMENT_REQUIRED',
  403: 'FORBIDDEN',
  429: 'TOO_MANY_REQUESTS',
  503: 'SERVICE_UNAVAILABLE',
}

const SEVERAL_CALLS = /,|%2c/i
const BODY = Symbol.for('apikee.refusalBody')

/** `ctx.apikee` is absent only in procedures that `excludePaths` or `includePaths` leave open. */
export function apikeeMiddleware(options?: TrpcApikeeOptions): Middleware<{ apikee: ApikeeClaims }> {
  return middleware(createGuard(options))
}

export function requireScope(...scopes: string[]): Middleware<object> {
  return middleware(createScopeGate(scopes))
}

export function sharedKeyGuard(
  options: Omit<SharedKeyOptions<RequestContext>, 'allowPreflight'>,
): Middleware<object> {
  return middleware(createSharedKeyGate(options))
}

/** An `errorFormatter` that shows callers a refusal's body, as `error.data.apikee`. */
export function apikeeErrorFormatter<Shape extends { data: object }>(failure: {
  shape: Shape
  error: TRPCError
}): Shape & { data: { apikee?: unknown } } {
  const { shape, error } = failure
  return BODY in error ? { ...shape, data: { ...shape.data, apikee: error[BODY] } } : shape
}

function middleware<Added>(gate: Gate<RequestContext>): Middleware<Added> {
  const apikee: Middleware<Added> = async ({ ctx, path, type, next }) => {
    if (!ctx?.req)
      throw new TypeError('The API key guard needs the request. Return `req` from createContext.')
    const message = 'raw' in ctx.req ? ctx.req.raw : ctx.req
    // The calls of a batch share `ctx`, so each keeps its admissions on a copy.
    const call = { ...ctx }
    // A socket outlives the check of its handshake, so none of its calls runs on that.
    startCall(call, isUpgrade(message) ? {} : message)
    // A batch's procedures that have no guard of their own are paid for by the HTTP request alone.
    if (SEVERAL_CALLS.test(pathOf(message.url))) {
      for (const admission of admissionsOf(message)) admission.shared = true
    }
    const decision = await gate.check({
      ...reader(message),
      native: ctx,
      holder: call,
      isCall: true,
      method: type === 'mutation' ? 'POST' : 'GET',
      path: `/${path.replaceAll('.', '/')}`,
      route: () => `/${path.replaceAll('.', '/')}`,
    })
    writeHeaders(ctx, decision)
    if (!decision.pass) {
      const { status, message } = decision.refusal
      const error = new TRPCError({ code: CODES[status] ?? 'INTERNAL_SERVER_ERROR', message })
      throw Object.assign(error, { [BODY]: decision.body })
    }
    const added = { ...carried(call), ...(decision.claims && { apikee: decision.claims }) }
    const result = await next({ ctx: added as Added })
    const { done } = decision
    const response = responseOf(ctx)
    if (!done) return result
    // A subscription has only begun.
    if (result.ok && type === 'subscription' && response) watchResponse(response.req, response, done)
    else if (response?.destroyed || (!response && 'signal' in message && message.signal.aborted))
      done(CALLER_GONE)
    else done(result.ok ? 200 : getHTTPStatusCodeFromError(result.error))
    return result
  }
  return tag(apikee, gate)
}

function reader(message: Request | IncomingMessage): Pick<GuardRequest, 'header' | 'url' | 'peer'> {
  const { headers } = message
  const isWeb = (value: typeof headers): value is Headers => typeof value.get === 'function'
  return {
    header: (name) => (isWeb(headers) ? (headers.get(name) ?? undefined) : headerValue(headers, name)),
    url: () => message.url ?? '',
    peer: () => ('socket' in message ? message.socket.remoteAddress : undefined),
  }
}

function responseOf({ res }: RequestContext): ServerResponse | undefined {
  const response = res && 'raw' in res ? res.raw : res
  // Over a WebSocket, `res` is the socket.
  return typeof response?.setHeader === 'function' ? response : undefined
}

function writeHeaders(context: RequestContext, decision: Decision): void {
  const response = responseOf(context)
  if (response) setHeaders(response, decision)
  else for (const [name, value] of decision.headers) context.resHeaders?.set(name, value)
}
