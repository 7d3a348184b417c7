import { operations } from '@apikee/core'
import { describeAccess } from '../openapi/operation.ts'
import { schemaOf } from '../schemas/json-schema.ts'
import type { Builder } from './builder.ts'
import { camelCase, type DerivedTypes, type InputOptions, pascalCase, type Row } from './derived-types.ts'

/** One root field for each operation. A query takes its input as arguments, a mutation as `input`. */
export function addOperationFields(builder: Builder, types: DerivedTypes): void {
  for (const operation of operations.toSorted((a, b) => a.name.localeCompare(b.name, 'en'))) {
    const place = pascalCase(operation.name)
    const input = schemaOf(operation, 'input')
    const output = schemaOf(operation, 'output')
    const common = {
      type: types.output(output, `${place}Result`),
      description: `${operation.summary}. ${describeAccess(operation)}`,
      // Were it not, one field's failure would wipe the others' answers, and with them keys that are shown once.
      nullable: true as const,
      extensions: { runsOperation: true },
    }
    if (operation.kind === 'query') {
      const args = types.inputFields(input, place)
      builder.queryField(camelCase(operation.name), (t) =>
        t.field({
          ...common,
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
    builder.mutationField(camelCase(operation.name), (t) =>
      t.field({
        ...common,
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
