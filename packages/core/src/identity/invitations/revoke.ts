import { and, eq } from 'drizzle-orm'
import { z } from 'zod'
import { notFound } from '../../kernel/errors.ts'
import { defineMutation } from '../../kernel/operations/define.ts'
import { uuid } from '../../kernel/operations/fields.ts'
import { lockAsManager, requireManaged } from '../members/rank.ts'
import { invitationOutput } from './find.ts'
import { invitations } from './schema.ts'

export const revokeInvitation = defineMutation({
  name: 'invitation.revoke',
  summary: 'Withdraw an invitation',
  permission: 'admin',
  reach: 'team',
  input: z.object({ invitationId: uuid }),
  output: invitationOutput,
  async handler(context, { invitationId }) {
    const { db, teamId } = context
    const managed = await lockAsManager(context)
    const isInvitation = and(eq(invitations.teamId, teamId), eq(invitations.id, invitationId))
    const [invitation] = await db.select().from(invitations).where(isInvitation)
    if (!invitation) throw notFound('invitation')
    requireManaged(managed, invitation.role)
    await db.delete(invitations).where(isInvitation)
    return invitation
  },
  audit: (_input, { email, role }) => ({ target: email, details: { role } }),
})
