import { randomUUID } from 'node:crypto'
import { DAY_MS } from '@apikee/protocol/duration'
import { and, eq, gt } from 'drizzle-orm'
import { z } from 'zod'
import { PlatformError } from '../../kernel/errors.ts'
import { defineMutation } from '../../kernel/operations/define.ts'
import { email, role } from '../accounts/fields.ts'
import { newToken } from '../accounts/tokens.ts'
import { lockAsManager, requireManaged } from '../members/rank.ts'
import { readMembers } from '../members/read.ts'
import { invitationOutput } from './find.ts'
import { invitations } from './schema.ts'

const INVITATION_MS = 7 * DAY_MS

export const createInvitation = defineMutation({
  name: 'invitation.create',
  summary: 'Make an invitation link, replacing any earlier one for that email address',
  permission: 'admin',
  reach: 'team',
  input: z.object({ email, role: role.default('member') }),
  output: invitationOutput
    .extend({
      link: z.string().meta({ description: 'Shown only once. Pass it on yourself: no email is sent.' }),
    })
    .meta({ id: 'CreatedInvitation' }),
  async handler(context, { email, role }) {
    const { platform, db, actor, teamId, now } = context
    const managed = await lockAsManager(context)
    requireManaged(managed, role)
    if ((await readMembers(context)).some((member) => member.email === email)) {
      throw new PlatformError('CONFLICT', 'That person is already a member. Change their role instead.')
    }

    const sameEmail = and(eq(invitations.teamId, teamId), eq(invitations.email, email))
    const [earlier] = await db
      .select()
      .from(invitations)
      .where(and(sameEmail, gt(invitations.expiresAt, now)))
    if (earlier) requireManaged(managed, earlier.role)
    await db.delete(invitations).where(sameEmail)

    const { token, hash } = newToken()
    const expiresAt = new Date(now.getTime() + INVITATION_MS)
    const invitation = { id: randomUUID(), email, role, invitedBy: actor.label, createdAt: now, expiresAt }
    await db.insert(invitations).values({ ...invitation, teamId, hash, inviterId: actor.id })
    return { ...invitation, link: `${platform.publicUrl}/invite#${token}` }
  },
  audit: ({ email }) => ({ target: email }),
})
