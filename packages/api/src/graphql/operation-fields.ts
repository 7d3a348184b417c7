import { type Operation, operations } from '@apikee/core'
import { describeAccess } from '../openapi/operation.ts'
import { schemaOf } from '../schemas/json-schema.ts'
import type { Builder } from './builder.ts'
import { allowsNull, type DerivedTypes, type InputOptions, pascalCase, type Row } from './derived-types.ts'

/** `client.create` is the field `clientCreate`. */
export function fieldNameOf({ name }: Pick<Operation, 'name'>): string {
  return name.replace(/\.(\w)/, (_, letter) => letter.toUpperCase())
}

/** One root field for each operation. A query takes its input as arguments, a mutation as `input`. */
export function addOperationFields(builder: Builder, types: DerivedTypes): void {
  for (const operation of operations.toSorted((a, b) => a.name.localeCompare(b.name, 'en'))) {
    const place = pascalCase(operation.name)
    const input = schemaOf(operation, 'input')
    const output = schemaOf(operation, 'output')
    const common = {
      type: types.output(output, `${place}Result`),
      description: `${operation.summary}. ${describeAccess(operation)}`,
      extensions: { runsOperation: true },
    }
    if (operation.kind === 'query') {
      const args = types.inputFields(input, place)
      builder.queryField(fieldNameOf(operation), (t) =>
        t.field({
          ...common,
          nullable: allowsNull(output),
          args: argumentsOf(t, args),
          resolve: (_root, given, { graph }) => graph.perform(operation, withoutNulls(given)),
        }),
      )
      continue
    }
    const takesInput = Object.keys(input.properties ?? {}).length > 0
    const args = takesInput
      ? { input: { type: types.input(input, place), required: !!input.required?.length } }
      : undefined
    builder.mutationField(fieldNameOf(operation), (t) =>
      t.field({
        ...common,
        // Were it not, a failure would wipe the answers of earlier mutations, and with them keys that are shown once.
        nullable: true,
        args: argumentsOf(t, args ?? {}),
        resolve: (_root, given, { graph }) => graph.perform(operation, given.input),
      }),
    )
  }
}

export function argumentsOf<Argument>(
  t: { arg(options: InputOptions): Argument },
  args: Record<string, InputOptions>,
): Record<string, Argument> {
  return Object.fromEntries(Object.entries(args).map(([name, options]) => [name, t.arg(options)]))
}

/** A filter whose variable is null is no filter. */
export function withoutNulls(args: object): Row {
  return Object.fromEntries(Object.entries(args).filter(([, value]) => value != null))
}
