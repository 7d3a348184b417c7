import { authenticateServerKey, execute, invalidField, registry, toPlatformError } from '@apikee/core'
import type { Context } from 'hono'
import { ambiguityOf } from '../../forward-auth/ambiguity.ts'
import { answerAmbiguity, answerFailure, answerVerdict } from '../../forward-auth/answer.ts'
import { readForwarded, SERVER_KEY_HEADER } from '../../forward-auth/request.ts'
import { QUERY_PARAMETERS, readRules } from '../../forward-auth/rules.ts'
import type { Caller } from '../../http/caller.ts'
import type { Route } from '../route.ts'

/** `x-api-key`, the bearer token and any cookie belong to the proxy's caller, so `caller.run` must not see them. */
async function handle({ req }: Context, { platform }: Caller): Promise<Response> {
  const operation = registry['forwardAuth.check']
  try {
    const serverKey = req.header(SERVER_KEY_HEADER)
    if (!serverKey) throw invalidField(SERVER_KEY_HEADER, 'must hold a server key with the check scope')
    const actor = await authenticateServerKey(platform, serverKey, operation)
    const rules = readRules(req.url)
    const input = readForwarded(req, rules)
    const ambiguity = rules.strict && ambiguityOf(input.uri, Object.keys(req.header()))
    if (ambiguity) return answerAmbiguity(ambiguity)
    return answerVerdict(await execute({ platform, actor }, operation, input), platform.clock.now(), rules)
  } catch (error) {
    return answerFailure(toPlatformError(error, platform.logger))
  }
}

const parameter = (place: string, name: string, description: string, required = false) => ({
  name,
  in: place,
  required,
  description,
  schema: { type: 'string' },
})

export const forwardAuthRoutes: Route[] = [
  {
    method: 'GET',
    anyMethod: true,
    path: '/forward-auth',
    operation: 'forwardAuth.check',
    handle,
    openapi: {
      description: 'For nginx, Caddy, Traefik, Envoy and other proxies. Answers any method.',
      security: [],
      parameters: [
        parameter('header', SERVER_KEY_HEADER, 'A server key with the `check` scope.', true),
        parameter('header', 'x-api-key', "The caller's key. A bearer token works too."),
        parameter('header', 'x-forwarded-method', "The caller's method."),
        parameter('header', 'x-forwarded-uri', "The caller's path."),
        ...Object.entries(QUERY_PARAMETERS).map(([name, description]) =>
          parameter('query', name, description),
        ),
      ],
      responses: {
        200: {
          description:
            'Admitted. `x-apikee-tenant`, `x-apikee-scopes`, `x-apikee-key-id` and `x-apikee-client-id` name the caller, and `x-apikee-check` names the request for `POST /settle`.',
        },
        '4XX': { description: "Refused. Pass the answer on to the proxy's caller." },
        500: { description: 'The server key or the query is wrong.' },
        503: { description: 'The platform cannot decide at the moment.' },
      },
    },
  },
]
