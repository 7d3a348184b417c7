import { invalidField, registry } from '@apikee/core'
import type { HonoRequest } from 'hono'
import type { Stray } from '../fields/objections.ts'
import { parseJson, readText } from '../http/body.ts'
import { type JsonSchema, schemaOf, withoutNull } from '../schemas/json-schema.ts'
import { FIELD_NAMES, hasBody, type Route } from './route.ts'

export interface Parameter {
  name: string
  in: 'path' | 'query'
  /** The input field that it fills. */
  field: string
  required: boolean
  schema: JsonSchema
}

const NUMBER = /^-?\d+(\.\d+)?$/
const MAX_QUOTED_NAME = 24

export function parametersOf(route: Route): Parameter[] {
  const { properties: own = {}, required = [] } = schemaOf(registry[route.operation], 'input')
  const properties = {
    ...(route.many && schemaOf(registry[route.many.operation], 'input').properties),
    ...own,
  }
  const parameter = (name: string, place: Parameter['in']): Parameter => {
    const field = route.rename?.[name] ?? FIELD_NAMES[name] ?? name
    const schema = properties[field]
    if (!schema) throw new Error(`${route.method} ${route.path}: ${route.operation} has no input "${field}".`)
    const isRequired = place === 'path' || required.includes(field)
    return { name, in: place, field, required: isRequired, schema: withoutNull(schema).schema }
  }
  const inPath = [...route.path.matchAll(/{(\w+)}/g)].map(([, name]) => parameter(name as string, 'path'))
  const remaining = Object.keys(properties)
    .filter((field) => !inPath.some((each) => each.field === field))
    .map((field) => (field === 'projectEnv' ? 'project_env' : field))
  const inQuery = hasBody(route) ? [...(route.query ?? []), ...(route.many?.query ?? [])] : remaining
  return [...inPath, ...inQuery.map((name) => parameter(name, 'query'))]
}

/** The input fields that the path and the query hold. Text that fits no type stays text, for the schema to refuse. */
export function readParameters(request: HonoRequest, parameters: Parameter[]): Record<string, unknown> {
  const query = request.queries()
  if (request.method === 'DELETE') refuseUnknown(Object.keys(query), parameters)
  const input: Record<string, unknown> = {}
  for (const { name, in: place, field, schema } of parameters) {
    const given = place === 'path' ? [request.param(name) ?? ''] : (query[name] ?? [])
    // A form sends the filters that were left blank. In a change, a blank must never widen what is meant.
    const values = request.method === 'GET' ? given.filter((value) => value !== '') : given
    if (values.length === 0) continue
    if (schema.type === 'array') input[field] = values.map((value) => coerce(value, schema.items ?? {}))
    else if (values.length === 1) input[field] = coerce(values[0] as string, schema)
    else throw invalidField(name, 'must be given once')
  }
  return input
}

/** Were `?key_id=…` ignored, it would delete the whole client. */
function refuseUnknown(names: string[], parameters: Parameter[]): void {
  const known = parameters.filter((each) => each.in === 'query').map((each) => each.name)
  const unknown = names.find((name) => name !== 'project_env' && !known.includes(name))
  if (unknown === undefined) return
  const advice = known.length > 0 ? `which takes ${known.join(', ')}` : 'which takes none'
  throw invalidField(unknown.slice(0, MAX_QUOTED_NAME), `is no parameter of this route, ${advice}`)
}

/** Were `POST /credential?project_env=…` dropped, the new key would not be confined. */
export function strayQuery(request: HonoRequest, route: Route, parameters: Parameter[]): Stray {
  const takes = parameters.filter((each) => each.in === 'query').map((each) => each.name)
  return {
    values: request.query(),
    takes: [...takes, ...(route.ownQuery ?? [])],
    inputPlace: hasBody(route) ? 'the body of this request, not in its query' : 'the path',
  }
}

/** Were `{"keyId": …}` dropped from the body of a DELETE, the whole client would go. */
export async function strayBody(request: HonoRequest): Promise<Stray> {
  const text = await readText(request.raw)
  const body = text.trimStart().startsWith('{')
    ? parseJson(text)
    : Object.fromEntries(new URLSearchParams(text))
  return { values: body as Stray['values'], takes: [], inputPlace: 'the query of a DELETE, not in its body' }
}

function coerce(text: string, { type, format }: JsonSchema): unknown {
  if ((type === 'integer' || type === 'number') && NUMBER.test(text)) return Number(text)
  if (type === 'boolean' && /^(true|false)$/i.test(text)) return text.toLowerCase() === 'true'
  // The plus of an offset arrives as a space unless the sender escaped it.
  if (format === 'date-time') return text.replace(/ (?=\d\d:\d\d$)/, '+')
  return text
}
