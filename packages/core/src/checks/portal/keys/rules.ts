import { HOUR_MS } from '@apikee/protocol/duration'
import { hasScopes } from '@apikee/protocol/scopes'
import { and, count, eq, isNotNull, isNull, sql } from 'drizzle-orm'
import { lockEnvironment } from '../../../catalog/environments/find.ts'
import { type Key, keys } from '../../../catalog/keys/schema.ts'
import { isLive, statusOf } from '../../../catalog/keys/status.ts'
import { notFound, PlatformError } from '../../../kernel/errors.ts'
import type { Context } from '../../../kernel/operations/define.ts'
import { throttle } from '../../../kernel/throttle/throttle.ts'
import { findVisit, type Visit } from '../sessions.ts'

// What a customer may do with keys. Each `whyNot…` gives a sentence for the customer, or nothing.

const PER_HOUR = { keys: 20, renames: 60 }
export const ASK = 'Contact the provider of this API.'

export interface KeyCounts {
  /** Neither revoked, expired nor replaced. `maxKeys` caps these. */
  live: number
  /** Replaced, and still working. */
  inGrace: number
}

/** The visit of a caller who is about to change a key. */
export async function findManager(context: Context): Promise<Visit> {
  const visit = await findVisit(context)
  forbid(visit.session.preview ? 'This is a preview, so nothing can be changed.' : whyNotManage(visit))
  return visit
}

/** The same for one who is about to get a key. Until the commit, nobody else adds a key to the environment. */
export async function lockForIssue(context: Context): Promise<Visit> {
  const visit = await findManager(context)
  await throttleChange(context, visit, 'keys')
  await lockEnvironment(context.db, visit.environment.id)
  return findManager(context)
}

/** Counted in the transaction, so that only changes which were made count. */
export function throttleChange(
  { platform, db }: Context,
  { client }: Visit,
  what: keyof typeof PER_HOUR,
): Promise<void> {
  return throttle(
    { ...platform, db },
    { name: `portal ${what}`, subject: client.id, max: PER_HOUR[what], perMs: HOUR_MS },
  )
}

/** Locked, so that the owner's change to it comes wholly before or after. */
export async function lockOwnKey(
  { db }: Context,
  { client, environment }: Visit,
  keyId: string,
): Promise<Key> {
  const [key] = await db
    .select()
    .from(keys)
    .where(and(eq(keys.id, keyId), eq(keys.envId, environment.id), eq(keys.clientId, client.id)))
    .for('no key update')
  if (!key) throw notFound('key')
  return key
}

export async function countKeys({ db, now }: Context, { client }: Visit): Promise<KeyCounts> {
  const [counts] = await db
    .select({
      live: count(sql`case when ${isNull(keys.replacedBy)} then 1 end`),
      inGrace: count(sql`case when ${isNotNull(keys.replacedBy)} then 1 end`),
    })
    .from(keys)
    .where(and(eq(keys.clientId, client.id), isLive(now)))
  return counts as KeyCounts
}

export function forbid(reason: string | undefined): void {
  if (reason) throw new PlatformError('FORBIDDEN', reason)
}

function whyNotManage({ session }: Visit): string | undefined {
  return session.manageKeys ? undefined : 'Keys cannot be changed here.'
}

export function whyNotChange(visit: Visit): string | undefined {
  const { status } = visit.client
  return whyNotManage(visit) ?? (status === 'active' ? undefined : `Your account is ${status}. ${ASK}`)
}

export function whyNotCreate(visit: Visit, { live }: KeyCounts): string | undefined {
  const { scopes, maxKeys } = visit.session
  const barred = whyNotChange(visit)
  if (barred) return barred
  if (!scopes || maxKeys === 0) return `New keys cannot be created here. ${ASK}`
  return live < maxKeys
    ? undefined
    : `You may have ${maxKeys} ${maxKeys === 1 ? 'key' : 'keys'} at most. Revoke one to create another.`
}

export function whyNotRotate(visit: Visit, key: Key, now: Date): string | undefined {
  const status = statusOf(key, now)
  const barred = whyNotChange(visit)
  if (barred) return barred
  if (status === 'revoked' || status === 'expired') return `This key is ${status}.`
  if (status === 'disabled' || isBlocked(key, now)) return `This key is disabled. ${ASK}`
  if (key.replacedBy) return 'This key was already replaced. Rotate its successor.'
  const { scopes } = visit.session
  if (!scopes || !hasScopes(scopes, key.scopes))
    return `This key has scopes that cannot be given here. ${ASK}`
  return hasUnseenMetadata(key) ? `This key has settings that cannot be passed on here. ${ASK}` : undefined
}

export function isBlocked({ blockedUntil }: Key, now: Date): boolean {
  return blockedUntil !== null && blockedUntil > now
}

/**
 * Metadata is signed into a new key, where its holder can read it, and the app may rely on it. So what was
 * imported, or may have been written since the key was made, can be neither passed on nor left out.
 */
export function hasUnseenMetadata({ metadata, origin, createdAt, updatedAt }: Key): boolean {
  const isAsSigned = origin !== 'imported' && updatedAt.getTime() === createdAt.getTime()
  return !isAsSigned && Object.keys(metadata ?? {}).length > 0
}
