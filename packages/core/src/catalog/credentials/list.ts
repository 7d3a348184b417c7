import { and, eq, isNull } from 'drizzle-orm'
import { z } from 'zod'
import { defineQuery } from '../../kernel/operations/define.ts'
import { pageInput, pageOf, paginate } from '../../kernel/operations/pages.ts'
import { credentialOutput, readCredentials } from './read.ts'
import { credentials } from './schema.ts'

export const listCredentials = defineQuery({
  name: 'credential.list',
  summary: "List the team's server keys, live ones first",
  permission: 'admin',
  reach: 'team',
  input: z.object({ ...pageInput, includeRevoked: z.boolean().default(true) }),
  output: pageOf(credentialOutput),
  async handler(context, input) {
    const filter = input.includeRevoked ? undefined : isNull(credentials.revokedAt)
    const total = await context.db.$count(credentials, and(eq(credentials.teamId, context.teamId), filter))
    return { data: await readCredentials(context, filter, input), pagination: paginate(total, input) }
  },
})
