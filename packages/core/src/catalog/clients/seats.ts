import { and, eq, isNull, type SQL, sql } from 'drizzle-orm'
import type { Database } from '../../kernel/database/connect.ts'
import { notFound, PlatformError } from '../../kernel/errors.ts'
import { environments } from '../environments/schema.ts'
import { type Template, templates } from '../templates/schema.ts'
import { clients } from './schema.ts'

// A client that is not deleted holds a seat in its environment, and one on its template. Every change to
// either goes through this file, under `lockEnvironment`, which keeps the `clientCount` columns true.

/** One entry for each new client: its template, if it has one. Throws `CONFLICT` past a `maxClients`. */
export async function takeSeats(
  tx: Database,
  envId: string,
  templateIds: (string | null | undefined)[],
): Promise<void> {
  await countInEnvironment(tx, envId, templateIds.length)
  const wanted = new Map<string, number>()
  for (const id of templateIds) if (id) wanted.set(id, (wanted.get(id) ?? 0) + 1)
  for (const [templateId, seats] of wanted) await countOnTemplate(tx, envId, templateId, seats)
}

export async function moveSeat(
  tx: Database,
  envId: string,
  from: string | null,
  to: string | null,
  seats = 1,
): Promise<void> {
  if (from === to) return
  if (from) await countOnTemplate(tx, envId, from, -seats)
  if (to) await countOnTemplate(tx, envId, to, seats)
}

export async function releaseSeat(tx: Database, envId: string, templateId: string | null): Promise<void> {
  await countInEnvironment(tx, envId, -1)
  await moveSeat(tx, envId, templateId, null)
}

/** How many more clients a template takes, for callers that would rather add some than fail all. */
export async function freeSeats(tx: Database, envId: string, templateId: string | null): Promise<number> {
  if (!templateId) return Number.POSITIVE_INFINITY
  const [template] = await tx
    .select()
    .from(templates)
    .where(isTemplate(envId, templateId))
    .for('no key update')
  if (!template) throw notFound('template')
  return Math.max(0, (template.maxClients ?? Number.POSITIVE_INFINITY) - template.clientCount)
}

/** `holder` begins the error's sentence. */
export async function refuseActiveClients(tx: Database, which: SQL, holder: string): Promise<void> {
  const active = await tx.$count(clients, and(which, eq(clients.status, 'active'), isNull(clients.deletedAt)))
  if (active === 0) return
  const counted = active === 1 ? '1 active client' : `${active} active clients`
  throw new PlatformError('CONFLICT', `${holder} still has ${counted}. Set forceDelete to delete it anyway.`)
}

async function countInEnvironment(tx: Database, envId: string, change: number): Promise<void> {
  await tx
    .update(environments)
    .set({ clientCount: sql`${environments.clientCount} + ${change}` })
    .where(eq(environments.id, envId))
}

/** The update locks the row, so the count and the cap that it answers are both current. */
async function countOnTemplate(
  tx: Database,
  envId: string,
  templateId: string,
  change: number,
): Promise<void> {
  const [template] = await tx
    .update(templates)
    .set({ clientCount: sql`${templates.clientCount} + ${change}` })
    .where(isTemplate(envId, templateId))
    .returning()
  if (!template) throw notFound('template')
  if (change > 0) refuseOverCap(template, template.clientCount)
}

export function refuseOverCap({ name, maxClients }: Template, clientCount: number): void {
  if (maxClients === null || clientCount <= maxClients) return
  throw new PlatformError(
    'CONFLICT',
    `The template "${name}" has a maxClients of ${maxClients}, and this would make ${clientCount}. Raise it, or choose another template.`,
  )
}

function isTemplate(envId: string, templateId: string): SQL | undefined {
  return and(eq(templates.id, templateId), eq(templates.envId, envId))
}
