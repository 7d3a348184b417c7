import { type Call, type Context, type Operation, type OutputOf, PlatformError, registry } from '@apikee/core'
import { isObject } from '@apikee/protocol/json'
import {
  checkClientLimits,
  checkKey,
  checkLimitsInForce,
  checkRotation,
  fieldOf,
  type Key,
  type Template,
} from './edits.ts'
import {
  checkDefault,
  checkEnvironment,
  checkProject,
  type Environment,
  type Project,
  rowsOf,
} from './environment-edits.ts'
import type { Row } from './walk.ts'

/** One call. `sent` is its input as it came, and `input` what the operation reads of that. */
interface Change {
  context: Context
  sent: Row
  input: Row
  apply(input?: Row): Promise<unknown>
}

type Client = OutputOf<'client.update'>
type Reader = `${'key' | 'client' | 'template' | 'environment' | 'project'}.get`

const KEY_REPORTS = ['status', 'revokedAt', 'blockedUntil']
const reportsKey = (sent: Row): boolean => KEY_REPORTS.some((name) => sent[name])
const reportsLimits = (sent: Row): boolean => Boolean(sent.template || sent.rateLimits)

const CONFIRMATIONS: Record<string, (change: Change) => Promise<unknown>> = {
  'key.create'({ context, sent, apply }) {
    checkKey(sent, undefined, context.now, '')
    return apply()
  },
  async 'key.update'(change) {
    const { context, sent, input, apply } = change
    const stored = reportsKey(sent) && (await read(context, 'key.get', input))
    if (stored) checkKey(sent, stored, context.now, '')
    return withLimitsInForce(change, 'key.get', apply)
  },
  async 'key.rotate'({ context, sent, input, apply }) {
    const reports = reportsKey(sent) || sent.scopes || sent.limits || sent.notBefore || sent.enabled === false
    const old = reports && (await read(context, 'key.get', input))
    if (old) checkRotation(sent, old, context.now)
    return apply()
  },
  'client.create': (change) => createClients(change, [change.sent], () => ''),
  'client.createMany': (change) =>
    createClients(change, change.sent.clients as Row[], (index) => `clients.${index}.`),
  'client.update': (change) => withLimitsInForce(change, 'client.get', () => updateClient(change)),
  'template.create': saveTemplate,
  'template.update': saveTemplate,
  'environment.create': async ({ sent, apply }) => {
    const made = (await apply()) as Environment
    checkEnvironment(sent, [made], '')
    return made
  },
  async 'environment.update'({ context, sent, input, apply }) {
    const before = await read(context, 'environment.get', input)
    const after = (await apply()) as Environment
    checkEnvironment(sent, [before ?? after, after], '')
    return after
  },
  async 'project.create'({ sent, apply }) {
    const made = (await apply()) as Project
    checkProject(sent, [made])
    return made
  },
  async 'project.update'({ context, sent, input, apply }) {
    const before = await read(context, 'project.get', input)
    const after = (await apply()) as Project
    checkProject(sent, before ? [before, after] : [after])
    return after
  },
}

/** Refuses a change, and undoes it, if a field that only reports asks for a restriction that it does not bring. */
export function confirmationOf({ name }: Operation, sent: unknown): Call['around'] {
  const confirm = CONFIRMATIONS[name]
  if (!confirm || !isObject(sent)) return undefined
  return (context, input, handle) =>
    confirm({ context, sent, input: input as Row, apply: (changed) => handle(changed ?? input) })
}

/** What is not found is left to the change itself, which creates it or says so. */
async function read<Name extends Reader>(
  context: Context,
  name: Name,
  input: Row,
): Promise<OutputOf<Name> | undefined> {
  const reader: Operation = registry[name]
  try {
    return reader.output.parse(await reader.handler(context, reader.input.parse(input))) as OutputOf<Name>
  } catch (error) {
    if (error instanceof PlatformError && error.code === 'NOT_FOUND') return undefined
    throw error
  }
}

async function withLimitsInForce(
  { context, sent, input }: Change,
  reader: 'key.get' | 'client.get',
  apply: () => Promise<unknown>,
): Promise<unknown> {
  if (rowsOf(sent.limitsInForce).length === 0) return apply()
  const before = await read(context, reader, input)
  const output = await apply()
  checkLimitsInForce(sent, [before, await read(context, reader, input)], context.now)
  return output
}

async function templateOf(context: Context, templateId: unknown): Promise<Template | undefined> {
  return templateId ? read(context, 'template.get', { templateId }) : undefined
}

async function createClients(
  { context, apply }: Change,
  items: Row[],
  placeOf: (index: number) => string,
): Promise<unknown> {
  const output = await apply()
  const templates = new Map<unknown, Template | undefined>()
  for (const [index, sent] of items.entries()) {
    const at = placeOf(index)
    for (const [place, key] of rowsOf(sent.keys)) checkKey(key, undefined, context.now, `${at}keys.${place}.`)
    const { templateId } = sent
    // A copy that was given another template still reports the original's.
    const isMovedCopy = templateId && sent.createdAt && fieldOf(sent, 'template', 'id') !== templateId
    if (!reportsLimits(sent) || isMovedCopy) continue
    if (!templates.has(templateId)) templates.set(templateId, await templateOf(context, templateId))
    checkClientLimits(sent, [templates.get(templateId)], at)
  }
  return output
}

async function updateClient({ context, sent, input, apply }: Change): Promise<unknown> {
  const keys = rowsOf(sent.keys).filter(([, key]) => reportsKey(key))
  const before = (keys.length > 0 || reportsLimits(sent)) && (await read(context, 'client.get', input))
  if (!before) return apply()

  const shown = new Map<unknown, Key>(before.keys.map((key) => [key.id, key]))
  const revoked = new Set<number>()
  for (const [index, key] of keys) {
    const ref = { keyId: key.id, clientId: before.id }
    const stored = key.id ? (shown.get(key.id) ?? (await read(context, 'key.get', ref))) : undefined
    checkKey(key, stored, context.now, `keys.${index}.`)
    // Revoked since the client was read, which must not keep the rest from being saved.
    if (stored?.revokedAt && key.createdAt) revoked.add(index)
  }
  const live = (input.keys as Row[] | undefined)?.filter((_, index) => !revoked.has(index))
  const after = (await apply({ ...input, keys: live })) as Client
  if (reportsLimits(sent))
    checkClientLimits(sent, [before.template, await templateOf(context, after.templateId)], '', before)
  return after
}

async function saveTemplate({ context, sent, input, apply }: Change): Promise<unknown> {
  const saved = (await apply()) as Template
  const isCopy = input.templateId === undefined && sent.createdAt
  const environment =
    sent.isDefault === true && !isCopy && (await read(context, 'environment.get', { envId: saved.envId }))
  if (environment) checkDefault({ ...sent, id: saved.id }, [environment], '')
  return saved
}
