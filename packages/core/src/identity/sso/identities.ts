import { and, eq } from 'drizzle-orm'
import type { Context } from '../../kernel/operations/define.ts'
import { recordInEveryTeam } from '../accounts/audit.ts'
import { type User, users } from '../accounts/schema.ts'
import type { Person } from './person.ts'
import { Refusal } from './refusal.ts'
import { identities } from './schema.ts'

// Whatever reads or changes a user's identity in order to act on it locks the user's row first.

type Identity = typeof identities.$inferSelect

export async function findLocked({ db }: Context, userId: string): Promise<User | undefined> {
  const [user] = await db.select().from(users).where(eq(users.id, userId)).for('no key update')
  return user
}

/** One from an earlier issuer opens nothing, and counts as none. */
export async function identityOf({ db, platform }: Context, user: User): Promise<Identity | undefined> {
  const [identity] = await db.select().from(identities).where(eq(identities.userId, user.id))
  return identity?.issuer === platform.settings.sso?.issuer ? identity : undefined
}

/** The person's account, locked. Their address at the provider is noted, and the account keeps its own. */
export async function accountOf(tx: Context, { issuer, subject, email }: Person): Promise<User | undefined> {
  const isPerson = and(eq(identities.issuer, issuer), eq(identities.subject, subject))
  const [identity] = await tx.db.select().from(identities).where(isPerson)
  const user = identity && (await findLocked(tx, identity.userId))
  if (!user) return undefined
  const stillConnected = await tx.db
    .update(identities)
    .set({ email: email ?? null })
    .where(and(isPerson, eq(identities.userId, user.id)))
    .returning()
  return stillConnected.length > 0 ? user : undefined
}

/** It takes the place of the user's earlier identity. */
export async function connectIdentity(tx: Context, user: User, person: Person): Promise<void> {
  await disconnectIdentity(tx, user)
  const [identity] = await tx.db
    .insert(identities)
    .values({
      userId: user.id,
      issuer: person.issuer,
      subject: person.subject,
      email: person.email,
      connectedAt: tx.now,
    })
    .onConflictDoNothing()
    .returning()
  if (!identity) throw new Refusal('identity_taken', 'This identity is connected to another account.')
  await recordInEveryTeam(tx, user, 'sso.connect', detailsOf(identity))
}

export async function disconnectIdentity(tx: Context, user: User): Promise<void> {
  const [identity] = await tx.db.delete(identities).where(eq(identities.userId, user.id)).returning()
  if (identity) await recordInEveryTeam(tx, user, 'sso.disconnect', detailsOf(identity))
}

const detailsOf = ({ issuer, subject, email }: Identity) => ({ issuer, subject, email })
