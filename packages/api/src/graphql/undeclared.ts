import { invalidField } from '@apikee/core'
import { getOperationAST } from 'graphql'
import type { Plugin } from 'graphql-yoga'
import { meantBy, suggest } from '../fields/resemblance.ts'
import { restrictionNamed, restricts } from '../fields/restrictions.ts'
import { nameAt } from '../fields/review.ts'
import type { Caller } from '../http/caller.ts'

const UNDEFINED = /(?:Field|Unknown argument) "(\w+)" (?:is not defined by type|on field)/

/** GraphQL's refusal of an unknown field, with the place of the restriction that it names. */
export function withAdvice(message: string): string {
  const restriction = restrictionNamed(UNDEFINED.exec(message)?.[1] ?? '')
  return restriction ? `${message} Note that ${restriction.elsewhere}.` : message
}

/** GraphQL refuses unknown fields by itself, but drops a variable that the operation does not declare. */
export const reviewVariables: Plugin<{ caller: Caller }> = {
  onExecute({ args: { document, operationName, variableValues, contextValue } }) {
    const { fields } = contextValue.caller
    const operation = getOperationAST(document, operationName)
    const given: Record<string, unknown> = variableValues ?? {}
    const declared = operation?.variableDefinitions?.map(({ variable }) => variable.name.value) ?? []
    const unfilled = declared.filter((name) => given[name] === undefined).slice(0, 100)
    // A program may keep one set of variables for all its queries, or send a whole thing that it read.
    const mayRestrict =
      operation?.operation === 'mutation' && document.definitions.length === 1 && !given.createdAt

    for (const [name, value] of Object.entries(given)) {
      if (declared.includes(name)) continue
      fields.count(name)
      const field = nameAt(['variables'], name)
      const meant = meantBy(name, unfilled)
      if (meant.length > 0) throw invalidField(field, suggest(meant))
      const restriction = mayRestrict && restrictionNamed(name)
      if (restriction && restricts(restriction, value)) {
        throw invalidField(field, 'would restrict nothing: the mutation does not declare it')
      }
      fields.ignore(field)
    }
  },
}
