import { and, eq, inArray, type SQL, sql } from 'drizzle-orm'
import { z } from 'zod'
import { recordParts } from '../../kernel/audit/record.ts'
import { inChunks } from '../../kernel/database/chunks.ts'
import type { Database } from '../../kernel/database/connect.ts'
import {
  bulkInput,
  bulkOutput,
  confirmRows,
  countOf,
  MAX_BULK_ROWS,
  refuseTooMany,
  SAMPLE_SIZE,
} from '../../kernel/operations/bulk.ts'
import { type Context, defineMutation } from '../../kernel/operations/define.ts'
import { projectEnv, uuid } from '../../kernel/operations/fields.ts'
import { groupBy } from '../../kernel/operations/group-by.ts'
import { notice } from '../endpoints/doubts.ts'
import { findEnvironment, lockEnvironment } from '../environments/find.ts'
import { findTemplate } from '../templates/find.ts'
import { clientFilter, selectClients } from './filter.ts'
import { clientLabel } from './label.ts'
import { readPrepaid } from './prepaid.ts'
import { CLIENT_STATUSES, type Client, clients } from './schema.ts'
import { moveSeat, refuseOverCap } from './seats.ts'

type Row = Pick<Client, 'id' | 'status' | 'templateId' | 'prepaid'> & { hasOwnLimits: boolean }
type Changes = Partial<Pick<Client, 'status' | 'templateId' | 'prepaid'>>

export const updateClients = defineMutation({
  name: 'client.updateMany',
  summary: 'Change the template or status of the clients that match a filter: all of them, or none',
  permission: 'write',
  reach: 'environment',
  input: z
    .strictObject({
      projectEnv: projectEnv.optional(),
      filter: clientFilter,
      templateId: uuid
        .nullish()
        .meta({ description: 'The template to move them to. null takes theirs away.' }),
      status: z.enum(CLIENT_STATUSES).optional(),
      keepPrepaid: z.boolean().optional().meta({
        description: 'Those that are prepaid through their template stay so on one without `monthlyCredits`.',
      }),
      ...bulkInput,
    })
    .refine(
      ({ templateId, status }) => templateId !== undefined || status !== undefined,
      'Set templateId or status beside the filter, to say what should change.',
    ),
  output: bulkOutput.extend({
    sample: z
      .array(z.object({ id: z.string(), name: z.string(), tenant: z.string() }))
      .meta({ description: 'A few of those in `count`.' }),
    noLongerPrepaid: z.int().meta({ description: 'How many stop paying from credits.' }),
    withoutLimits: z
      .int()
      .meta({ description: 'How many end up active with no limits and no credits to pay.' }),
    notice,
  }),
  async handler(context, input) {
    const { db } = context
    const { filter, templateId, status, keepPrepaid, dryRun } = input
    const { id: envId } = await findEnvironment(context, input.projectEnv)
    if (!dryRun && templateId !== undefined) await lockEnvironment(db, envId)
    const target = templateId ? await findTemplate(context, { templateId, envId }) : undefined
    const matching = await readRows(db, await selectClients(context, envId, filter), !dryRun)

    const changes = { ...(templateId !== undefined && { templateId }), ...(status && { status }) }
    const moves = (row: Row): boolean => templateId !== undefined && row.templateId !== templateId
    const rows = matching.filter((row) => moves(row) || (status && row.status !== status))
    const ids = rows.map(({ id }) => id)
    const confirmed = confirmRows(input, ids, 'client')
    const moving = rows.filter(moves)
    if (target && moving.length > 0)
      refuseOverCap(target.template, target.template.clientCount + moving.length)

    const isPrepaid = await readPrepaid(db, [...rows, { prepaid: null, templateId: templateId ?? null }])
    const isFreed = (row: Row): boolean => isPrepaid(row) && !isPrepaid({ ...row, ...changes })
    const staysPrepaid = (row: Row): boolean => keepPrepaid === true && isFreed(row)
    const noLongerPrepaid = keepPrepaid ? 0 : rows.filter(isFreed).length
    const withoutLimits = rows.filter((row) => {
      const next = { ...row, ...changes }
      const isLimited = next.templateId !== null || next.hasOwnLimits || isPrepaid(next) || staysPrepaid(row)
      return next.status === 'active' && !isLimited
    }).length

    if (!dryRun) {
      for (const [from, leaving] of groupBy(moving, (row) => row.templateId)) {
        await moveSeat(db, envId, from, templateId ?? null, leaving.length)
      }
      for (const [stays, some] of groupBy(rows, staysPrepaid)) {
        await change(context, envId, some, stays ? { ...changes, prepaid: true } : changes)
      }
    }
    const sample = await db
      .select({ id: clients.id, name: clients.name, tenant: clients.tenant })
      .from(clients)
      .where(and(eq(clients.envId, envId), inArray(clients.id, ids.slice(0, SAMPLE_SIZE))))
      .orderBy(clients.name, clients.tenant)
    const notices = [
      noLongerPrepaid > 0 &&
        `The requests of ${countOf(noLongerPrepaid, 'client')} no longer cost credits. Make them prepaid if they should.`,
      withoutLimits > 0 && `This leaves ${countOf(withoutLimits, 'active client')} without limits.`,
    ]
    return {
      ...confirmed,
      unchanged: matching.length - rows.length,
      sample,
      noLongerPrepaid,
      withoutLimits,
      notice: (!dryRun && notices.filter(Boolean).join(' ')) || undefined,
    }
  },
  audit: (_input, { dryRun, count }) =>
    dryRun || count === 0 ? undefined : { target: countOf(count, 'client') },
})

/** Validation reads these rows and never locks them, so it goes on meanwhile. */
async function readRows(db: Database, which: SQL, isLocked: boolean): Promise<Row[]> {
  const { id, status, templateId, prepaid, limits } = clients
  const query = db
    .select({ id, status, templateId, prepaid, hasOwnLimits: sql<boolean>`${limits} <> '[]'` })
    .from(clients)
    .where(which)
    .orderBy(id)
    .limit(MAX_BULK_ROWS + 1)
  const rows = await (isLocked ? query.for('no key update') : query)
  refuseTooMany(rows, 'client')
  return rows
}

async function change(context: Context, envId: string, rows: Row[], changes: Changes): Promise<void> {
  for (const ids of inChunks(rows.map(({ id }) => id))) {
    const changed = await context.db
      .update(clients)
      .set({ ...changes, updatedAt: context.now })
      .where(and(eq(clients.envId, envId), inArray(clients.id, ids)))
      .returning({ id: clients.id, name: clients.name, tenant: clients.tenant })
    const notes = changed.map((client) => ({
      target: clientLabel(client),
      details: { clientId: client.id, ...changes },
    }))
    await recordParts(context, 'client.update', 'client.updateMany', notes)
  }
}
