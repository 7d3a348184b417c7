import type { IncomingMessage, ServerResponse } from 'node:http'
import {
  type CanActivate,
  type ExecutionContext,
  HttpException,
  Inject,
  Injectable,
  RequestMethod,
} from '@nestjs/common'
import { type Gate, type RouteRules, tag } from '../guard/gate.ts'
import { follow, NodeRequest, pathOf, setHeaders } from '../guard/node-http.ts'
import type { ApikeeClaims } from '../index.ts'
import { createSharedKeyGate, type SharedKeyOptions } from '../shared-key/gate.ts'
import { accessOf, metadata } from './metadata.ts'

/** Express's request, or Fastify's. */
export interface PlatformRequest {
  headers: IncomingMessage['headers']
  apikee?: ApikeeClaims
  raw?: IncomingMessage
  url?: string
  path?: string
  route?: { path?: unknown }
  routeOptions?: { url?: string }
}

export interface Settings {
  gate: Gate<PlatformRequest>
  guardAll: boolean
}

export const SETTINGS = Symbol.for('apikee.nestSettings')

/** How a guard treats a handler: not at all, by its path options alone, or always and with these rules. */
export type Treatment = 'skip' | undefined | RouteRules

class NestRequest extends NodeRequest<PlatformRequest> {
  readonly refusesPreflight: boolean

  constructor(request: PlatformRequest, handler: object) {
    super(request, request.raw ?? (request as IncomingMessage), request.path ?? pathOf(request.url))
    // `enableCors` answers before any guard, so a preflight that reaches an `@All()` handler needs a key.
    this.refusesPreflight = metadata.getMetadata('method', handler) !== RequestMethod.OPTIONS
  }

  route(): string | undefined {
    const template = this.native.routeOptions?.url ?? this.native.route?.path
    return template === undefined ? undefined : String(template)
  }
}

export class GateGuard implements CanActivate {
  readonly gate: Gate<PlatformRequest>

  constructor(gate: Gate<PlatformRequest>) {
    this.gate = gate
    tag(this, gate)
  }

  treatment(controller: object, handler: object): Treatment {
    return accessOf(controller, handler) === 'anonymous' ? 'skip' : undefined
  }

  async canActivate(context: ExecutionContext): Promise<boolean> {
    const handler = context.getHandler()
    const treatment = this.treatment(context.getClass(), handler)
    if (treatment === 'skip') return true
    // Messages and resolvers carry no key that could be checked here.
    if (context.getType() !== 'http') return false

    const request = context.switchToHttp().getRequest<PlatformRequest>()
    const reply = context.switchToHttp().getResponse<ServerResponse | { raw: ServerResponse }>()
    const response = 'raw' in reply ? reply.raw : reply
    const described = new NestRequest(request, handler)
    const decision = await this.gate.check(described, treatment)
    setHeaders(response, decision)
    if (!decision.pass) throw new HttpException(decision.body as object, decision.refusal.status)
    if (decision.claims) request.apikee = decision.claims
    follow(described.holder, response, decision)
    return true
  }
}

export class ApikeeGuard extends GateGuard {
  readonly #guardAll: boolean

  constructor({ gate, guardAll }: Settings) {
    super(gate)
    this.#guardAll = guardAll
  }

  override treatment(controller: object, handler: object): Treatment {
    const access = accessOf(controller, handler)
    return access === 'anonymous' || (!access && !this.#guardAll) ? 'skip' : access
  }
}
// Applied by hand, so that the package needs no decorator support from a compiler.
Inject(SETTINGS)(ApikeeGuard, undefined, 0)
Injectable()(ApikeeGuard)

/** For `@UseGuards()` or `app.useGlobalGuards()`. `@AllowAnonymous()` exempts from it. */
export function sharedKeyGuard(options: SharedKeyOptions<PlatformRequest>): CanActivate {
  return new GateGuard(createSharedKeyGate(options))
}
