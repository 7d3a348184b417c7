import { eq } from 'drizzle-orm'
import { z } from 'zod'
import { type Context, defineMutation } from '../../kernel/operations/define.ts'
import { success } from '../../kernel/operations/fields.ts'
import { clients } from '../clients/schema.ts'
import { refuseActiveClients } from '../clients/seats.ts'
import { credentials } from '../credentials/schema.ts'
import { retireKeys } from '../keys/claims.ts'
import { keys } from '../keys/schema.ts'
import { lockNames } from '../projects/names.ts'
import { environmentRef, forceDelete } from './fields.ts'
import { environmentRequired, findEnvironment, lockEnvironment } from './find.ts'
import { schedulePurge } from './purge.ts'
import { environments } from './schema.ts'
import { buryNames, buryServerKeys } from './tombstones.ts'

export const deleteEnvironment = defineMutation({
  name: 'environment.delete',
  summary: 'Delete an environment with its clients, keys and usage',
  permission: 'write',
  reach: 'team',
  input: z.object({ ...environmentRef, forceDelete }),
  output: success.extend({ project_env: z.string() }),
  async handler(context, { projectEnv, envId, forceDelete }) {
    if (projectEnv === undefined && envId === undefined) throw environmentRequired()
    await lockNames(context)
    const environment = await findEnvironment(context, projectEnv, envId)
    await removeEnvironment(context, environment.id, forceDelete)
    return { success: true, project_env: environment.projectEnv }
  },
  audit: (_input, output) => ({ target: output.project_env }),
})

export async function removeEnvironment({ db }: Context, envId: string, force = false): Promise<void> {
  const environment = await lockEnvironment(db, envId)
  if (!force) {
    await refuseActiveClients(db, eq(clients.envId, envId), `The environment ${environment.projectEnv}`)
  }
  await retireKeys(db, environment)
  await buryNames(db, environment)
  await buryServerKeys(db, eq(credentials.envId, envId))
  await schedulePurge(db, envId)
  // The cascade would take a statement for each client, and could reach a template before its clients.
  await db.delete(keys).where(eq(keys.envId, envId))
  await db.delete(clients).where(eq(clients.envId, envId))
  await db.delete(environments).where(eq(environments.id, envId))
}
