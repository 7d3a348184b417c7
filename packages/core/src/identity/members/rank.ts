import { and, eq, isNull } from 'drizzle-orm'
import { credentials } from '../../catalog/credentials/schema.ts'
import { ROLES, type Role } from '../../kernel/access/permissions.ts'
import type { Database } from '../../kernel/database/connect.ts'
import { lock } from '../../kernel/database/locks.ts'
import { PlatformError, unknownServerKey } from '../../kernel/errors.ts'
import type { Context } from '../../kernel/operations/define.ts'
import { readMembers } from './read.ts'

/** Changes to who may enter a team happen one at a time. */
export function lockAccess(tx: Database, teamId: string): Promise<void> {
  return lock(tx, `team access ${teamId}`)
}

/** The roles that someone of this role may grant, change or remove. */
export function rolesManagedBy(role: Role): readonly Role[] {
  return role === 'owner' || role === 'admin' ? ROLES.slice(ROLES.indexOf(role)) : []
}

/** An admin would outlast the revocation of the key that appointed them, and could mint new keys. */
const MANAGED_BY_SERVER_KEYS: readonly Role[] = ['member', 'viewer']

/**
 * Takes the team's access lock and answers which roles the caller manages. It reads their standing
 * again under the lock, so that someone who is being removed cannot slip in a last grant.
 */
export async function lockAsManager(context: Context): Promise<readonly Role[]> {
  const { db, actor, teamId } = context
  await lockAccess(db, teamId)
  if (actor.kind === 'system') return ROLES
  if (actor.kind === 'credential' && actor.id) {
    if (await db.$count(credentials, and(eq(credentials.id, actor.id), isNull(credentials.revokedAt)))) {
      return MANAGED_BY_SERVER_KEYS
    }
    throw unknownServerKey()
  }
  const [member] = actor.id ? await readMembers(context, actor.id) : []
  const managed = member ? rolesManagedBy(member.role) : []
  if (managed.length === 0) throw new PlatformError('FORBIDDEN', 'You are no longer an admin of this team.')
  return managed
}

export function requireManaged(managed: readonly Role[], role: Role): void {
  if (managed.includes(role)) return
  const who = role === 'owner' ? 'an owner' : 'a signed-in admin or owner'
  throw new PlatformError('FORBIDDEN', `Only ${who} can grant or take away the ${role} role.`)
}
