import { type JsonSchema, mapChildren, type Side } from '../schemas/json-schema.ts'

/** Collects the named parts of schemas, so that generated clients get one type for each. */
export class Components {
  readonly #named = new Map<string, JsonSchema>()

  /** The schema, with a reference in place of each named part. */
  refer(schema: JsonSchema, side: Side): JsonSchema {
    const flat = mapChildren(schema, (child) => this.refer(child, side))
    if (!flat.title) return flat
    // These belong to the place of use.
    const { title, description, default: fallback, ...shared } = flat
    // An object is read with defaults and written without, so each side has its own.
    const name = side === 'input' && shared.properties ? inputName(title) : title
    if (!this.#named.has(name)) this.#named.set(name, shared)
    return { $ref: `#/components/schemas/${name}`, description, default: fallback }
  }

  schemas(): Record<string, JsonSchema> {
    return Object.fromEntries([...this.#named].sort(([a], [b]) => a.localeCompare(b, 'en')))
  }
}

export function inputName(title: string): string {
  return title.endsWith('Input') ? title : `${title}Input`
}
