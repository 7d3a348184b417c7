import { eq } from 'drizzle-orm'
import { z } from 'zod'
import { notFound } from '../../kernel/errors.ts'
import type { Context } from '../../kernel/operations/define.ts'
import { instant } from '../../kernel/operations/fields.ts'
import { type Team, teams } from './schema.ts'

export const teamOutput = z
  .object({ id: z.string(), name: z.string(), requireSecondFactor: z.boolean(), createdAt: instant })
  .meta({ id: 'Team' })

export async function findTeam({ db, teamId }: Pick<Context, 'db' | 'teamId'>): Promise<Team> {
  const [team] = await db.select().from(teams).where(eq(teams.id, teamId))
  if (!team) throw notFound('team')
  return team
}
