import { INEXACT, isInexact } from '@apikee/protocol/exact-numbers'
import SchemaBuilder from '@pothos/core'
import { GraphQLError, Kind, valueFromASTUntyped, visit } from 'graphql'
import type { GraphContext } from './context.ts'

interface Types {
  Context: { graph: GraphContext }
  DefaultFieldNullability: false
  Scalars: {
    DateTime: { Input: string; Output: string }
    Long: { Input: number; Output: number }
    JSON: { Input: unknown; Output: unknown }
  }
}

const markNumber = ({ value }: { value: string }) =>
  isInexact(value) ? { kind: Kind.FLOAT, value: INEXACT } : undefined
/** What `markInexact` does for variables, for numbers in the query's text. */
const MARK_INEXACT = { IntValue: markNumber, FloatValue: markNumber }

export type Builder = InstanceType<typeof SchemaBuilder<Types>>

/** The scalars only carry values. The operations check them, so that every transport refuses in the same words. */
export function createBuilder(): Builder {
  const builder = new SchemaBuilder<Types>({ defaultFieldNullability: false })
  builder.scalarType('DateTime', {
    description: 'ISO 8601 with an offset, such as `2027-12-31T23:59:59Z`.',
    serialize: (value) => value,
    parseValue(value) {
      if (typeof value !== 'string') throw new GraphQLError('A DateTime is a string.')
      return value
    },
  })
  builder.scalarType('Long', {
    description: 'A whole number of up to 53 bits, sent as a JSON number.',
    serialize: (value) => value,
    parseValue(value) {
      if (typeof value !== 'number') throw new GraphQLError('A Long is a number.')
      return value
    },
  })
  builder.scalarType('JSON', {
    description: 'Any JSON value.',
    serialize: (value) => value,
    parseValue: (value) => value,
    parseLiteral: (node, variables) => plainCopy(valueFromASTUntyped(visit(node, MARK_INEXACT), variables)),
  })
  builder.queryType({})
  builder.mutationType({})
  return builder
}

/** The parser's objects have no prototype, which Drizzle cannot store. */
function plainCopy(value: unknown): unknown {
  try {
    return structuredClone(value)
  } catch (error) {
    if (!(error instanceof RangeError)) throw error
    // A variable inside it is deeper than the stack. The operation refuses that, and names the limit.
    return value
  }
}
