import { eq } from 'drizzle-orm'
import { z } from 'zod'
import { PlatformError } from '../../kernel/errors.ts'
import { type Context, defineMutation } from '../../kernel/operations/define.ts'
import { name } from '../../kernel/operations/fields.ts'
import { members } from '../members/schema.ts'
import { insertTeam } from '../teams/insert.ts'
import { lockOperatorTeams } from '../teams/operator.ts'
import { type Team, teams } from '../teams/schema.ts'
import { recordInEveryTeam } from './audit.ts'
import { email, linkToken, newPassword, signedInToTeam } from './fields.ts'
import { isLiveToken } from './links.ts'
import { hashPassword, requirePasswords } from './passwords.ts'
import { accountTokens, type User } from './schema.ts'
import { startSession } from './sessions.ts'
import type { NewOwner } from './sign-up.ts'
import { transact } from './transact.ts'
import { insertUser, isSetUp } from './users.ts'

export const setUpAccount = defineMutation({
  name: 'account.setUp',
  summary: 'Create the first account with the set-up link',
  permission: 'public',
  reach: 'environment',
  ownTransactions: true,
  input: z.object({ token: linkToken, name, email, password: newPassword, teamName: name }),
  output: signedInToTeam,
  async handler(context, input) {
    requirePasswords(context.platform)
    await requireSetUpLink(context, input.token)
    const passwordHash = await hashPassword(input.password)
    return transact(context, async (tx) => {
      const { user, team } = await createFirstAccount(tx, { ...input, passwordHash })
      return { ...(await startSession(tx, user, 'set_up')), team }
    })
  },
  audit: () => undefined,
})

export async function createFirstAccount(
  tx: Context,
  input: NewOwner & { token: string },
): Promise<{ user: User; team: Team }> {
  const { db, now } = tx
  await lockOperatorTeams(db)
  await requireSetUpLink(tx, input.token)
  await db.delete(accountTokens).where(eq(accountTokens.purpose, 'set-up'))
  const user = await insertUser(db, now, input)

  // No account existed, so the command line made these teams and none has a member.
  const earlier = await db.select().from(teams).orderBy(teams.createdAt)
  const team =
    earlier.find((each) => each.name.toLowerCase() === input.teamName.toLowerCase()) ??
    (await insertTeam(db, now, { name: input.teamName, createdBy: null, ownerIds: [] }))
  for (const { id } of new Set([team, ...earlier])) {
    await db.insert(members).values({ teamId: id, userId: user.id, role: 'owner', joinedAt: now })
  }
  await recordInEveryTeam(tx, user, 'account.setUp')
  return { user, team }
}

export async function requireSetUpLink({ db, now }: Context, token: string): Promise<void> {
  const live = await db.$count(accountTokens, isLiveToken(token, 'set-up', now))
  if (await isSetUp(db)) throw new PlatformError('CONFLICT', 'Apikee is already set up. Sign in instead.')
  if (live) return
  throw new PlatformError(
    'NOT_FOUND',
    'This set-up link is wrong or has expired. Restart Apikee for a new one.',
  )
}
