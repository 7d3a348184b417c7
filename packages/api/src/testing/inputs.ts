import { randomUUID } from 'node:crypto'
import type { Operation } from '@apikee/core'
import { type JsonSchema, schemaOf, withoutNull } from '../schemas/json-schema.ts'
import { type Ids, PASSWORD, WEBHOOK_URL } from './world.ts'

/** A place in an input, such as `keys.0.id`. */
export interface Place {
  path: string[]
  schema: JsonSchema
}

/** Text that a field's schema does not tell how to make, by the field's name. */
const TEXTS: Record<string, string> = {
  address: '203.0.113.1',
  // A block list, and below that title a file of keys.
  content: '203.0.113.7\nkey,owner\nan-imported-key,acme',
  ip: '203.0.113.7',
  method: 'GET',
  path: '/sample',
  timeZone: 'UTC',
  url: WEBHOOK_URL,
}

/** Optional fields without which an operation is refused all the same. */
const ALSO_NEEDED: Record<string, (wanted: string) => string[]> = {
  'account.changePassword': () => ['currentPassword'],
  'account.delete': () => ['currentPassword'],
  'blockList.import': () => ['file.content'],
  'client.updateMany': () => ['filter.all', 'status', 'dryRun'],
  'fraudAlert.blockAddress': () => ['address'],
  'fraudBlock.create': (wanted) => (wanted.includes('keyId') ? [] : ['address']),
  'key.import': () => ['file.content'],
  'key.revokeMany': () => ['filter.all', 'dryRun'],
  'project.delete': (wanted) => (wanted.includes('replacementTemplateId') ? ['templateId'] : []),
  'project.update': (wanted) => (wanted.includes('envs.0') ? ['envs.0.id'] : []),
  'secondFactor.disable': () => ['currentPassword'],
  'secondFactor.enrol': () => ['currentPassword'],
  'secondFactor.renewRecoveryCodes': () => ['currentPassword'],
  'sso.disconnect': () => ['currentPassword'],
  'team.update': () => ['name'],
}

/** What a bare `id` names, by the list that it is in. The ids of checks are the sender's own invention. */
const ID_IN: Record<string, string | null> = {
  envs: 'envId',
  keys: 'keyId',
  templates: 'templateId',
  checks: null,
  outcomes: null,
  refunds: null,
  settlements: null,
}

const plain = (schema: JsonSchema) => withoutNull(schema).schema
const namesIn = (path: string[]) => path.filter((step) => step !== '0')

export function placesOf(operation: Operation): Place[] {
  function visit(source: JsonSchema, path: string[]): Place[] {
    const schema = plain(source)
    const children = Object.entries(schema.items ? { 0: schema.items } : (schema.properties ?? {}))
    return [{ path, schema }, ...children.flatMap(([step, inner]) => visit(inner, [...path, step]))]
  }
  return visit(schemaOf(operation, 'input'), []).slice(1)
}

/** The line of `Ids` that fills this place, if the place names something. */
export function idKindOf({ path, schema }: Place): string | undefined {
  const [name, list] = namesIn(path).reverse()
  if (schema.type === 'array') return undefined
  // An app invents these. A leased row's key is never refused, only left out: see the leases' tests.
  if (name === 'session' || list === 'rows' || list === 'grants') return undefined
  if (name === 'ids') return 'clientId'
  if (name === 'id' && list in ID_IN) return ID_IN[list] ?? undefined
  return schema.format === 'uuid' || /^(id|projectEnv)$|Ids?$/.test(name)
    ? name.replace(/Ids$/, 'Id')
    : undefined
}

export function idFor(kind: string, ids: Ids): Promise<string> {
  if (!ids[kind]) throw new Error(`The id field "${kind}" is unknown. Add it to testing/world.ts.`)
  return ids[kind]()
}

/** The least that the operation takes, and the places in `wanted`, with the ids of `ids`. */
export async function buildInput(operation: Operation, ids: Ids, wanted: string[][] = []) {
  const dotted = wanted.map((path) => path.join('.'))
  dotted.push(...(ALSO_NEEDED[operation.name]?.(dotted.join()) ?? []))
  const isWanted = (path: string[]) => dotted.some((each) => `${each}.`.startsWith(`${path.join('.')}.`))

  async function build(source: JsonSchema, path: string[]): Promise<unknown> {
    const schema = plain(source)
    const kind = path.length > 0 ? idKindOf({ path, schema }) : undefined
    if (kind) return idFor(kind, ids)
    const name = namesIn(path).at(-1) ?? ''
    if (schema.type === 'string' && ids[name]) return ids[name]()
    if (path.length === 2 && path[0] === 'rows') return [name === 'ids' ? randomUUID() : 0]
    if (schema.items) return [await build(schema.items, [...path, '0'])]
    if (schema.type !== 'object') return sampleOf(schema.anyOf?.[0] ?? schema, name)
    const value = {}
    for (const [field, inner] of Object.entries(schema.properties ?? {})) {
      if (schema.required?.includes(field) || isWanted([...path, field]))
        value[field] = await build(inner, [...path, field])
    }
    return value
  }
  return (await build(schemaOf(operation, 'input'), [])) as object
}

function sampleOf(schema: JsonSchema, name: string): unknown {
  if (schema.enum) return schema.enum[0]
  if (schema.type === 'boolean') return true
  if (schema.type === 'integer' || schema.type === 'number')
    return schema.default ?? Math.max(schema.minimum ?? 1, 1)
  if (schema.format === 'date-time') return new Date(Date.now() + 60_000).toISOString()
  if (schema.format === 'email') return `${randomUUID()}@example.com`
  if (schema.format === 'uuid') return randomUUID()
  if (schema.format === 'password') return PASSWORD
  return TEXTS[name] ?? `s${randomUUID().slice(0, 8)}`.padEnd(schema.minLength ?? 0, 'x')
}

export function withValue(input: object, path: string[], value: unknown): object {
  const copy = structuredClone(input)
  path.slice(0, -1).reduce((part, step) => part[step], copy)[path.at(-1)] = value
  return copy
}
