import { and, eq, gt } from 'drizzle-orm'
import { z } from 'zod'
import { invalidField, PlatformError } from '../../kernel/errors.ts'
import { defineMutation } from '../../kernel/operations/define.ts'
import { throttle } from '../../kernel/throttle/throttle.ts'
import { recordInEveryTeam } from '../accounts/audit.ts'
import { code } from '../accounts/fields.ts'
import { sessions } from '../accounts/schema.ts'
import { endAccess } from '../accounts/sessions.ts'
import { transact } from '../accounts/transact.ts'
import { currentSessionId, currentUser, hasSecondFactor, updateUser } from '../accounts/users.ts'
import { plainCode, WRONG_APP_CODE } from './codes.ts'
import { recoveryCodesOutput, replaceRecoveryCodes } from './recovery-codes.ts'
import { stepOf } from './totp.ts'

const notEnrolling = () =>
  new PlatformError('CONFLICT', 'No second factor is being set up, or it took too long. Start again.')

export const confirmSecondFactor = defineMutation({
  name: 'secondFactor.confirm',
  summary: 'Turn the new second factor on, in place of any earlier one, and end your other sessions',
  permission: 'account',
  reach: 'team',
  ownTransactions: true,
  input: z.object({ code: code.meta({ description: 'From the app that has the new secret.' }) }),
  output: recoveryCodesOutput,
  async handler(context, input) {
    const { platform, db, now } = context
    const user = await currentUser(context)
    const sessionId = currentSessionId(context)
    const isEnrolling = and(eq(sessions.id, sessionId), gt(sessions.enrolmentExpiresAt, now))
    const [session] = await db.select().from(sessions).where(isEnrolling)
    const sealed = session?.enrolmentSecret
    if (!sealed) throw notEnrolling()
    await throttle(platform, { name: 'confirm second factor', subject: sealed, max: 10, perMs: 900_000 })
    const step = await stepOf(context, user, sealed, plainCode(input.code))
    if (step === undefined) throw invalidField('code', WRONG_APP_CODE)

    return transact(context, async (tx) => {
      await updateUser(tx, user, { secondFactorSecret: sealed, secondFactorStep: step })
      const confirmed = await tx.db
        .update(sessions)
        .set({ enrolmentSecret: null, enrolmentExpiresAt: null })
        .where(and(isEnrolling, eq(sessions.enrolmentSecret, sealed)))
        .returning({ id: sessions.id })
      if (confirmed.length === 0) throw notEnrolling()
      await endAccess(tx, user, sessionId)
      await recordInEveryTeam(tx, user, 'secondFactor.confirm', { replaced: hasSecondFactor(user) })
      return replaceRecoveryCodes(tx, user)
    })
  },
  audit: () => undefined,
})
