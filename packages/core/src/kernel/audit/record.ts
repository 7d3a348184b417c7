import type { JsonObject } from '../database/columns.ts'
import type { Context } from '../operations/define.ts'
import { redact, redactText } from './redact.ts'
import { auditEntries } from './schema.ts'

const MAX_DETAILS_LENGTH = 8192

export interface AuditNote {
  /** What was changed, as a person would name it. */
  target: string
  /** The operation's input, less its secrets, unless given. */
  details?: JsonObject
  /** For an operation whose caller had no team yet. */
  teamId?: string
}

export async function recordAudit(
  { db, actor, teamId, now }: Pick<Context, 'db' | 'actor' | 'teamId' | 'now'>,
  action: string,
  note: AuditNote,
): Promise<void> {
  const details = note.details && (redact(note.details) as JsonObject)
  await db.insert(auditEntries).values({
    teamId,
    at: now,
    actorKind: actor.kind,
    actorId: actor.id,
    actorLabel: actor.label,
    action,
    target: redactText(note.target),
    details:
      details && JSON.stringify(details).length > MAX_DETAILS_LENGTH
        ? { fields: Object.keys(details) }
        : details,
  })
}
