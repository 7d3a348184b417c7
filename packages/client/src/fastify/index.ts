import type { FastifyInstance, FastifyPluginAsync, FastifyRequest, RouteOptions } from 'fastify'
import { createGuard } from '../guard/guard.ts'
import { warnOfUpgrades } from '../guard/open-upgrades.ts'
import { type GuardOptions, readRules } from '../guard/options.ts'
import { createScopeGate } from '../guard/scope.ts'
import type { ApikeeClaims } from '../index.ts'
import { createSharedKeyGate, type SharedKeyOptions } from '../shared-key/gate.ts'
import { type Hook, hook, ROUTE_GATES, type RouteConfig, routeGates } from './hook.ts'
import { noteInstalled } from './swagger.ts'

export * from '../guard/public.ts'
export { injectFastifySwagger } from './swagger.ts'

declare module 'fastify' {
  interface FastifyRequest {
    /** Absent on exempt routes and CORS preflights. */
    apikee: ApikeeClaims
  }
  interface FastifyContextConfig {
    /** `false` exempts the route; an object sets its scopes and cost. */
    apikee?: RouteConfig
  }
}

export type ApikeePluginOptions = GuardOptions<FastifyRequest>

export const apikeePlugin: FastifyPluginAsync<ApikeePluginOptions> = unscoped(
  'apikee',
  async (fastify, options) => {
    const gate = createGuard(ownOptions(options))
    if (!fastify.hasRequestDecorator('apikee')) fastify.decorateRequest('apikee')
    fastify.addHook('onRoute', (route) => {
      expectNoStrayRules(route)
      if (route.config?.apikee) readRules(route.config.apikee)
      route.config = Object.assign({}, route.config, { [ROUTE_GATES]: routeGates(route) })
    })
    fastify.addHook('onRequest', hook(gate, configOf))
    warnOnListen(fastify)
    // Not `close`: other guards may share the client.
    fastify.addHook('onClose', () => gate.client.flush())
    noteInstalled(fastify, { gate, takesRules: true })
  },
)

export const sharedKeyPlugin: FastifyPluginAsync<SharedKeyOptions<FastifyRequest>> = unscoped(
  'apikee-shared-key',
  async (fastify, options) => {
    const gate = createSharedKeyGate(ownOptions(options))
    fastify.addHook('onRequest', hook(gate, configOf))
    warnOnListen(fastify)
    noteInstalled(fastify, { gate, takesRules: false })
  },
)

/** Guards one route, as its `onRequest` hook. */
export function apikeeHook(options?: ApikeePluginOptions): Hook {
  // Without the plugin, nothing else would read the route's scopes.
  return hook(createGuard(options), (request) =>
    request.server.hasRequestDecorator('apikee') ? undefined : configOf(request) || undefined,
  )
}

export function requireScope(...scopes: string[]): Hook {
  return hook(createScopeGate(scopes))
}

/** Guards one route, as its `onRequest` hook. */
export function sharedKeyGuard(options: SharedKeyOptions<FastifyRequest>): Hook {
  return hook(createSharedKeyGate(options))
}

/** Read again here, since no plugin sees the declaration of a route that came before it. */
function configOf(request: FastifyRequest): RouteConfig | undefined {
  const config = request.routeOptions.config?.apikee
  return config && readRules(config)
}

/** Fastify passes over options that it does not know, so rules in the wrong place would be dropped. */
function expectNoStrayRules(route: RouteOptions): void {
  const isOurs = (name: string): boolean => name.toLowerCase() === 'apikee'
  const stray =
    Object.keys(route).find(isOurs) ??
    Object.keys(route.config ?? {}).find((name) => isOurs(name) && name !== 'apikee')
  if (stray) throw new TypeError(`The route ${route.url} has "${stray}". Write { config: { apikee: … } }.`)
}

/** @fastify/websocket has one listener, which sends upgrades through the hooks. */
function warnOnListen(fastify: FastifyInstance): void {
  fastify.addHook('onListen', async () =>
    warnOfUpgrades(fastify.server, Number(fastify.hasDecorator('injectWS'))),
  )
}

/** Fastify ignores `prefix` for a plugin that has no scope of its own. */
function ownOptions<Options extends object>(options: Options & { prefix?: string }): Options {
  if (options.prefix === undefined) return options
  throw new TypeError(`This plugin takes no prefix. To guard one, pass includePaths: ["${options.prefix}"].`)
}

/** Without this, a plugin's hooks would guard only its own, empty scope. */
function unscoped<Options>(
  name: string,
  plugin: (fastify: FastifyInstance, options: Options) => Promise<void>,
): (fastify: FastifyInstance, options: Options) => Promise<void> {
  return Object.assign(plugin, {
    [Symbol.for('skip-override')]: true,
    [Symbol.for('fastify.display-name')]: name,
    // Older versions may hide a route's `config`, and so its scopes. Fastify refuses to start then.
    [Symbol.for('plugin-meta')]: { name, fastify: '>=5' },
  })
}
