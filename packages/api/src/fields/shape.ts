import { type Operation, operations } from '@apikee/core'
import { type JsonSchema, schemaOf, withoutNull } from '../schemas/json-schema.ts'
import { type Restriction, restrictionNamed } from './restrictions.ts'

/** One kind of object in an operation's input. */
export interface Shape {
  /** What it describes, such as `key`. */
  noun: string
  /** One that holds objects, or a list of them, has their shape. Free-form data has none. */
  fields: Map<string, Shape | null>
  /** The other fields that the API puts out for such a thing. */
  readOnly: Map<string, { schema: JsonSchema; restriction: Restriction | undefined }>
  /** The schema itself refuses every unknown field. */
  isStrict: boolean
  isRoot?: true
}

const shapes = new WeakMap<Operation, Shape>()

export function shapeOf(operation: Operation): Shape {
  let shape = shapes.get(operation)
  if (!shape) {
    const [noun, verb] = operation.name.split('.') as [string, string]
    // A list's input is filters, which nobody writes back.
    const isFilter = operation.kind === 'query' && verb !== 'get'
    const outputs = isFilter ? [] : [...readFormOf(noun), schemaOf(operation, 'output')]
    shape = { ...describe(schemaOf(operation, 'input'), noun, outputs), isRoot: true }
    shapes.set(operation, shape)
  }
  return shape
}

function describe(input: JsonSchema, noun: string, outputs: JsonSchema[]): Shape {
  const fields: Shape['fields'] = new Map()
  for (const [name, inner] of propertiesOf(input)) {
    const item = /envs?$/i.test(name) ? 'environment' : name.replace(/s$/, '')
    fields.set(name, propertiesOf(inner).length > 0 ? describe(inner, item, readFormOf(item)) : null)
  }
  const readOnly: Shape['readOnly'] = new Map()
  for (const [name, schema] of outputs.flatMap(propertiesOf)) {
    if (!fields.has(name)) readOnly.set(name, { schema, restriction: restrictionNamed(name) })
  }
  const { schema } = withoutNull(input)
  return { noun, fields, readOnly, isStrict: (schema.items ?? schema).additionalProperties === false }
}

/** Those of an object, of a list's items, or of any branch of a union. */
function propertiesOf(schema: JsonSchema): [string, JsonSchema][] {
  const branches = schema.items ? [schema.items] : (schema.anyOf ?? schema.oneOf)
  return branches ? branches.flatMap(propertiesOf) : Object.entries(schema.properties ?? {})
}

/** What `noun.get` answers, or else an item of `noun.list`. */
function readFormOf(noun: string): JsonSchema[] {
  const output = (verb: string) => {
    const reader = operations.find(({ name }) => name === `${noun}.${verb}`)
    return reader && schemaOf(reader, 'output')
  }
  const form = output('get') ?? output('list')?.properties?.data
  return form ? [form] : []
}
