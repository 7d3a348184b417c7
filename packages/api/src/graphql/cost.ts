import { PlatformError } from '@apikee/core'
import {
  type DocumentNode,
  type FieldNode,
  type GraphQLField,
  type GraphQLNamedType,
  type GraphQLSchema,
  getNamedType,
  getNullableType,
  getOperationAST,
  isLeafType,
  isListType,
  isObjectType,
  Kind,
  type SelectionSetNode,
  valueFromASTUntyped,
} from 'graphql'
import { fragmentsOf } from './parse.ts'
import { variablesOf } from './variables.ts'

export const MAX_COST = 100_000
/** A field that runs an operation costs this much, and an object in the answer costs 1. */
export const OPERATION_COST = 200
/** For a list without pages. What it really holds is charged again while the query runs. */
const ASSUMED_LENGTH = 5

export function tooCostly(): PlatformError {
  const message = `The query is over the cost limit of ${MAX_COST}. Ask for smaller pages or fewer nested lists.`
  return new PlatformError('TOO_LARGE', message)
}

export interface Execution {
  schema: GraphQLSchema
  document: DocumentNode
  operationName?: string | null
  variableValues?: Record<string, unknown> | null
}

/** What a valid query costs when each of its pages is full. */
export function estimateCost(execution: Execution): number {
  const { schema, document, operationName } = execution
  const operation = getOperationAST(document, operationName)
  if (!operation) return 0
  const fragments = fragmentsOf(document)
  const variables = variablesOf(execution)

  function pageSize(field: GraphQLField<unknown, unknown>, node: FieldNode): number | undefined {
    const argument = field.args.find(({ name }) => name === 'first' || name === 'limit')
    const given = node.arguments?.find(({ name }) => name.value === argument?.name)
    const size = (given && valueFromASTUntyped(given.value, variables)) ?? argument?.defaultValue
    // A size out of range is the operation's to refuse, by name.
    return typeof size === 'number' ? Math.min(Math.max(size, 1), 100) : undefined
  }

  function costOf(
    set: SelectionSetNode | undefined,
    parent: GraphQLNamedType | null | undefined,
    size?: number,
  ): number {
    let total = 0
    for (const node of set?.selections ?? []) {
      if (node.kind !== Kind.FIELD) {
        const inner = node.kind === Kind.INLINE_FRAGMENT ? node : fragments.get(node.name.value)
        total += costOf(inner?.selectionSet, parent, size)
        continue
      }
      const field = isObjectType(parent) ? parent.getFields()[node.name.value] : undefined
      if (!field) continue
      if (field.extensions.runsOperation) total += OPERATION_COST
      const type = getNamedType(field.type)
      if (isLeafType(type)) continue
      const length = isListType(getNullableType(field.type)) ? (size ?? ASSUMED_LENGTH) : 1
      total += length * (1 + costOf(node.selectionSet, type, pageSize(field, node)))
    }
    return total
  }
  return costOf(operation.selectionSet, schema.getRootType(operation.operation))
}
