import { z } from 'zod'
import { defineQuery } from '../../kernel/operations/define.ts'
import { linkToken } from '../accounts/fields.ts'
import { findInvitationByToken, invitationOutput } from './find.ts'

// It does not tell whether the email has an account, since any user can invite any address.
export const previewInvitation = defineQuery({
  name: 'invitation.preview',
  summary: 'Show what an invitation link offers',
  permission: 'public',
  reach: 'environment',
  input: z.object({ token: linkToken }),
  output: invitationOutput
    .pick({ email: true, role: true, invitedBy: true, expiresAt: true })
    .extend({ teamName: z.string() })
    .meta({ id: 'InvitationPreview' }),
  async handler(context, { token }) {
    const invitation = await findInvitationByToken(context, token)
    return { ...invitation, teamName: invitation.team.name }
  },
})
