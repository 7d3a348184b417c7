import type { FastifyReply, FastifyRequest } from 'fastify'
import { type Gate, gateOf, type RouteRules, tag } from '../guard/gate.ts'
import { follow, NodeRequest, pathOf } from '../guard/node-http.ts'
import { isUpgrade } from '../guard/outcome.ts'
import { keepFromHandler } from './handler.ts'

export type Hook = (request: FastifyRequest, reply: FastifyReply, done: (error?: Error) => void) => void

/** A route's `config.apikee`: `false` exempts it from the plugins. */
export type RouteConfig = false | RouteRules

const HOOKS = ['onRequest', 'preParsing', 'preValidation', 'preHandler'] as const
/** Where the plugin notes a route's own hooks, which Fastify does not show at request time. */
export const ROUTE_GATES = Symbol.for('apikee.routeGates')

export function routeGates(route: Partial<Record<(typeof HOOKS)[number], unknown>>): Gate[] {
  return HOOKS.flatMap((name) => route[name] ?? []).flatMap((hook) => gateOf(hook) ?? [])
}

class FastifyGuardRequest extends NodeRequest<FastifyRequest> {
  readonly #gate: Gate

  constructor(request: FastifyRequest, gate: Gate) {
    super(request, request.raw, pathOf(request.url))
    this.#gate = gate
  }

  route(): string | undefined {
    return this.native.routeOptions.url
  }

  gates(): Gate[] {
    const own = (this.native.routeOptions.config as { [ROUTE_GATES]?: Gate[] })[ROUTE_GATES] ?? []
    // A gate that is not the route's own is the instance's, and runs before those.
    return own.includes(this.#gate) ? own : [this.#gate, ...own]
  }
}

/** A callback hook: it stops a request by never calling `done`, however slowly the reply is sent. */
export function hook(
  gate: Gate<FastifyRequest>,
  configOf?: (request: FastifyRequest) => RouteConfig | undefined,
): Hook {
  const apikee: Hook = (request, reply, done) => {
    const config = configOf?.(request)
    if (config === false) return done()
    gate
      .check(new FastifyGuardRequest(request, gate), config)
      .then((decision) => {
        for (const [name, value] of decision.headers) reply.header(name, value)
        if (!decision.pass) {
          // @fastify/websocket closes a refused socket only if its own hook has run by now.
          if (isUpgrade(request.raw)) reply.raw.once('finish', () => request.raw.socket.destroySoon())
          // Already text, so that no response schema of the route strips it.
          reply.code(decision.refusal.status).type('application/json').send(JSON.stringify(decision.body))
          return
        }
        if (decision.claims) request.apikee = decision.claims
        follow(request.raw, reply.raw, decision)
        if (!decision.isPreflight || keepFromHandler(request, reply)) done()
      })
      .catch((cause) =>
        done(cause instanceof Error ? cause : new Error('The API key guard failed.', { cause })),
      )
  }
  return tag(apikee, gate)
}
