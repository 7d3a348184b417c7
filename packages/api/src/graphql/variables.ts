import { PlatformError, sizeOf } from '@apikee/core'
import { getOperationAST, getVariableValues, valueFromASTUntyped, visit } from 'graphql'
import type { Execution } from './cost.ts'

/** More than any one body can hold, so only a variable that is used many times reaches it. */
const MAX_BYTES = 16 * 2 ** 20
const SMALL_BYTES = 64 * 1024

/** The variables as they were sent, with the defaults of those that were not. */
export function variablesOf({ document, operationName, variableValues }: Execution): Record<string, unknown> {
  const definitions = getOperationAST(document, operationName)?.variableDefinitions ?? []
  const defaults = definitions.map(({ variable, defaultValue }) => [
    variable.name.value,
    defaultValue && valueFromASTUntyped(defaultValue),
  ])
  return { ...Object.fromEntries(defaults), ...variableValues }
}

/** Refuses variables that would be much work to copy into place, or to find fault with. */
export function checkVariables(execution: Execution): void {
  const { schema, document, operationName, variableValues } = execution
  const variables = variablesOf(execution)
  let bytes = 0
  visit(document, {
    VariableDefinition: () => false,
    Variable({ name }) {
      bytes += sizeOf(variables[name.value], MAX_BYTES)
      if (bytes <= MAX_BYTES) return
      throw new PlatformError(
        'TOO_LARGE',
        `The variables are over the limit of ${MAX_BYTES / 2 ** 20} MiB, with each counted at each use. Send several requests.`,
      )
    },
  })
  if (sizeOf(variableValues, SMALL_BYTES) <= SMALL_BYTES) return
  // The executor reports up to 50 faults, and prints the whole value for each.
  const definitions = getOperationAST(document, operationName)?.variableDefinitions ?? []
  const { errors } = getVariableValues(schema, definitions, variableValues ?? {}, { maxErrors: 1 })
  if (errors) throw errors[0]
}
