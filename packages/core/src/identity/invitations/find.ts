import { hashKey } from '@apikee/protocol/fingerprint'
import { and, eq, gt } from 'drizzle-orm'
import { z } from 'zod'
import { PlatformError } from '../../kernel/errors.ts'
import type { Context } from '../../kernel/operations/define.ts'
import { instant } from '../../kernel/operations/fields.ts'
import { role } from '../accounts/fields.ts'
import { type Team, teams } from '../teams/schema.ts'
import { type Invitation, invitations } from './schema.ts'

export const invitationOutput = z
  .object({
    id: z.string(),
    email: z.string(),
    role,
    invitedBy: z.string(),
    createdAt: instant,
    expiresAt: instant,
  })
  .meta({ id: 'Invitation' })

export async function findInvitationByToken(
  { db, now }: Context,
  token: string,
): Promise<Invitation & { team: Team }> {
  const [found] = await db
    .select()
    .from(invitations)
    .innerJoin(teams, eq(teams.id, invitations.teamId))
    .where(and(eq(invitations.hash, hashKey(token)), gt(invitations.expiresAt, now)))
  if (found) return { ...found.invitations, team: found.teams }
  throw new PlatformError(
    'NOT_FOUND',
    'This invitation was used, was withdrawn or has expired. Ask an admin of the team for a new one.',
  )
}
