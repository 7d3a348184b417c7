import { z } from 'zod'
import { defineQuery } from '../../kernel/operations/define.ts'
import { instant } from '../../kernel/operations/fields.ts'
import { currentUser } from '../accounts/users.ts'
import { identityOf } from './identities.ts'

export const getSso = defineQuery({
  name: 'sso.get',
  summary: 'Get the identity at the sign-in provider that is connected to your account',
  permission: 'account',
  reach: 'team',
  input: z.object({}),
  output: z
    .object({
      identity: z
        .object({
          issuer: z.string(),
          subject: z.string(),
          email: z.string().nullable(),
          connectedAt: instant,
        })
        .meta({ id: 'SsoIdentity' })
        .nullable(),
    })
    .meta({ id: 'SsoConnection' }),
  async handler(context) {
    return { identity: (await identityOf(context, await currentUser(context))) ?? null }
  },
})
