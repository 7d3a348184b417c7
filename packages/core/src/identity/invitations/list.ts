import { and, desc, eq, gt } from 'drizzle-orm'
import { z } from 'zod'
import { defineQuery } from '../../kernel/operations/define.ts'
import { invitationOutput } from './find.ts'
import { invitations } from './schema.ts'

export const listInvitations = defineQuery({
  name: 'invitation.list',
  summary: 'List the invitations that can still be accepted',
  permission: 'admin',
  reach: 'team',
  input: z.object({}),
  output: z.object({ data: z.array(invitationOutput) }),
  handler: async ({ db, teamId, now }) => ({
    data: await db
      .select()
      .from(invitations)
      .where(and(eq(invitations.teamId, teamId), gt(invitations.expiresAt, now)))
      .orderBy(desc(invitations.createdAt), invitations.email),
  }),
})
