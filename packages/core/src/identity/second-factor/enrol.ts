import { eq } from 'drizzle-orm'
import { z } from 'zod'
import { defineMutation } from '../../kernel/operations/define.ts'
import { instant } from '../../kernel/operations/fields.ts'
import { proof, reauthenticate } from '../accounts/reauthenticate.ts'
import { sessions } from '../accounts/schema.ts'
import { currentSessionId, currentUser } from '../accounts/users.ts'
import { newSecret } from './totp.ts'

const ENROLMENT_MS = 900_000

export const enrolSecondFactor = defineMutation({
  name: 'secondFactor.enrol',
  summary: 'Get a secret for an authenticator app. Nothing changes until you confirm it',
  permission: 'account',
  reach: 'team',
  ownTransactions: true,
  input: z.object(proof),
  output: z
    .object({
      secret: z.string().meta({ description: 'In base 32, for typing into the app.' }),
      uri: z.string().meta({ description: 'The `otpauth:` URI, for a QR code.' }),
      expiresAt: instant.meta({ description: 'Confirm it by then, in this session.' }),
    })
    .meta({ id: 'Enrolment' }),
  async handler(context, input) {
    const user = await currentUser(context)
    await reauthenticate(context, user, input)
    const { secret, uri, sealed } = await newSecret(context, user)
    const expiresAt = new Date(context.now.getTime() + ENROLMENT_MS)
    await context.db
      .update(sessions)
      .set({ enrolmentSecret: sealed, enrolmentExpiresAt: expiresAt })
      .where(eq(sessions.id, currentSessionId(context)))
    return { secret, uri, expiresAt }
  },
  audit: () => undefined,
})
