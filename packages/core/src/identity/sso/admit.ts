import { eq } from 'drizzle-orm'
import type { Context } from '../../kernel/operations/define.ts'
import { sessions, type User } from '../accounts/schema.ts'
import { endAccess, startSession, startSessionOrChallenge } from '../accounts/sessions.ts'
import { createFirstAccount } from '../accounts/set-up.ts'
import { createAccountWithTeam, requireOpenSignUp } from '../accounts/sign-up.ts'
import { findUserByEmail, insertUser, NO_PASSWORD, updateUser } from '../accounts/users.ts'
import { joinTeam } from '../invitations/accept.ts'
import { findInvitationByToken } from '../invitations/find.ts'
import type { Purpose } from './flow.ts'
import { accountOf, connectIdentity, findLocked } from './identities.ts'
import { userOfConnectLink } from './links.ts'
import { codePage } from './pages.ts'
import { type Person, refuseUnverified, requireAddress } from './person.ts'
import { Refusal } from './refusal.ts'

// The provider only says who someone is. An account takes what it takes with a password: the set-up link, an
// invitation or open sign-up. Joining an identity to an account that exists takes a proof of that account.

export interface Arrival {
  page: string
  session?: { token: string; expiresAt: Date }
}

type Of<Kind> = Extract<Purpose, { kind: Kind }>

export async function admit(tx: Context, purpose: Purpose, person: Person): Promise<Arrival> {
  switch (purpose.kind) {
    case 'signIn':
      return signIn(tx, person, purpose)
    case 'signUp':
      return signUp(tx, person, purpose)
    case 'setUp': {
      const { user } = await createFirstAccount(tx, {
        ...purpose,
        ...newUser(person, requireAddress(person)),
      })
      return welcome(tx, user, person)
    }
    case 'invitation':
      return accept(tx, person, purpose)
    case 'link':
      return connectByLink(tx, person, purpose)
    case 'connect':
      return connectBySession(tx, person, purpose)
  }
}

async function signIn(tx: Context, person: Person, { next }: Of<'signIn'>): Promise<Arrival> {
  const user = await accountOf(tx, person)
  if (user) return enter(tx, user, next)
  // An address that the person only claims must not reveal who has an account.
  if (person.isVerified !== false) await refuseTaken(tx, person.email)
  throw new Refusal('no_account', `No account is connected to ${person.email ?? 'this identity'}.`)
}

async function signUp(tx: Context, person: Person, { teamName }: Of<'signUp'>): Promise<Arrival> {
  const known = await accountOf(tx, person)
  if (known) return enter(tx, known, '/')
  await requireOpenSignUp(tx)
  const email = requireAddress(person)
  refuseUnverified(person)
  await refuseTaken(tx, email)
  const { user } = await createAccountWithTeam(tx, { ...newUser(person, email), teamName })
  return welcome(tx, user, person)
}

/** The link is the proof, so the new account has the invited address, whatever the provider's is. */
async function accept(tx: Context, person: Person, { token }: Of<'invitation'>): Promise<Arrival> {
  const { email, teamId } = await findInvitationByToken(tx, token)
  const known = await accountOf(tx, person)
  // They join on that page, once past their second factor.
  if (known?.email === email) return enter(tx, known, `/invite#${token}`)
  if (known) throw new Refusal('other_invitee', `${known.email} opened an invitation for ${email}.`)
  await refuseTaken(tx, email)
  if (person.isVerified !== false) await refuseTaken(tx, person.email)
  const user = await insertUser(tx.db, tx.now, newUser(person, email))
  await joinTeam(tx, teamId, token, user)
  return welcome(tx, user, person)
}

/** Like a reset link, it leaves one way in: someone else may have held the account until now. */
async function connectByLink(
  tx: Context,
  person: Person,
  { token, secondFactor }: Of<'link'>,
): Promise<Arrival> {
  await findLocked(tx, (await userOfConnectLink(tx, token)).id)
  // Again, under the lock: only one of two uses at once finds the link.
  const user = await updateUser(tx, await userOfConnectLink(tx, token), { passwordHash: NO_PASSWORD })
  await endAccess(tx, user)
  await connectIdentity(tx, user, person)
  return { page: '/', session: (await startSession(tx, user, 'sso', secondFactor)).session }
}

async function connectBySession(tx: Context, person: Person, { sessionId }: Of<'connect'>): Promise<Arrival> {
  const { db, actor } = tx
  const user = actor.id && actor.sessionId === sessionId ? await findLocked(tx, actor.id) : undefined
  if (!user || (await db.$count(sessions, eq(sessions.id, sessionId))) === 0) {
    throw new Refusal('signed_out', 'The session that began to connect single sign-on has ended.')
  }
  await connectIdentity(tx, user, person)
  return { page: '/settings/account' }
}

async function refuseTaken({ db }: Context, email: string | undefined): Promise<void> {
  if (!email || !(await findUserByEmail(db, email))) return
  throw new Refusal('address_taken', `${email} has an account, which is not connected to this identity.`)
}

function newUser({ name }: Person, email: string): Pick<User, 'name' | 'email' | 'passwordHash'> {
  return { name: name ?? email.slice(0, email.indexOf('@')), email, passwordHash: NO_PASSWORD }
}

async function welcome(tx: Context, user: User, person: Person): Promise<Arrival> {
  await connectIdentity(tx, user, person)
  return enter(tx, user, '/')
}

async function enter(tx: Context, user: User, page: string): Promise<Arrival> {
  const started = await startSessionOrChallenge(tx, user, 'sso')
  return 'challenge' in started
    ? { page: codePage(started.challenge, page) }
    : { page, session: started.session }
}
