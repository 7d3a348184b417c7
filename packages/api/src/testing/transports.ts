import { type OperationName, registry } from '@apikee/core'
import { createTRPCUntypedClient, httpLink } from '@trpc/client'
import { getNamedType, isLeafType } from 'graphql'
import { camelCase } from '../graphql/derived-types.ts'
import { createSchema } from '../graphql/schema.ts'
import { parametersOf } from '../rest/parameters.ts'
import { hasBody } from '../rest/route.ts'
import { routes } from '../rest/table.ts'
import { type JsonSchema, schemaOf, withoutNull } from '../schemas/json-schema.ts'
import type { TestServer } from './index.ts'

/** Answers with the operation's output, or throws an error that has `code` and `issues`. */
export type Send = (name: string, input?: object) => Promise<ReturnType<typeof JSON.parse>>

type Headers = Record<string, string>

const refusal = (message: string, { code, issues, retryAfter }) =>
  Object.assign(new Error(message), { code, issues, retryAfter })

/** Where REST wants each field of an operation's input. */
export function restRequest(name: string, input: object) {
  const route = routes.find((each) => each.operation === name || each.many?.operation === name)
  if (!route) throw new Error(`${name} has no REST route.`)
  const fields = { ...input }
  const query = new URLSearchParams()
  let { path } = route
  for (const parameter of parametersOf(route)) {
    const value = fields[parameter.field]
    delete fields[parameter.field]
    const texts = [value ?? []].flat().map((each) => (typeof each === 'string' ? each : JSON.stringify(each)))
    if (parameter.in === 'query') for (const text of texts) query.append(parameter.name, text)
    else path = path.replace(`{${parameter.name}}`, () => encodeURIComponent(`${texts}`.toWellFormed()))
  }
  const body = route.many?.operation === name ? fields[route.many.field] : fields
  return { route, path: query.size ? `${path}?${query}` : path, body: hasBody(route) ? body : undefined }
}

export async function graphql(server: TestServer, headers: Headers, query: string, variables?: object) {
  const response = await fetch(`${server.url}/graphql`, {
    method: 'POST',
    headers: { 'content-type': 'application/json', ...headers },
    body: JSON.stringify({ query, variables }),
  })
  return { status: response.status, headers: response.headers, ...(await response.json()) }
}

const schema = createSchema()

/** The fields of the output that the GraphQL type has in the same shape, under their REST names. */
function selection(source: JsonSchema, graphType): string {
  const type = getNamedType(graphType)
  if (isLeafType(type)) return ''
  const { properties = {}, items } = withoutNull(source).schema
  if (items) return selection(items, type)
  const fields = Object.entries(properties).flatMap(([name, inner]) => {
    const field = type.getFields()[camelCase(name)]
    return field && field.args.length === 0 ? `${name}: ${field.name} ${selection(inner, field.type)}` : []
  })
  return `{ __typename ${fields.join(' ')} }`
}

function graphqlRequest(name: string, input: object) {
  const operation = registry[name as OperationName]
  const field = schema.getRootType(operation.kind).getFields()[camelCase(name)]
  const list = (parts: string[]) => (parts.length > 0 ? `(${parts.join(', ')})` : '')
  const declared = list(field.args.map((each) => `$${each.name}: ${each.type}`))
  const passed = list(field.args.map((each) => `${each.name}: $${each.name}`))
  const wanted = selection(schemaOf(operation, 'output'), field.type)
  return {
    query: `${operation.kind} ${declared} { answer: ${field.name}${passed} ${wanted} }`,
    variables: operation.kind === 'query' ? input : { input },
  }
}

export const TRANSPORTS: Record<string, (server: TestServer, headers: Headers) => Send> = {
  REST:
    (server, headers) =>
    async (name, input = {}) => {
      const { route, path, body: sent } = restRequest(name, input)
      // A route that does not speak JSON has tests of its own.
      if (route.handle) return TRANSPORTS.tRPC(server, headers)(name, input)
      const { status, body } = await server.restWith(headers)(route.method, path, sent)
      if (status < 400) return body
      throw refusal(body.error, body.error.startsWith('No such route') ? { code: 'NO_ROUTE' } : body)
    },

  tRPC(server, headers) {
    const client = createTRPCUntypedClient({ links: [httpLink({ url: `${server.url}/trpc`, headers })] })
    return (name, input) =>
      client[registry[name].kind](name, input).catch((error) => {
        throw refusal(error.message, error.data)
      })
  },

  GraphQL:
    (server, headers) =>
    async (name, input = {}) => {
      const { query, variables } = graphqlRequest(name, input)
      const { data, errors } = await graphql(server, headers, query, variables)
      if (errors) throw refusal(errors[0].message, errors[0].extensions)
      return data.answer
    },
}

/** `OK`, or the error's code. */
export const outcome = (call: Promise<unknown>): Promise<string> =>
  call.then(
    () => 'OK',
    (error) => error.code ?? error.message,
  )
