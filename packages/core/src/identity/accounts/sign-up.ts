import { HOUR_MS } from '@apikee/protocol/duration'
import { z } from 'zod'
import { PlatformError } from '../../kernel/errors.ts'
import { type Context, defineMutation } from '../../kernel/operations/define.ts'
import { name } from '../../kernel/operations/fields.ts'
import { addressSubject } from '../../kernel/throttle/subject.ts'
import { throttle } from '../../kernel/throttle/throttle.ts'
import { insertTeam } from '../teams/insert.ts'
import type { Team } from '../teams/schema.ts'
import { recordInEveryTeam } from './audit.ts'
import { email, newPassword, signedInToTeam } from './fields.ts'
import { hashPassword, requirePasswords } from './passwords.ts'
import type { User } from './schema.ts'
import { startSession } from './sessions.ts'
import { transact } from './transact.ts'
import { insertUser, requireSetUp } from './users.ts'

export const signUp = defineMutation({
  name: 'account.signUp',
  summary: 'Create an account and its team, where sign-up is open',
  permission: 'public',
  reach: 'environment',
  ownTransactions: true,
  input: z.object({ name, email, password: newPassword, teamName: name.default('My team') }),
  output: signedInToTeam,
  async handler(context, input) {
    requirePasswords(context.platform)
    await requireOpenSignUp(context)
    await countSignUp(context)
    const passwordHash = await hashPassword(input.password)
    return transact(context, async (tx) => {
      const { user, team } = await createAccountWithTeam(tx, { ...input, passwordHash })
      return { ...(await startSession(tx, user, 'sign_up')), team }
    })
  },
  audit: () => undefined,
})

export async function requireOpenSignUp({ platform, db }: Context): Promise<void> {
  if (platform.settings.openSignUp) return requireSetUp(db)
  throw new PlatformError('FORBIDDEN', 'Sign-up is by invitation only. Ask an admin of your team for a link.')
}

export function countSignUp({ platform, actor }: Context): Promise<void> {
  return throttle(platform, { name: 'sign-up', subject: addressSubject(actor.ip), max: 20, perMs: HOUR_MS })
}

export type NewOwner = Pick<User, 'name' | 'email' | 'passwordHash'> & { teamName: string }

export async function createAccountWithTeam(
  tx: Context,
  input: NewOwner,
): Promise<{ user: User; team: Team }> {
  const user = await insertUser(tx.db, tx.now, input)
  const team = await insertTeam(tx.db, tx.now, {
    name: input.teamName,
    createdBy: user.id,
    ownerIds: [user.id],
  })
  await recordInEveryTeam(tx, user, 'account.signUp')
  return { user, team }
}
