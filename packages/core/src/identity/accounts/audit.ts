import { eq } from 'drizzle-orm'
import { type AuditNote, recordAudit } from '../../kernel/audit/record.ts'
import type { Context } from '../../kernel/operations/define.ts'
import { members } from '../members/schema.ts'
import type { CodeKind, SignInMethod, User } from './schema.ts'

/** Writes in the user's name, although the caller may have been anonymous until now. */
export function recordAsUser(
  { db, now }: Context,
  user: User,
  action: string,
  note: AuditNote & { teamId: string },
): Promise<void> {
  const actor = { kind: 'user', id: user.id, label: user.email, permissions: [] } as const
  return recordAudit({ db, now, actor, teamId: note.teamId }, action, note)
}

export function signInDetails(
  { actor }: Context,
  method: SignInMethod,
  kind?: CodeKind,
): AuditNote['details'] {
  return { method, secondFactor: kind ?? null, ip: actor.ip ?? null }
}

/** A change to an account concerns every team that it can enter. */
export async function recordInEveryTeam(
  context: Context,
  user: User,
  action: string,
  details?: AuditNote['details'],
): Promise<void> {
  for (const { teamId } of await context.db.select().from(members).where(eq(members.userId, user.id))) {
    await recordAsUser(context, user, action, { teamId, target: user.email, details })
  }
}
