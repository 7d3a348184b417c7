import { sql } from 'drizzle-orm'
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
    actorKind: actor.kind === 'customer' ? 'anonymous' : actor.kind,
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

/** For each row of a bulk change, the entry that changing it alone would have left, marked as `partOf` the whole. */
export async function recordParts(
  { db, actor, teamId, now }: Pick<Context, 'db' | 'actor' | 'teamId' | 'now'>,
  action: string,
  partOf: string,
  notes: Omit<AuditNote, 'teamId'>[],
): Promise<void> {
  const parts = notes.map(({ target, details }) => redact({ target, details: { ...details, partOf } }))
  await db.execute(sql`
    insert into ${auditEntries} (team_id, at, actor_kind, actor_id, actor_label, action, target, details)
    select ${teamId}, ${now}, ${actor.kind}, ${actor.id ?? null}, ${actor.label}, ${action}, target, details
    from jsonb_to_recordset(${JSON.stringify(parts)}::jsonb) as part (target text, details jsonb)`)
}
