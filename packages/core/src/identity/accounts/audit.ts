import { eq } from 'drizzle-orm'
import { systemActor } from '../../kernel/access/actor.ts'
import { type AuditNote, recordAudit } from '../../kernel/audit/record.ts'
import type { Context } from '../../kernel/operations/define.ts'
import type { Platform } from '../../kernel/platform/platform.ts'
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

/** The same for what the operator does to an account with the `apikee` command. */
export async function recordAsOperator(
  { db, clock }: Pick<Platform, 'db' | 'clock'>,
  user: User,
  action: string,
): Promise<void> {
  const now = new Date(clock.now())
  for (const { teamId } of await db.select().from(members).where(eq(members.userId, user.id))) {
    const actor = systemActor(teamId, 'command line')
    await recordAudit({ db, now, actor, teamId }, action, { target: user.email })
  }
}
