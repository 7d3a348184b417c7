import { issueClientKey, KeyTooLongError } from '@apikee/protocol/client-key'
import { DURATION_FORMS, parseDuration } from '@apikee/protocol/duration'
import { LIMITS } from '@apikee/protocol/limits'
import type { ClientType, IssueKeyRequest } from '@apikee/protocol/messages'
import { cleanText } from '@apikee/protocol/text'
import { ApikeeError } from '../errors.ts'

/** A duration such as `90d`, milliseconds, a moment, or `null` for never. */
export type ExpiresIn = string | number | Date | null

export interface CreateOptions {
  /** None when left out. `*` grants all. */
  scopes?: readonly string[] | undefined
  expiresIn?: ExpiresIn | undefined
  notBefore?: Date | null | undefined
  environment?: string | undefined
  /** JSON that travels in the key. Its holder can read it. */
  meta?: Record<string, unknown> | undefined
  /** Server mode: the name shown on the platform. */
  name?: string | undefined
  /** Server mode, for a tenant that has no client yet. */
  clientType?: ClientType | undefined
  /** Server mode, for a tenant that has no client yet: the template that sets its limits. */
  templateId?: string | undefined
  /** Server mode, for a tenant that has no client yet: the addresses and CIDR blocks it may call from. */
  ipWhitelist?: readonly string[] | undefined
}

export const CREATE_OPTIONS: Record<keyof CreateOptions, true> = {
  scopes: true,
  expiresIn: true,
  notBefore: true,
  environment: true,
  meta: true,
  name: true,
  clientType: true,
  templateId: true,
  ipWhitelist: true,
}

/** A key to be made, checked in the same way in both modes. */
export type Draft = Omit<IssueKeyRequest, 'projectEnv' | 'autoCreateClients'>

export function draftKey(
  tenant: string,
  options: CreateOptions,
  defaultExpiresIn: ExpiresIn,
  now = Date.now(),
): Draft {
  const { scopes = [], environment, meta, notBefore, name, clientType, templateId, ipWhitelist } = options
  if (!isName(tenant)) invalid('The tenant must be a non-empty string without control characters.')
  if (!Array.isArray(scopes) || !scopes.every(isName)) {
    invalid("`scopes` must be an array of non-empty strings, such as ['read'].")
  }
  if (environment !== undefined && !isName(environment)) invalid('`environment` must be a non-empty string.')
  if (ipWhitelist !== undefined && !Array.isArray(ipWhitelist)) invalid('`ipWhitelist` must be an array.')
  if (notBefore != null && !(notBefore instanceof Date && isMoment(notBefore.getTime()))) {
    invalid('`notBefore` must be a valid Date.')
  }
  if (meta != null) checkMeta(meta)

  const expiresAt = expiryOf(options.expiresIn === undefined ? defaultExpiresIn : options.expiresIn, now)
  if (notBefore && expiresAt !== null && notBefore.getTime() > expiresAt) {
    invalid('The key would expire before `notBefore`. `expiresIn` counts from now: give a longer one.')
  }
  return {
    tenant,
    scopes: [...scopes],
    expiresAt,
    notBefore: notBefore?.getTime(),
    environment,
    meta: meta ?? undefined,
    name,
    clientType,
    templateId,
    ipWhitelist: ipWhitelist && [...ipWhitelist],
  }
}

export function signDraft(draft: Draft, secret: string): string {
  const payload = {
    tid: draft.tenant,
    scp: draft.scopes,
    env: draft.environment ?? 'production',
    exp: draft.expiresAt === null ? undefined : Math.floor(draft.expiresAt / 1000),
    nbf: draft.notBefore === undefined ? undefined : Math.floor(draft.notBefore / 1000),
    meta: draft.meta,
  }
  try {
    return issueClientKey(payload, secret).rawKey
  } catch (error) {
    throw error instanceof KeyTooLongError ? new ApikeeError('KEY_TOO_LONG', error.message) : error
  }
}

/** Unix milliseconds, or `null` for never. */
export function expiryOf(expiresIn: ExpiresIn, now = Date.now()): number | null {
  if (expiresIn === null) return null
  const length = typeof expiresIn === 'string' ? parseDuration(expiresIn) : expiresIn
  const isLength = typeof length === 'number' && length > 0
  const at = length instanceof Date ? length.getTime() : isLength ? now + Math.ceil(length) : Number.NaN
  if (isMoment(at)) return at
  throw new ApikeeError(
    'INVALID_DURATION',
    `A key's lifetime must be ${DURATION_FORMS}; a positive number of milliseconds; a Date; or null for never.`,
  )
}

function checkMeta(meta: unknown): void {
  const isPlain = Object.prototype.toString.call(meta) === '[object Object]'
  if (!isPlain) invalid('`meta` must be a plain object.')
  const check = (value: unknown, depth: number): void => {
    if (typeof value === 'bigint') invalid('`meta` must be JSON, which has no BigInt.')
    if (typeof value !== 'object' || value === null) return
    if (depth > LIMITS.metadataDepth) {
      invalid(`\`meta\` is circular, or nested deeper than ${LIMITS.metadataDepth} levels.`)
    }
    for (const child of Object.values(value)) check(child, depth + 1)
  }
  check(meta, 1)
}

function isName(value: unknown): boolean {
  return typeof value === 'string' && value.trim() !== '' && cleanText(value, value.length) === value
}

/** From 1970 to the end of the year 9999, which is what an ISO date can hold. */
function isMoment(at: number): boolean {
  return at >= 0 && at < Date.UTC(10_000, 0)
}

function invalid(message: string): never {
  throw new ApikeeError('INVALID_ARGUMENT', message)
}
