import { z } from 'zod'
import { defineQuery } from '../../kernel/operations/define.ts'
import { isSetUp } from './users.ts'

export const getAccountStatus = defineQuery({
  name: 'account.status',
  summary: 'Tell whether the platform is set up and open for sign-up, and how users sign in',
  permission: 'public',
  reach: 'environment',
  input: z.object({}),
  output: z
    .object({
      setUp: z.boolean(),
      openSignUp: z.boolean(),
      passwords: z.boolean(),
      sso: z
        .object({ publicUrl: z.string().meta({ description: 'Single sign-on works only there.' }) })
        .meta({ id: 'SsoStatus' })
        .nullable(),
    })
    .meta({ id: 'AccountStatus' }),
  async handler({ db, platform }) {
    const setUp = await isSetUp(db)
    const { openSignUp, passwords, sso } = platform.settings
    return {
      setUp,
      openSignUp: setUp && openSignUp,
      passwords,
      sso: sso ? { publicUrl: platform.publicUrl } : null,
    }
  },
})
