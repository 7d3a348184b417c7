import type { FastifyInstance, RouteOptions } from 'fastify'
import type { Gate } from '../guard/gate.ts'
import { coversEndpoint, type Endpoint, type Lock, lockOperations } from '../swagger/document.ts'
import { type GuardDescription, lockOf } from '../swagger/locks.ts'
import { routeGates } from './hook.ts'

export interface Installed {
  gate: Gate
  /** Whether a route's own scopes and cost are meant for this gate. */
  takesRules: boolean
}

const INSTALLED = Symbol.for('apikee.installed')
type Scope = FastifyInstance & { [INSTALLED]?: Installed[] }

/** By server, which all of an app's plugin scopes share; then by method and shape of the path. */
const routes = new WeakMap<object, Map<string, { scope: Scope; route: RouteOptions }>>()

export function noteInstalled(scope: Scope, installed: Installed): void {
  scope[INSTALLED] = [...ownInstalled(scope), installed]
  watchRoutes(scope)
}

/**
 * Makes @fastify/swagger put the lock on the operations that a plugin or a route's own hook guards.
 * Name guards only if they were added some other way.
 */
export function injectFastifySwagger(fastify: FastifyInstance, ...guards: GuardDescription[]): void {
  const host = fastify as unknown as { swagger?: (options?: { yaml?: boolean }) => object | string }
  const generate = host.swagger
  if (typeof generate !== 'function') {
    throw new TypeError(
      'injectFastifySwagger needs @fastify/swagger. Call it after awaiting that registration.',
    )
  }
  watchRoutes(fastify)
  const named = guards.map(lockOf)

  function locksOf(endpoint: Endpoint): Lock[] {
    const seen = routes.get(fastify.server)
    const found =
      seen?.get(keyOf(endpoint.method, endpoint.path)) ??
      seen?.get(keyOf(endpoint.method, endpoint.listedPath))
    const config = found?.route.config?.apikee
    const own = found ? routeGates(found.route) : []
    const installed = config === false ? [] : inheritedInstalled(found?.scope ?? fastify)
    const served = { ...endpoint, path: found?.route.url ?? endpoint.path }
    return [
      ...installed
        .filter(({ gate, takesRules }) => (takesRules && config) || coversEndpoint(gate, served))
        .map(({ gate }) => gate),
      ...[...own, ...(config === false ? [] : named)].filter((lock) => coversEndpoint(lock, served)),
    ]
  }

  host.swagger = (options) => {
    const document = generate.call(fastify) as object
    lockOperations(document, locksOf)
    // JSON is YAML too, and the plugin's own YAML would come from a document without the locks.
    return options?.yaml ? JSON.stringify(document, null, 2) : document
  }
}

function watchRoutes(fastify: FastifyInstance): void {
  const seen = routes.get(fastify.server) ?? new Map()
  routes.set(fastify.server, seen)
  fastify.addHook('onRoute', function (route) {
    for (const method of [route.method].flat()) seen.set(keyOf(method, route.url), { scope: this, route })
  })
}

function keyOf(method: string, path: string): string {
  return `${method} ${path.replace(/:\w+(?:\([^/]*\))?\??|\{[^}]*\}|\*/g, ':').replace(/\/$/, '')}`
}

function ownInstalled(scope: Scope): Installed[] {
  return (Object.hasOwn(scope, INSTALLED) && scope[INSTALLED]) || []
}

/** A plugin scope's prototype is its parent. */
function inheritedInstalled(scope: Scope | null): Installed[] {
  return scope ? [...inheritedInstalled(Object.getPrototypeOf(scope)), ...ownInstalled(scope)] : []
}
