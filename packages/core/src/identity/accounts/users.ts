import { and, eq, type SQL, sql } from 'drizzle-orm'
import type { Database } from '../../kernel/database/connect.ts'
import { PlatformError } from '../../kernel/errors.ts'
import type { Context } from '../../kernel/operations/define.ts'
import type { Platform } from '../../kernel/platform/platform.ts'
import { type User, users } from './schema.ts'

export function signedOut(): PlatformError {
  return new PlatformError('UNAUTHENTICATED', 'This session is unknown or has ended. Sign in again.')
}

export function emailTaken(): PlatformError {
  const message = 'already belongs to an account'
  return new PlatformError('CONFLICT', `email: ${message}`, { issues: [{ field: 'email', message }] })
}

export const NO_PASSWORD = ''

export const hasPassword = ({ settings }: Platform, user: User): boolean =>
  settings.passwords && user.passwordHash !== NO_PASSWORD

export const hasSecondFactor = (user: User): boolean => user.secondFactorSecret !== null

export async function isSetUp(db: Database): Promise<boolean> {
  return (await db.select({ id: users.id }).from(users).limit(1)).length > 0
}

/** Any other first account would void the set-up link and leave the platform without its owner. */
export async function requireSetUp(db: Database): Promise<void> {
  if (await isSetUp(db)) return
  throw new PlatformError('FORBIDDEN', 'Apikee is not set up yet. Open the link that `apikee serve` printed.')
}

export async function findUserByEmail(db: Database, email: string): Promise<User | undefined> {
  const [user] = await db.select().from(users).where(eq(users.email, email))
  return user
}

export async function currentUser({ db, actor }: Pick<Context, 'db' | 'actor'>): Promise<User> {
  const [user] = actor.id ? await db.select().from(users).where(eq(users.id, actor.id)) : []
  if (!user) throw signedOut()
  return user
}

export function currentSessionId({ actor }: Pick<Context, 'actor'>): string {
  if (!actor.sessionId) throw signedOut()
  return actor.sessionId
}

export async function insertUser(
  db: Database,
  now: Date,
  { name, email, passwordHash }: Pick<User, 'name' | 'email' | 'passwordHash'>,
): Promise<User> {
  const [user] = await db
    .insert(users)
    .values({ name, email, passwordHash, createdAt: now, updatedAt: now })
    .onConflictDoNothing()
    .returning()
  if (!user) throw emailTaken()
  return user
}

/** The user's row, unless the password or the second factor has changed since it was read. A proof of them is then out of date. */
export function isUnchanged(user: User): SQL | undefined {
  return and(
    eq(users.id, user.id),
    eq(users.passwordHash, user.passwordHash),
    sql`${users.secondFactorSecret} is not distinct from ${user.secondFactorSecret}`,
  )
}

/** Fails unless `isUnchanged`. */
export async function lockUser(tx: Database, user: User): Promise<void> {
  const [locked] = await tx.select({ id: users.id }).from(users).where(isUnchanged(user)).for('update')
  if (!locked) throw signedOut()
}

/** Fails unless `isUnchanged`. */
export async function updateUser(
  { db, now }: Pick<Context, 'db' | 'now'>,
  user: User,
  changes: Partial<Pick<User, 'name' | 'email' | 'passwordHash' | 'secondFactorSecret' | 'secondFactorStep'>>,
): Promise<User> {
  const [updated] = await db
    .update(users)
    .set({ ...changes, updatedAt: now })
    .where(isUnchanged(user))
    .returning()
  if (!updated) throw signedOut()
  return updated
}
