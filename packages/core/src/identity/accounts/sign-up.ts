import { HOUR_MS } from '@apikee/protocol/duration'
import { z } from 'zod'
import { PlatformError } from '../../kernel/errors.ts'
import { defineMutation } from '../../kernel/operations/define.ts'
import { name } from '../../kernel/operations/fields.ts'
import { addressSubject } from '../../kernel/throttle/subject.ts'
import { throttle } from '../../kernel/throttle/throttle.ts'
import { insertTeam } from '../teams/insert.ts'
import { recordInEveryTeam } from './audit.ts'
import { email, newPassword, signedInToTeam } from './fields.ts'
import { hashPassword } from './passwords.ts'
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
    const { platform, actor } = context
    if (!platform.settings.openSignUp) {
      throw new PlatformError(
        'FORBIDDEN',
        'Sign-up is by invitation only. Ask an admin of your team for a link.',
      )
    }
    await requireSetUp(context.db)
    await throttle(platform, {
      name: 'sign-up',
      subject: addressSubject(actor.ip),
      max: 20,
      perMs: HOUR_MS,
    })
    const passwordHash = await hashPassword(input.password)
    return transact(context, async (tx) => {
      const user = await insertUser(tx.db, tx.now, { ...input, passwordHash })
      const team = await insertTeam(tx.db, tx.now, {
        name: input.teamName,
        createdBy: user.id,
        ownerIds: [user.id],
      })
      await recordInEveryTeam(tx, user, 'account.signUp')
      return { ...(await startSession(tx, user, 'sign_up')), team }
    })
  },
  audit: () => undefined,
})
