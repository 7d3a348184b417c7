import { randomUUID } from 'node:crypto'
import type { Database } from '../../kernel/database/connect.ts'
import { members } from '../members/schema.ts'
import { type Team, teams } from './schema.ts'

export async function insertTeam(
  tx: Database,
  now: Date,
  { name, createdBy, ownerIds }: Pick<Team, 'name' | 'createdBy'> & { ownerIds: string[] },
): Promise<Team> {
  const team = {
    id: randomUUID(),
    name,
    createdBy,
    requireSecondFactor: false,
    createdAt: now,
    updatedAt: now,
  }
  await tx.insert(teams).values(team)
  for (const userId of ownerIds) {
    await tx.insert(members).values({ teamId: team.id, userId, role: 'owner', joinedAt: now })
  }
  return team
}
