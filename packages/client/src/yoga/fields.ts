// Types only: graphql's own helpers throw when a bundler has loaded its ESM and CommonJS builds side by side.
import type { ExecutionArgs, GraphQLField, GraphQLSchema, SelectionSetNode } from 'graphql'

/** Scopes by field, as in `{ 'Mutation.deleteOrder': ['admin'] }`. */
export type FieldScopes = Readonly<Record<string, readonly string[]>>

/** A misspelt field would be left open. */
export function assertFieldsExist(schema: GraphQLSchema, fields: FieldScopes): void {
  for (const coordinate of Object.keys(fields)) {
    const [typeName = '', fieldName = '', extra] = coordinate.split('.')
    if (!fieldOf(schema, typeName, fieldName) || extra !== undefined) {
      throw new TypeError(`requireScope names "${coordinate}", which is not a Type.field of the schema.`)
    }
  }
}

/** The scopes of every field that the operation could resolve, through fragments and interfaces too. */
export function scopesNeeded(
  { schema, document, operationName }: ExecutionArgs,
  fields: FieldScopes,
): string[] {
  const needed = new Set<string>()
  const unvisited = new Map(
    document.definitions.flatMap((node) =>
      node.kind === 'FragmentDefinition' ? [[node.name.value, node]] : [],
    ),
  )

  function walk(typeName: string, set: SelectionSetNode | undefined): void {
    for (const node of set?.selections ?? []) {
      if (node.kind === 'InlineFragment') walk(node.typeCondition?.name.value ?? typeName, node.selectionSet)
      else if (node.kind === 'FragmentSpread') {
        const fragment = unvisited.get(node.name.value)
        unvisited.delete(node.name.value)
        if (fragment) walk(fragment.typeCondition.name.value, fragment.selectionSet)
      } else {
        for (const name of relatives(schema, typeName)) {
          for (const scope of fields[`${name}.${node.name.value}`] ?? []) needed.add(scope)
        }
        const type = fieldOf(schema, typeName, node.name.value)?.type
        walk(String(type).replace(/[[\]!]/g, ''), node.selectionSet)
      }
    }
  }

  for (const node of document.definitions) {
    if (node.kind !== 'OperationDefinition' || (operationName && node.name?.value !== operationName)) continue
    walk(schema.getRootType(node.operation)?.name ?? '', node.selectionSet)
  }
  return [...needed]
}

function fieldOf(
  schema: GraphQLSchema,
  typeName: string,
  name: string,
): Pick<GraphQLField<unknown, unknown>, 'type'> | undefined {
  const type = schema.getType(typeName)
  return type && 'getInterfaces' in type ? type.getFields()[name] : undefined
}

/** The types whose field a selection on this one may resolve. */
function relatives(schema: GraphQLSchema, typeName: string): string[] {
  const type = schema.getType(typeName)
  if (!type || !('getInterfaces' in type)) return []
  const implementers = 'resolveType' in type ? schema.getImplementations(type).objects : []
  return [type, ...implementers].flatMap((one) => [one, ...one.getInterfaces()]).map(({ name }) => name)
}
