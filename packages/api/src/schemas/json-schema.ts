import type { Operation } from '@apikee/core'
import { z } from 'zod'

/** The part of JSON Schema 2020-12 that Zod writes. */
export interface JsonSchema {
  $ref?: string
  type?: string | string[]
  title?: string
  description?: string
  format?: string
  pattern?: string
  enum?: unknown[]
  const?: unknown
  default?: unknown
  minimum?: number
  maximum?: number
  minLength?: number
  maxLength?: number
  minItems?: number
  maxItems?: number
  items?: JsonSchema
  properties?: Record<string, JsonSchema>
  required?: string[]
  additionalProperties?: JsonSchema | boolean
  anyOf?: JsonSchema[]
  oneOf?: JsonSchema[]
}

export type Side = 'input' | 'output'

const DEFINITIONS = '#/$defs/'
const converted = {
  input: new WeakMap<Operation, JsonSchema>(),
  output: new WeakMap<Operation, JsonSchema>(),
}

/**
 * An operation's input or output as one tree without references. A part that has `.meta({ id })`
 * carries that id as its `title`.
 */
export function schemaOf(operation: Operation, side: Side): JsonSchema {
  let schema = converted[side].get(operation)
  if (!schema) {
    schema = convert(operation[side], side)
    converted[side].set(operation, schema)
  }
  return schema
}

function convert(source: z.ZodType, io: Side): JsonSchema {
  const {
    $schema,
    $defs = {},
    ...root
  } = z.toJSONSchema(source, { io, unrepresentable: 'any', cycles: 'throw' })
  const expand = ({ $ref, id, ...schema }: JsonSchema & { id?: string }): JsonSchema => {
    const title = $ref?.slice(DEFINITIONS.length)
    if (title) return { ...expand($defs[title] as JsonSchema), title, ...schema }
    return mapChildren(simplify(schema, io), expand)
  }
  const title = source.meta()?.id
  return { ...expand(root as JsonSchema), ...(title && { title }) }
}

/** Drops what Zod adds and a reader does not need: a format's regular expression, and the bounds of any integer. */
function simplify(schema: JsonSchema, side: Side): JsonSchema {
  const simple = { ...schema }
  if (simple.format) delete simple.pattern
  if (simple.minimum === Number.MIN_SAFE_INTEGER) delete simple.minimum
  if (simple.maximum === Number.MAX_SAFE_INTEGER) delete simple.maximum
  // An answer may gain fields in a later version.
  if (side === 'output' && simple.additionalProperties === false) delete simple.additionalProperties
  return simple
}

export function mapChildren(schema: JsonSchema, change: (child: JsonSchema) => JsonSchema): JsonSchema {
  const { items, properties, additionalProperties, anyOf, oneOf } = schema
  const fields = properties && Object.entries(properties).map(([name, field]) => [name, change(field)])
  return {
    ...schema,
    ...(items && { items: change(items) }),
    ...(fields && { properties: Object.fromEntries(fields) }),
    ...(typeof additionalProperties === 'object' && { additionalProperties: change(additionalProperties) }),
    ...(anyOf && { anyOf: anyOf.map(change) }),
    ...(oneOf && { oneOf: oneOf.map(change) }),
  }
}

/** Splits "this or null" into its two halves. */
export function withoutNull(schema: JsonSchema): { schema: JsonSchema; nullable: boolean } {
  const { anyOf, ...rest } = schema
  if (Array.isArray(schema.type) && schema.type.includes('null')) {
    const types = schema.type.filter((type) => type !== 'null')
    return { schema: { ...schema, type: types.length === 1 ? types[0] : types }, nullable: true }
  }
  const others = anyOf?.filter((option) => option.type !== 'null')
  if (!others || others.length === anyOf?.length) return { schema, nullable: false }
  const remaining = others.length === 1 ? withoutNull(others[0] as JsonSchema).schema : { anyOf: others }
  return { schema: { ...remaining, ...rest }, nullable: true }
}
