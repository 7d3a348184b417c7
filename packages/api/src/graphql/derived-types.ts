import type { EnumRef, ObjectRef } from '@pothos/core'
import { inputName } from '../openapi/components.ts'
import { type JsonSchema, withoutNull } from '../schemas/json-schema.ts'
import type { Builder } from './builder.ts'

export type Row = Record<string, unknown>

type Types = Builder['$inferSchemaTypes']
type Leaf = 'String' | 'Int' | 'Long' | 'Float' | 'Boolean' | 'DateTime' | 'JSON' | EnumRef<Types, string>
export type RowRef<Shape = Row> = ObjectRef<Types, Shape>

/**
 * Pothos checks a resolver against its field's type at compile time. These types are known only at run time,
 * so to the compiler they are all the one that takes any value.
 */
type Unchecked = 'JSON'
const unchecked = (type: unknown) => type as Unchecked

export interface InputOptions {
  type: Unchecked
  required: boolean
  description?: string
  defaultValue?: unknown
}

/** An enum is named where it is first met. A new field must not rename one that queries already use. */
const RELEASED_ENUM_NAMES = new Map([
  ['LimitOwner', 'LoggedQuotaOwner'],
  ['SdkLogLeasedSettledItem', 'ValidationBatchSettledItem'],
])
const NAME = /^(?!__|true$|false$|null$)[A-Za-z_]\w*$/
const MAX_INT = 2 ** 31 - 1

/** `client.create` is `clientCreate`, and the contract's `project_env` is `projectEnv`. */
export function camelCase(name: string): string {
  return name.replace(/[._](\w)/g, (_, letter) => letter.toUpperCase())
}

export function pascalCase(name: string): string {
  return name.replace(/(?:^|[._])(\w)/g, (_, letter) => letter.toUpperCase())
}

/** Makes GraphQL types from operations' schemas. A part without an id is named after the place where it is first met. */
export class DerivedTypes {
  readonly #builder: Builder
  readonly #objects = new Map<string, RowRef>()
  readonly #inputs = new Map<string, object>()
  readonly #enums = new Map<string, Leaf>()

  constructor(builder: Builder) {
    this.#builder = builder
  }

  /** From now on, `ref` stands for every output with this id. */
  adopt<Shape>(id: string, ref: RowRef<Shape>): void {
    this.#objects.set(id, ref as unknown as RowRef)
  }

  output(source: JsonSchema, place: string): Unchecked {
    const { schema } = withoutNull(source)
    if (isPlainList(schema)) return unchecked([this.output(schema.items, singular(place))])
    return unchecked(isRecord(schema) ? this.object(schema, place) : this.#leaf(schema, place))
  }

  object(schema: JsonSchema, place: string): RowRef {
    const name = schema.title ?? place
    let ref = this.#objects.get(name)
    if (!ref) {
      ref = this.#builder.objectRef<Row>(name).implement({ description: schema.title && schema.description })
      this.#objects.set(name, ref)
      this.expose(ref, schema)
    }
    return ref
  }

  /** Gives `ref` a field for each of the schema's, but for those that are written by hand. */
  expose<Shape>(
    ref: RowRef<Shape>,
    { properties = {}, required = [] }: JsonSchema,
    except: string[] = [],
  ): void {
    for (const [name, schema] of Object.entries(properties)) {
      if (except.includes(name)) continue
      const type = this.output(schema, ref.name.replace(/Result$/, '') + pascalCase(name))
      const nullable = !required.includes(name) || allowsNull(schema)
      this.#builder.objectField(ref, camelCase(name), (t) =>
        t.field({
          type,
          nullable,
          description: schema.description,
          resolve: (row) => (row as Row)[name],
        }),
      )
    }
  }

  input(source: JsonSchema, place: string): Unchecked {
    const { schema } = withoutNull(source)
    if (isPlainList(schema)) return unchecked([this.input(schema.items, singular(place))])
    if (!isRecord(schema)) return unchecked(this.#leaf(schema, place))
    const name = inputName(schema.title ?? place)
    let ref = this.#inputs.get(name)
    if (!ref) {
      const fields = Object.entries(this.inputFields(schema, schema.title ?? place))
      ref = this.#builder.inputType(name, {
        fields: (t) => Object.fromEntries(fields.map(([field, options]) => [field, t.field(options)])),
      })
      this.#inputs.set(name, ref)
    }
    return unchecked(ref)
  }

  inputFields({ properties = {}, required = [] }: JsonSchema, place: string): Record<string, InputOptions> {
    const fields = Object.entries(properties).map(([name, schema]): [string, InputOptions] => [
      name,
      {
        type: this.input(schema, place + pascalCase(name)),
        required: required.includes(name) && !allowsNull(schema),
        description: schema.description,
        defaultValue: typeof schema.default === 'object' ? undefined : schema.default,
      },
    ])
    return Object.fromEntries(fields)
  }

  #leaf(schema: JsonSchema, place: string): Leaf {
    const { type, format, maximum = Number.POSITIVE_INFINITY } = schema
    if (type === 'string')
      return this.#enum(schema, place) ?? (format === 'date-time' ? 'DateTime' : 'String')
    if (type === 'integer') return maximum <= MAX_INT ? 'Int' : 'Long'
    if (type === 'number') return 'Float'
    return type === 'boolean' ? 'Boolean' : 'JSON'
  }

  /** Enums with the same values are one type, so that a value that was read can be sent back. */
  #enum({ enum: choices, title }: JsonSchema, place: string): Leaf | undefined {
    const values = choices?.map(String)
    if (!values?.every((value) => NAME.test(value))) return undefined
    const key = values.toSorted().join()
    const name = RELEASED_ENUM_NAMES.get(title ?? place) ?? title ?? place
    if (!this.#enums.has(key)) this.#enums.set(key, this.#builder.enumType(name, { values }))
    return this.#enums.get(key)
  }
}

/** What GraphQL cannot describe, such as a map or a union, travels as JSON. */
function isRecord({ properties = {}, additionalProperties }: JsonSchema): boolean {
  const names = Object.keys(properties)
  return names.length > 0 && !additionalProperties && names.every((name) => NAME.test(name))
}

function isPlainList(schema: JsonSchema): schema is JsonSchema & { items: JsonSchema } {
  return schema.type === 'array' && typeof schema.items === 'object' && !allowsNull(schema.items)
}

function allowsNull(schema: JsonSchema): boolean {
  return withoutNull(schema).nullable || !(schema.type ?? schema.anyOf ?? schema.oneOf)
}

function singular(place: string): string {
  return /[^su]s$/.test(place) && !place.endsWith('ies') ? place.slice(0, -1) : `${place}Item`
}
