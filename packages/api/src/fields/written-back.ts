import { isObject } from '@apikee/protocol/json'
import { type JsonSchema, withoutNull } from '../schemas/json-schema.ts'
import { restricts } from './restrictions.ts'
import type { Shape } from './shape.ts'
import type { Row } from './walk.ts'

/** Whether a field that is no input came from the API's own answer. */
export function isWrittenBack({ readOnly }: Shape, row: Row, name: string): boolean {
  const field = readOnly.get(name)
  const value = row[name]
  if (!field || !fits(value, field.schema)) return false
  if (!field.restriction || !restricts(field.restriction, value)) return true
  if (isObject(value) && isWhole(value, field.schema)) return true
  // A restriction that comes by itself, such as `scopes` in a rotation, is meant.
  return [...readOnly].some(([other, { restriction }]) => !restriction && Object.hasOwn(row, other))
}

/** Half will do: an earlier version put out fewer fields. */
function isWhole(value: Row, schema: JsonSchema): boolean {
  return Object.keys(value).length * 2 >= Object.keys(withoutNull(schema).schema.properties ?? {}).length
}

/** Whether the API could have put this value out: `rateLimits: {minute: 10}` was written, not read. */
function fits(value: unknown, source: JsonSchema): boolean {
  const { type, items = {}, properties = {} } = withoutNull(source).schema
  if (value === null || typeof type !== 'string') return true
  if (Array.isArray(value)) return type === 'array' && value.every((item) => fits(item, items))
  if (!isObject(value)) return typeof value === (type === 'integer' ? 'number' : type)
  const known = Object.entries(properties)
  const given = known.filter(([name]) => Object.hasOwn(value, name))
  const isRelated = given.length > 0 || known.length === 0
  return type === 'object' && isRelated && given.every(([name, inner]) => fits(value[name], inner))
}
