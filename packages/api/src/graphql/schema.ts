import type { GraphQLSchema } from 'graphql'
import { createBuilder } from './builder.ts'
import { DerivedTypes } from './derived-types.ts'
import { addErrorCodes } from './errors.ts'
import { addOperationFields } from './operation-fields.ts'

export function createSchema(): GraphQLSchema {
  const builder = createBuilder()
  const types = new DerivedTypes(builder)
  addErrorCodes(builder)
  addOperationFields(builder, types)
  return builder.toSchema()
}
