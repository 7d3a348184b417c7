import { type InputOf, invalidField, type Operation, type OperationName, registry } from '@apikee/core'
import { schemaOf } from '../schemas/json-schema.ts'
import type { Builder } from './builder.ts'
import { Connections, type Page, readPage } from './connections.ts'
import type { GraphContext } from './context.ts'
import { type DerivedTypes, type InputOptions, pascalCase, type Row, type RowRef } from './derived-types.ts'
import { argumentsOf, withoutNulls } from './operation-fields.ts'

interface Relation<Parent, Name extends OperationName> {
  description: string
  operation: Name
  /** The input fields that the parent decides. The operation's other fields become the field's arguments. */
  bind: { [Field in keyof InputOf<Name>]?: (parent: Parent, graph: GraphContext) => unknown }
}

const PAGING = ['page', 'limit', 'cursor']

/** Adds the fields that lead from an entity to an operation about it, such as from a client to its log. */
export class Relations {
  readonly #builder: Builder
  readonly #types: DerivedTypes
  readonly #connections: Connections

  constructor(builder: Builder, types: DerivedTypes) {
    this.#builder = builder
    this.#types = types
    this.#connections = new Connections(builder)
  }

  /** A field that answers as the operation does. */
  answer<Parent, Name extends OperationName>(
    owner: RowRef<Parent>,
    name: string,
    relation: Relation<Parent, Name>,
  ): void {
    const operation: Operation = registry[relation.operation]
    const type = this.#types.output(schemaOf(operation, 'output'), `${pascalCase(operation.name)}Result`)
    const args = this.#arguments(operation, Object.keys(relation.bind))
    this.#builder.objectField(owner, name, (t) =>
      t.field({
        type,
        args: argumentsOf(t, args),
        description: relation.description,
        extensions: { runsOperation: true },
        resolve: async (parent, given, { graph }) =>
          graph.perform(operation, { ...withoutNulls(given), ...(await bound(relation, parent, graph)) }),
      }),
    )
  }

  /** A Relay connection over a list operation. */
  connection<Parent, Name extends OperationName>(
    owner: RowRef<Parent> | 'Query',
    name: string,
    relation: Relation<Parent, Name>,
  ): void {
    const operation: Operation = registry[relation.operation]
    const { data } = schemaOf(operation, 'output').properties ?? {}
    const type = this.#connections.of(
      this.#types.object(data?.items ?? {}, `${pascalCase(operation.name)}Item`),
    )
    const filters = this.#arguments(operation, [...Object.keys(relation.bind), ...PAGING])
    const field = (t: FieldBuilder) =>
      t.field({
        type,
        args: {
          first: t.arg.int({ defaultValue: 10, description: 'At most 100.' }),
          after: t.arg.string({ description: 'The `endCursor` of the page before.' }),
          ...argumentsOf(t, filters),
        },
        description: relation.description,
        extensions: { runsOperation: true },
        async resolve(parent, { first, after, ...given }, { graph }): Promise<Page> {
          const size = first ?? 10
          if (size < 1 || size > 100) throw invalidField('first', 'must be between 1 and 100')
          const input = { ...withoutNulls(given), ...(await bound(relation, parent as Parent, graph)) }
          return readPage(graph, operation, input, size, after ?? undefined)
        },
      })
    if (owner === 'Query') this.#builder.queryField(name, (t) => field(t as unknown as FieldBuilder))
    else this.#builder.objectField(owner as unknown as RowRef, name, field)
  }

  #arguments(operation: Operation, except: string[]): Record<string, InputOptions> {
    const fields = this.#types.inputFields(schemaOf(operation, 'input'), pascalCase(operation.name))
    return Object.fromEntries(Object.entries(fields).filter(([field]) => !except.includes(field)))
  }
}

type FieldBuilder = PothosSchemaTypes.ObjectFieldBuilder<Builder['$inferSchemaTypes'], Row>

async function bound<Parent, Name extends OperationName>(
  { bind }: Relation<Parent, Name>,
  parent: Parent,
  graph: GraphContext,
): Promise<Row> {
  const input: Row = {}
  for (const [field, read] of Object.entries<((parent: Parent, graph: GraphContext) => unknown) | undefined>(
    bind,
  )) {
    input[field] = await read?.(parent, graph)
  }
  return input
}
