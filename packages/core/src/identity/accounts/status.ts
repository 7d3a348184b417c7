import { z } from 'zod'
import { defineQuery } from '../../kernel/operations/define.ts'
import { isSetUp } from './users.ts'

export const getAccountStatus = defineQuery({
  name: 'account.status',
  summary: 'Tell whether the platform is set up and open for sign-up',
  permission: 'public',
  reach: 'environment',
  input: z.object({}),
  output: z.object({ setUp: z.boolean(), openSignUp: z.boolean() }).meta({ id: 'AccountStatus' }),
  async handler({ db, platform }) {
    const setUp = await isSetUp(db)
    return { setUp, openSignUp: setUp && platform.settings.openSignUp }
  },
})
