import type { Server } from 'node:http'
import type { NextFunction, Request, Response } from 'express'
import { type Gate, tag } from '../guard/gate.ts'
import { createGuard } from '../guard/guard.ts'
import { follow, NodeRequest, pathOf, sendRefusal, setHeaders } from '../guard/node-http.ts'
import { warnOfUpgrades, warnOfUpgradesBeside } from '../guard/open-upgrades.ts'
import type { GuardOptions } from '../guard/options.ts'
import { isUpgrade, UPGRADED } from '../guard/outcome.ts'
import { createScopeGate } from '../guard/scope.ts'
import { inspectAtStartUp } from '../guard/start-up.ts'
import type { ApikeeClaims } from '../index.ts'
import { createSharedKeyGate, type SharedKeyOptions } from '../shared-key/gate.ts'
import { hasGate, inspectRoutes } from './open-routes.ts'
import { keepFromHandlers } from './preflight.ts'
import { type App, type Resolved, resolveRoute, stackOf, withoutSocketMark } from './route.ts'

export * from '../guard/public.ts'
export { guardUpgrades, type UpgradeGuard } from '../node/upgrades.ts'

declare global {
  namespace Express {
    interface Request {
      /** Absent on exempt paths and CORS preflights. */
      apikee?: ApikeeClaims
    }
  }
}

export type ExpressApikeeOptions = GuardOptions<Request>

/** Generic, so that a route keeps the parameter types that Express infers from its path. */
export type Middleware = <Params>(request: Request<Params>, response: Response, next: NextFunction) => void

const isOpenSocket = (request: Request): boolean => isUpgrade(request) && 'ws' in request

class ExpressRequest extends NodeRequest<Request> {
  readonly #routedPath: string
  #resolved: Resolved | undefined

  constructor(request: Request) {
    const { baseUrl = '', path } = request
    // At a mount point itself, Express adds a slash that the caller did not send.
    const isMountPoint = path === '/' && baseUrl !== '' && !pathOf(request.originalUrl).endsWith('/')
    const routed = isMountPoint ? baseUrl : baseUrl + path
    super(request, request, isOpenSocket(request) ? withoutSocketMark(routed) : routed)
    this.#routedPath = routed
  }

  route(): string | undefined {
    return this.#resolve().template
  }

  gates(): Gate[] {
    return this.#resolve().gates
  }

  #resolve(): Resolved {
    this.#resolved ??= resolveRoute(this.native.app as unknown as App, this.method, this.#routedPath)
    return this.#resolved
  }
}

export function apikeeMiddleware(options?: ExpressApikeeOptions): Middleware {
  return middleware(createGuard(options))
}

export function requireScope(...scopes: string[]): Middleware {
  return middleware(createScopeGate(scopes))
}

export function sharedKeyGuard(options: SharedKeyOptions<Request>): Middleware {
  return middleware(createSharedKeyGate(options))
}

function inspectServer(server: Server, handlers: object[]): void {
  for (const app of handlers as App[]) {
    if (!hasGate(stackOf(app))) continue
    warnOfUpgrades(server)
    inspectRoutes(app)
  }
}

function middleware(gate: Gate<Request>): Middleware {
  inspectAtStartUp(inspectServer)
  let isFirst = true

  function check(request: Request, response: Response, next: NextFunction): void {
    warnOfUpgradesBeside(request)
    if (isFirst && request.app) inspectRoutes(request.app as unknown as App)
    isFirst = false
    // express-ws runs middleware on a socket that is open already, and drops messages until the handler listens.
    const socket = isOpenSocket(request) ? request.socket.pause() : undefined
    gate
      .check(new ExpressRequest(request))
      .then((decision) => {
        socket?.resume()
        if (!decision.pass) return sendRefusal(response, decision)
        if (decision.claims) request.apikee = decision.claims
        if (decision.isPreflight) keepFromHandlers(request)
        setHeaders(response, decision)
        if (socket) decision.done?.(UPGRADED)
        else follow(request, response, decision)
        next()
      })
      // Express reads a falsy error, and the words "route" and "router", as leave to go on.
      .catch((cause) => {
        socket?.destroy()
        next(cause instanceof Error ? cause : new Error('The API key guard failed.', { cause }))
      })
  }

  const apikee: Middleware = (first, second, next) => {
    // In `app.ws(…)`, express-ws calls middleware with the socket and the request.
    const request = ((second as { ws?: unknown }).ws === first ? second : first) as Request
    check(request, request === first ? second : (request.res as Response), next)
  }
  return tag(apikee, gate)
}
