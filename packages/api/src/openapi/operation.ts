import { type Operation, registry } from '@apikee/core'
import { type Parameter, parametersOf } from '../rest/parameters.ts'
import { hasBody, type Route } from '../rest/route.ts'
import { type JsonSchema, schemaOf } from '../schemas/json-schema.ts'
import type { Components } from './components.ts'

const ERROR = { $ref: '#/components/responses/Error' }

const json = (schema: JsonSchema) => ({ 'application/json': { schema } })

export function describeRoute(route: Route, components: Components): object {
  const operation: Operation = registry[route.operation]
  const parameters = parametersOf(route)
  const body = hasBody(route) ? bodyOf(route, parameters) : undefined
  const answer = schemaOf(operation, 'output')
  const answers = route.many
    ? { oneOf: [answer, schemaOf(registry[route.many.operation], 'output')] }
    : answer
  return {
    operationId: operation.name,
    tags: [operation.name.split('.')[0]],
    summary: operation.summary,
    description: describeAccess(operation),
    security: securityOf(operation),
    parameters: parameters.map(({ name, in: place, required, schema: { description, ...schema } }) => ({
      name,
      in: place,
      required,
      description,
      schema: components.refer(schema, 'input'),
    })),
    requestBody: body && {
      required: Boolean(body.oneOf ?? body.required?.length),
      content: json(components.refer(body, 'input')),
    },
    responses: {
      [route.status ?? 200]: {
        description: route.status === 201 ? 'Created.' : 'Done.',
        content: json(components.refer(answers, 'output')),
      },
      '4XX': ERROR,
      '5XX': ERROR,
    },
    ...route.openapi,
  }
}

/** The input without the fields that the URL holds. Undefined when none is left. */
function bodyOf({ operation, many }: Route, parameters: Parameter[]): JsonSchema | undefined {
  const { title, properties = {}, required = [], ...input } = schemaOf(registry[operation], 'input')
  const isInBody = (field: string) => !parameters.some((each) => each.field === field)
  const fields = Object.entries(properties).filter(([field]) => isInBody(field))
  if (fields.length === 0) return undefined
  const one = { ...input, properties: Object.fromEntries(fields), required: required.filter(isInBody) }
  const list = many && schemaOf(registry[many.operation], 'input').properties?.[many.field]
  return list ? { oneOf: [one, list] } : one
}

function securityOf({ permission }: Operation): object[] | undefined {
  if (permission === 'public') return []
  return permission === 'account' ? [{ BearerAuth: [] }, { SessionCookie: [] }] : undefined
}

export function describeAccess({ permission, reach }: Operation): string {
  if (permission === 'public') return 'Needs no credentials.'
  if (permission === 'account') return 'Needs a signed-in user.'
  const needed = [permission].flat().map((each) => `\`${each}\``)
  return `Needs the ${needed.join(' or ')} permission${reach === 'team' ? ' for the whole team' : ''}.`
}
