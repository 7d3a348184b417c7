import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify'
import { admissionsOf } from '../guard/admissions.ts'

type Handler = (this: FastifyInstance, request: FastifyRequest, reply: FastifyReply) => unknown

/** Changes the handler for one request. Fastify has no public way to do so: `false` says that its private one is gone. */
function replaceHandler(request: FastifyRequest, replace: (handler: Handler) => Handler): boolean {
  const slot = Object.getOwnPropertySymbols(request).find(
    ({ description }) => description === 'fastify.context',
  )
  if (!slot) return false
  const context = Reflect.get(request, slot)
  return Reflect.set(
    request,
    slot,
    Object.assign(Object.create(context), { handler: replace(context.handler) }),
  )
}

/**
 * Lets a preflight run the remaining hooks, where CORS may be, but not the handler of `fastify.all` or of unknown
 * paths. Gives `false` if it had to answer at once.
 */
export function keepFromHandler(request: FastifyRequest, reply: FastifyReply): boolean {
  // A route that lists OPTIONS among a few methods means to answer it.
  if (!request.is404 && ![request.routeOptions.method].flat().includes('TRACE')) return true
  const handler = (): FastifyReply => reply.code(request.is404 ? 404 : 204).send()
  if (replaceHandler(request, () => handler)) return true
  handler()
  return false
}

const watched = new WeakSet<FastifyInstance>()

/** A plugin in a child instance does not reach the routes beside it, whose scopes would be dropped. */
export function refuseRulesOutside(fastify: FastifyInstance): void {
  let root = fastify
  // A child inherits from its parent.
  while (Object.getPrototypeOf(root)?.server === root.server) root = Object.getPrototypeOf(root)
  if (root.hasRequestDecorator('apikee') || watched.has(root)) return
  watched.add(root)
  root.addHook('onRequest', (request, _reply, done) => {
    const isOutside = request.routeOptions.config?.apikee && !request.server.hasRequestDecorator('apikee')
    // The route may yet have a guard of its own, in any hook.
    done(!isOutside || replaceHandler(request, ifAdmitted) ? undefined : unguarded(request))
  })
}

function ifAdmitted(handler: Handler): Handler {
  return (request, reply) => {
    if (admissionsOf(request.raw).length === 0) throw unguarded(request)
    return handler.call(request.server, request, reply)
  }
}

function unguarded({ routeOptions }: FastifyRequest): Error {
  return new Error(
    `The route ${routeOptions.url} has config.apikee, but no guard covers it. Register apikeePlugin on its instance or a parent.`,
  )
}
