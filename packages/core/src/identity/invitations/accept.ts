import { HOUR_MS } from '@apikee/protocol/duration'
import { eq } from 'drizzle-orm'
import { z } from 'zod'
import { invalidField, PlatformError } from '../../kernel/errors.ts'
import { type Context, defineMutation } from '../../kernel/operations/define.ts'
import { name } from '../../kernel/operations/fields.ts'
import { addressSubject } from '../../kernel/throttle/subject.ts'
import { throttle } from '../../kernel/throttle/throttle.ts'
import { recordAsUser } from '../accounts/audit.ts'
import { linkToken, newPassword, role, sessionOutput, userOutput } from '../accounts/fields.ts'
import { hashPassword, requirePasswords } from '../accounts/passwords.ts'
import type { User } from '../accounts/schema.ts'
import { startSession } from '../accounts/sessions.ts'
import { transact } from '../accounts/transact.ts'
import { currentUser, findUserByEmail, insertUser, requireSetUp } from '../accounts/users.ts'
import { lockAccess } from '../members/rank.ts'
import { members } from '../members/schema.ts'
import { teamOutput } from '../teams/find.ts'
import { findInvitationByToken } from './find.ts'
import { invitations } from './schema.ts'

export const acceptInvitation = defineMutation({
  name: 'invitation.accept',
  summary: 'Join a team, signed in as the invited user or with a name and password for a new account',
  permission: 'public',
  reach: 'environment',
  ownTransactions: true,
  input: z.object({ token: linkToken, name: name.optional(), password: newPassword.optional() }),
  output: z
    .object({
      session: sessionOutput.optional().meta({ description: 'Only when an account was created.' }),
      user: userOutput,
      team: teamOutput,
      role,
    })
    .meta({ id: 'AcceptedInvitation' }),
  async handler(context, { token, name, password }) {
    const { platform, db, actor } = context
    const { email, teamId } = await findInvitationByToken(context, token)
    const caller = actor.kind === 'user' ? await currentUser(context) : undefined
    if (caller?.email === email) return transact(context, (tx) => joinTeam(tx, teamId, token, caller))

    requirePasswords(platform)
    if (name === undefined || password === undefined) {
      throw invalidField(
        name === undefined ? 'name' : 'password',
        `is required for a new account. If you have one, first sign in as ${email}`,
      )
    }
    await requireSetUp(db)
    const subject = addressSubject(actor.ip)
    await throttle(platform, { name: 'invited sign-up', subject, max: 60, perMs: HOUR_MS })
    if (await findUserByEmail(db, email)) {
      throw new PlatformError('CONFLICT', `${email} has an account. Sign in, then open this link again.`)
    }
    const passwordHash = await hashPassword(password)
    return transact(context, async (tx) => {
      const user = await insertUser(tx.db, tx.now, { name, email, passwordHash })
      return { ...(await joinTeam(tx, teamId, token, user)), ...(await startSession(tx, user, 'invitation')) }
    })
  },
  audit: () => undefined,
})

export async function joinTeam(tx: Context, teamId: string, token: string, user: User) {
  const { db, now } = tx
  await lockAccess(db, teamId)
  // Again, under the lock: it may have been used or withdrawn meanwhile.
  const { id, team, role, invitedBy } = await findInvitationByToken(tx, token)
  await db.delete(invitations).where(eq(invitations.id, id))
  const joined = await db
    .insert(members)
    .values({ teamId, userId: user.id, role, joinedAt: now })
    .onConflictDoNothing()
    .returning()
  if (joined.length === 0) throw new PlatformError('CONFLICT', 'You are already a member of this team.')
  await recordAsUser(tx, user, 'invitation.accept', {
    teamId,
    target: user.email,
    details: { role, invitedBy },
  })
  return { user, team, role }
}
