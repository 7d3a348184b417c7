import { type Operation, operations } from '@apikee/core'
import { describe, expect, test } from 'vitest'
import { type JsonSchema, schemaOf, withoutNull } from '../schemas/json-schema.ts'
import { placesOf } from '../testing/inputs.ts'
import { FieldReview, IGNORED_HEADER } from './review.ts'

// Every object in the input of every operation.

function objectsOf(operation: Operation) {
  return [{ path: [], schema: schemaOf(operation, 'input') }, ...placesOf(operation)].filter(
    ({ schema }) => schema.properties,
  )
}

/** What becomes of `row` at that place: a refusal's issues, or the header. */
function review(operation: Operation, path: string[], row: object, isSealed = false) {
  const input = path.reduceRight((inner, step) => (step === '0' ? [inner] : { [step]: inner }), row)
  const fields = new FieldReview()
  try {
    fields.check(operation, input, isSealed)
    return fields.headers()?.[IGNORED_HEADER]
  } catch (error) {
    return error.issues
  }
}

function sampleOf(source: JsonSchema): unknown {
  const { type, items, properties = {} } = withoutNull(source).schema
  if (items) return [sampleOf(items)]
  if (type !== 'object') return { boolean: false, integer: 5, number: 5 }[type] ?? 'text'
  return Object.fromEntries(Object.entries(properties).map(([name, inner]) => [name, sampleOf(inner)]))
}

function slipsOf(name: string): string[] {
  const slips = [
    name.toUpperCase(),
    name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`),
    name.endsWith('s') ? name.slice(0, -1) : `${name}s`,
    name.length > 3 ? name[0] + name[2] + name[1] + name.slice(3) : name,
    name.length > 4 ? name[0] + name.slice(2) : name,
  ]
  return slips.filter((slip) => slip !== name)
}

describe.each(operations)('$name', (operation) => {
  test('refuses a slip of any field by naming the field, and reports any other unknown one', () => {
    for (const { path, schema } of objectsOf(operation)) {
      const at = (name: string) => [...path, name].join('.')
      for (const name of Object.keys(schema.properties)) {
        expect(review(operation, path, { [name]: null })).toBeUndefined()
        for (const slip of slipsOf(name).filter((each) => !(each in schema.properties))) {
          // No field that the API puts out holds a list of lists.
          expect(review(operation, path, { [slip]: [[1]] }), at(slip)).toEqual([
            { field: at(slip), message: expect.stringContaining(name) },
          ])
        }
      }
      const isStrict = schema.additionalProperties === false
      expect(review(operation, path, { flavour: 1 })).toBe(isStrict ? undefined : at('flavour'))
    }
  })

  if (operation.kind !== 'mutation' || ['public', 'account'].includes(operation.permission)) return
  test('takes each restriction or refuses it', () => {
    const restrictions = {
      rateLimitDay: 5,
      maxClients: 5,
      ipWhitelist: ['192.0.2.1'],
      scopes: ['read'],
      expiresAt: 'text',
      notBefore: 'text',
      enabled: false,
      templateId: 'text',
      dryRun: true,
    }
    for (const { path, schema } of objectsOf(operation)) {
      if (['outcomes', 'refunds', 'refusals'].includes(path[0])) continue
      for (const [name, value] of Object.entries(restrictions)) {
        if (name in schema.properties) continue
        expect(review(operation, path, { [name]: value }), `${path} ${name}`).toHaveProperty(
          '0.field',
          [...path, name].join('.'),
        )
      }
    }
  })
})

const named = (name: string) => operations.find((each) => each.name === name)
const writers = operations.filter(
  ({ name }) => /\.(create|update)$/.test(name) && named(name.replace(/\w+$/, 'get')),
)

test.each(writers)('$name passes over all that its get puts out', (operation) => {
  const read = sampleOf(schemaOf(named(operation.name.replace(/\w+$/, 'get')), 'output'))
  for (const name of Object.keys(schemaOf(operation, 'input').properties)) delete read[name]
  expect(review(operation, [], read)).toBeUndefined()
})

test.each(operations.filter(({ permission }) => [permission].flat().includes('sdk')))(
  "$name refuses no field of an SDK's envelope",
  (operation) => {
    for (const { path } of objectsOf(operation)) {
      const many = Object.fromEntries(Array.from({ length: 300 }, (_, index) => [`new${index}`, 1]))
      expect(review(operation, path, { scope: 'a', rateLimitDay: 1, ...many }, true)).toContain(
        'rateLimitDay',
      )
    }
  },
)
