import {
  type DocumentNode,
  type GraphQLSchema,
  isAbstractType,
  isInterfaceType,
  isObjectType,
  separateOperations,
  TypeInfo,
  visit,
  visitWithTypeInfo,
} from 'graphql'

/** Scopes by field, as in `{ 'Mutation.deleteOrder': ['admin'] }`. */
export type FieldScopes = Readonly<Record<string, readonly string[]>>

/** A misspelt field would be left open. */
export function assertFieldsExist(schema: GraphQLSchema, fields: FieldScopes): void {
  for (const coordinate of Object.keys(fields)) {
    const [typeName = '', fieldName = '', extra] = coordinate.split('.')
    const type = schema.getType(typeName)
    const hasFields = isObjectType(type) || isInterfaceType(type)
    if (!hasFields || !type.getFields()[fieldName] || extra !== undefined) {
      throw new TypeError(`requireScope names "${coordinate}", which is not a Type.field of the schema.`)
    }
  }
}

/** The scopes of every field that the operation could resolve, through fragments and interfaces too. */
export function scopesNeeded(
  {
    schema,
    document,
    operationName,
  }: { schema: GraphQLSchema; document: DocumentNode; operationName?: string | null },
  fields: FieldScopes,
): string[] {
  const needed = new Set<string>()
  const types = new TypeInfo(schema)
  const operation = (operationName && separateOperations(document)[operationName]) || document
  const visitor = visitWithTypeInfo(types, {
    Field({ name }) {
      const parent = types.getParentType()
      if (!parent) return
      const objects = isAbstractType(parent) ? schema.getPossibleTypes(parent) : [parent]
      for (const type of objects.flatMap((object) => [object, ...object.getInterfaces()])) {
        for (const scope of fields[`${type.name}.${name.value}`] ?? []) needed.add(scope)
      }
    },
  })
  visit(operation, visitor)
  return [...needed]
}
