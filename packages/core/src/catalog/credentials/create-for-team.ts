import { z } from 'zod'
import { findOrCreateOperatorTeam } from '../../identity/teams/operator.ts'
import { systemActor } from '../../kernel/access/actor.ts'
import { toPlatformError } from '../../kernel/database/failures.ts'
import { execute } from '../../kernel/operations/execute.ts'
import { name } from '../../kernel/operations/fields.ts'
import { parseInput } from '../../kernel/operations/parse.ts'
import type { Platform } from '../../kernel/platform/platform.ts'
import { createCredential } from './create.ts'

export interface TeamCredentialRequest {
  /** A team's name or id. */
  team: string
  name?: string
  scopes?: readonly string[]
  projectEnv?: string
}

/** What `apikee credential create` does. A refused key leaves no new team behind. */
export async function createTeamCredential(
  platform: Platform,
  request: TeamCredentialRequest,
): Promise<z.output<typeof createCredential.output> & { teamName: string }> {
  try {
    const wanted = parseInput(z.object({ team: name }), request).team
    const input = { name: request.name, scopes: request.scopes, projectEnv: request.projectEnv }
    return await platform.db.transaction(async (db) => {
      const operator = systemActor('', 'command line')
      const now = new Date(platform.clock.now())
      const team = await findOrCreateOperatorTeam({ db, actor: operator, now }, wanted)
      const call = { platform: { ...platform, db }, actor: { ...operator, teamId: team.id } }
      return { ...(await execute(call, createCredential, input)), teamName: team.name }
    })
  } catch (error) {
    throw toPlatformError(error, platform.logger)
  }
}
