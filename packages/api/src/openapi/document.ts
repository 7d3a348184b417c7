import { SESSION_COOKIE } from '../http/session-cookie.ts'
import { HTTP_STATUS } from '../rest/errors.ts'
import { REST_BASE } from '../rest/route.ts'
import { routes } from '../rest/table.ts'
import { Components } from './components.ts'
import { describeRoute } from './operation.ts'

const DESCRIPTION = `Projects, clients, keys, limits and usage.

Send a server key in \`x-api-key\`, or a session token as \`Authorization: Bearer\`. A user who is in several
teams names one in \`x-apikee-team\`. In an update, an absent field stays and \`null\` clears.
A body may be up to 1 MiB, and may be sealed in an envelope that is marked with \`X-Apikee-Encrypted: 1\`.`

const ERROR = {
  type: 'object',
  required: ['code', 'status', 'error'],
  properties: {
    code: { type: 'string', enum: Object.keys(HTTP_STATUS) },
    status: { type: 'integer' },
    error: { type: 'string', description: 'What was wrong, and what to do.' },
    issues: {
      type: 'array',
      items: {
        type: 'object',
        required: ['field', 'message'],
        properties: {
          field: { type: 'string', description: 'Dotted, such as `keys.0.expiresAt`.' },
          message: { type: 'string' },
        },
      },
    },
    retryAfter: { type: 'integer', description: 'Seconds to wait.' },
  },
}

/** The OpenAPI 3.1 document of the route tables. Its server is relative, so it holds under any host name. */
export function openApiDocument(): object {
  const components = new Components()
  const paths: Record<string, Record<string, object>> = {}
  for (const route of routes.toSorted((a, b) => a.path.localeCompare(b.path, 'en'))) {
    paths[route.path] = {
      ...paths[route.path],
      [route.method.toLowerCase()]: describeRoute(route, components),
    }
  }
  return {
    openapi: '3.1.0',
    info: { title: 'Apikee', version: '1', description: DESCRIPTION },
    servers: [{ url: REST_BASE }],
    security: [{ ApiKeyAuth: [] }, { BearerAuth: [] }, { SessionCookie: [] }],
    paths,
    components: {
      securitySchemes: {
        ApiKeyAuth: { type: 'apiKey', in: 'header', name: 'x-api-key', description: 'A server key.' },
        BearerAuth: { type: 'http', scheme: 'bearer', description: 'A session token, or a server key.' },
        SessionCookie: {
          type: 'apiKey',
          in: 'cookie',
          name: SESSION_COOKIE,
          description: 'Set by signing in.',
        },
      },
      responses: {
        Error: {
          description: 'The request failed. `code` says why.',
          content: { 'application/json': { schema: { $ref: '#/components/schemas/Error' } } },
        },
      },
      schemas: { ...components.schemas(), Error: ERROR },
    },
  }
}
