import type { FastifyReply, FastifyRequest } from 'fastify'

/**
 * Lets a preflight run the remaining hooks, where CORS may be, but not the handler of `fastify.all`. Fastify has
 * no public way to do so: if its private one is gone, this answers at once and says so with `false`.
 */
export function keepFromHandler(request: FastifyRequest, reply: FastifyReply): boolean {
  // A route that lists OPTIONS among a few methods means to answer it.
  if (![request.routeOptions.method].flat().includes('TRACE')) return true
  const handler = (): FastifyReply => reply.code(204).send()
  const slot = Object.getOwnPropertySymbols(request).find(
    ({ description }) => description === 'fastify.context',
  )
  if (slot)
    return Reflect.set(request, slot, Object.assign(Object.create(Reflect.get(request, slot)), { handler }))
  handler()
  return false
}
