import { and, desc, eq, gte, lt, or, sql } from 'drizzle-orm'
import { z } from 'zod'
import { ACTOR_KINDS } from '../access/actor.ts'
import { defineQuery } from '../operations/define.ts'
import { instant, instantInput, jsonOutput, text } from '../operations/fields.ts'
import { auditEntries } from './schema.ts'

const auditEntry = z
  .object({
    id: z.string(),
    at: instant,
    actor: z
      .object({
        kind: z.enum(ACTOR_KINDS),
        id: z.string().nullable(),
        label: z.string().meta({
          description: "The user's email address or the server key's or customer's name, at the time.",
        }),
      })
      .meta({ id: 'AuditActor' }),
    action: z.string(),
    target: z.string(),
    details: jsonOutput.nullable(),
  })
  .meta({ id: 'AuditEntry' })

export const listAuditEntries = defineQuery({
  name: 'audit.list',
  summary: "List the team's changes, newest first",
  permission: 'admin',
  reach: 'team',
  input: z.object({
    action: text(200)
      .optional()
      .meta({ description: 'An operation, such as `member.remove`, or a noun, such as `member`.' }),
    actor: text(254)
      .optional()
      .meta({ description: "A user's id or email address, or a server key's id or name." }),
    from: instantInput.optional().meta({ description: 'Inclusive.' }),
    to: instantInput.optional().meta({ description: 'Exclusive.' }),
    foldBulk: z.boolean().optional().meta({
      description: "Of a bulk change, list only the whole. Each row's own entry has `partOf` in its details.",
    }),
    cursor: z
      .string()
      .regex(/^\d{1,15}$/, "must be an earlier page's nextCursor")
      .optional(),
    limit: z.int().min(1).max(100).default(50),
  }),
  output: z.object({ data: z.array(auditEntry), nextCursor: z.string().nullable() }),
  async handler({ db, teamId }, { action, actor, from, to, foldBulk, cursor, limit }) {
    const rows = await db
      .select()
      .from(auditEntries)
      .where(
        and(
          eq(auditEntries.teamId, teamId),
          action
            ? sql`${action} in (${auditEntries.action}, split_part(${auditEntries.action}, '.', 1))`
            : undefined,
          actor
            ? or(
                eq(auditEntries.actorId, actor.toLowerCase()),
                sql`lower(${auditEntries.actorLabel}) = lower(${actor})`,
              )
            : undefined,
          from && gte(auditEntries.at, from),
          to && lt(auditEntries.at, to),
          foldBulk ? sql`${auditEntries.details} -> 'partOf' is null` : undefined,
          cursor ? lt(auditEntries.id, Number(cursor)) : undefined,
        ),
      )
      .orderBy(desc(auditEntries.id))
      .limit(limit + 1)
    const data = rows.slice(0, limit).map((row) => ({
      ...row,
      id: String(row.id),
      actor: {
        kind: row.actorKind === 'anonymous' && row.actorId ? ('customer' as const) : row.actorKind,
        id: row.actorId,
        label: row.actorLabel,
      },
    }))
    return { data, nextCursor: rows.length > limit ? (data.at(-1)?.id ?? null) : null }
  },
})
