import { answerTooLarge, PlatformError, Tally } from '@apikee/core'
import {
  defaultFieldResolver,
  type ExecutionResult,
  type FieldNode,
  GraphQLError,
  type GraphQLFieldResolver,
  type GraphQLResolveInfo,
  type GraphQLSchema,
  getNamedType,
  isLeafType,
  isNonNullType,
  isObjectType,
  Kind,
  type SelectionSetNode,
} from 'graphql'
import { MAX_COST, tooCostly } from './cost.ts'

const MAX_VALUES = 300_000
const MAX_ERRORS = 1000

/** Fails the fields that are left once a limit is passed. It has a path, so the executor makes no copy of it. */
const STOP = new GraphQLError('A limit was passed.', { path: [] })

type Resolver = GraphQLFieldResolver<unknown, { graph?: { meter: Meter } }>
type ResponseKey = string | number

/**
 * Counts an answer while it is made, and stops it at the first limit. An object is paid for, with the fields
 * that are selected on it, before any of them is resolved: so little is left to unwind.
 */
export class Meter {
  readonly #onOver: (refusal: PlatformError) => void
  readonly #size = new Tally()
  readonly #selected = new WeakMap<readonly FieldNode[], { count: number; bytes: number }>()
  /** By root field: the outputs of the mutations that were made. */
  readonly #committed = new Map<ResponseKey, unknown>()
  /** The root fields that were stopped. */
  readonly #stopped = new Set<ResponseKey>()
  #cost = 0
  #values = 0
  #errors = 0
  #refusal: PlatformError | undefined

  constructor(onOver: (refusal: PlatformError) => void) {
    this.#onOver = onOver
  }

  spend(cost: number, bytes = 0): void {
    this.#cost += cost
    if (this.#cost > MAX_COST) this.#refuse(tooCostly)
    if (!this.#size.addBytes(bytes)) this.#refuse(answerTooLarge)
    if (this.#refusal) throw STOP
  }

  resolve(resolver: () => unknown, info: GraphQLResolveInfo, isLeaf: boolean): unknown {
    try {
      if (this.#refusal && !isLeaf) throw STOP
      const value = resolver()
      if (!(value instanceof Promise)) return this.#count(value, info, isLeaf)
      // A field that waits holds memory meanwhile.
      this.#cost++
      return value.then((late) => this.#count(late, info, isLeaf)).catch((error) => this.#fail(error, info))
    } catch (error) {
      return this.#fail(error, info)
    }
  }

  /** A query past a limit is refused whole. In a mutation, the root fields that were complete stand. */
  finish({ data, errors = [] }: ExecutionResult, isMutation: boolean): ExecutionResult {
    const refusal = this.#refusal
    if (refusal && !isMutation) throw refusal
    const reported = errors.filter((error) => error !== STOP)
    for (const key of this.#stopped) {
      if (data) data[key] = null
      reported.push(new GraphQLError(`${refusal?.message}`, { path: [key], originalError: refusal }))
    }
    // Whatever nulled the field, its change is made, and its output may hold a key that is shown only once.
    const lost = [...this.#committed].filter(([key]) => data?.[key] == null)
    return {
      ...(reported.length > 0 && { errors: reported }),
      data,
      ...(lost.length > 0 && { extensions: { committed: Object.fromEntries(lost) } }),
    }
  }

  #count(value: unknown, info: GraphQLResolveInfo, isLeaf: boolean): unknown {
    if (!info.path.prev && info.operation.operation === 'mutation') this.#committed.set(info.path.key, value)
    if (value == null) return value
    const length = Array.isArray(value) ? value.length : undefined
    if (isLeaf) {
      this.#values += length ?? 0
      if (!this.#refusal && !this.#size.add(value)) this.#refuse(answerTooLarge)
    } else {
      const { count, bytes } = this.#selectedOn(info)
      this.#values += (length ?? 1) * count
      this.spend(length ?? 1, (length ?? 1) * bytes)
    }
    if (this.#values > MAX_VALUES) this.#refuse(() => tooMany(`${MAX_VALUES} values`))
    if (this.#cost > MAX_COST) this.#refuse(tooCostly)
    if (!this.#refusal) return value
    if (!isLeaf) throw STOP
    // A leaf is cheaper to finish than to fail, and is never sent.
    this.#stopped.add(rootOf(info))
    return value
  }

  #selectedOn({ fieldNodes, fragments }: GraphQLResolveInfo): { count: number; bytes: number } {
    const known = this.#selected.get(fieldNodes)
    if (known) return known
    const keysOf = (set: SelectionSetNode | undefined): string[] =>
      (set?.selections ?? []).flatMap((node) => {
        if (node.kind === Kind.FIELD) return (node.alias ?? node.name).value
        return keysOf((node.kind === Kind.INLINE_FRAGMENT ? node : fragments[node.name.value])?.selectionSet)
      })
    const keys = [...new Set(fieldNodes.flatMap((node) => keysOf(node.selectionSet)))]
    const selected = { count: keys.length, bytes: keys.join().length }
    this.#selected.set(fieldNodes, selected)
    return selected
  }

  #fail(error: unknown, info: GraphQLResolveInfo): null | Promise<never> {
    if (++this.#errors > MAX_ERRORS) this.#refuse(() => tooMany(`${MAX_ERRORS} errors`))
    if (!this.#refusal) throw error
    this.#stopped.add(rootOf(info))
    // After a throw the executor drops the promises of a list's earlier items, whose rejections end the process.
    return isNonNullType(info.returnType) ? Promise.reject(STOP) : null
  }

  #refuse(refusal: () => PlatformError): void {
    this.#refusal ??= refusal()
    this.#onOver(this.#refusal)
  }
}

function rootOf({ path }: GraphQLResolveInfo): ResponseKey {
  let root = path
  while (root.prev) root = root.prev
  return root.key
}

function tooMany(what: string): PlatformError {
  const message = `The answer is over the limit of ${what}. Ask for smaller pages or fewer fields.`
  return new PlatformError('TOO_LARGE', message)
}

/** Every schema in the process shares the types of introspection, which must be wrapped only once. */
const metered = new WeakSet<object>()

/** Passes each field through its request's meter. Those of introspection too, which anyone may ask for. */
export function meterFields(schema: GraphQLSchema): GraphQLSchema {
  for (const type of Object.values(schema.getTypeMap())) {
    if (!isObjectType(type) || metered.has(type)) continue
    metered.add(type)
    for (const field of Object.values(type.getFields())) {
      const resolve: Resolver = field.resolve ?? defaultFieldResolver
      const isLeaf = isLeafType(getNamedType(field.type))
      field.resolve = ((parent, args, context, info) => {
        const run = (): unknown => resolve(parent, args, context, info)
        return context?.graph ? context.graph.meter.resolve(run, info, isLeaf) : run()
      }) satisfies Resolver
    }
  }
  return schema
}
