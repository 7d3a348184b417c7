import type { FastifyInstance, FastifyPluginAsync, FastifyRequest, RouteOptions } from 'fastify'
import { createGuard } from '../guard/guard.ts'
import { warnOfIdlePaths } from '../guard/open-routes.ts'
import { warnOfUpgrades } from '../guard/open-upgrades.ts'
import { type GuardOptions, readRules } from '../guard/options.ts'
import { createScopeGate } from '../guard/scope.ts'
import type { ApikeeClaims } from '../index.ts'
import { createSharedKeyGate, type SharedKeyOptions } from '../shared-key/gate.ts'
import { refuseRulesOutside } from './handler.ts'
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
    refuseRulesOutside(fastify)
    warnOfIdlePaths(gate, [fastify.prefix])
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
    warnOfIdlePaths(gate, [fastify.prefix])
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
  const { config, url } = request.routeOptions
  if (hasRules((config as { apiKey?: unknown } | undefined)?.apiKey)) throw strayRules(url, 'apiKey')
  return config?.apikee && readRules(config.apikee)
}

/** Fastify passes over options that it does not know, so rules in the wrong place would be dropped. */
function expectNoStrayRules(route: RouteOptions): void {
  const { apikee: _rules, ...config } = route.config ?? {}
  for (const [name, value] of [...Object.entries(route), ...Object.entries(config)]) {
    // Another plugin may have an `apiKey` of its own.
    if (/^apikee$/i.test(name) || (/^api[-_]?ke[ey]$/i.test(name) && hasRules(value)))
      throw strayRules(route.url, name)
  }
}

function hasRules(value: unknown): boolean {
  return typeof value === 'object' && value !== null && ('scopes' in value || 'cost' in value)
}

function strayRules(url: string | undefined, name: string): TypeError {
  return new TypeError(`The route ${url} has "${name}". Write { config: { apikee: … } }.`)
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
