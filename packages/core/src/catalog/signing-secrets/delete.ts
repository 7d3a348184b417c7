import { and, eq, gt } from 'drizzle-orm'
import { z } from 'zod'
import { notFound, PlatformError } from '../../kernel/errors.ts'
import { defineMutation } from '../../kernel/operations/define.ts'
import { projectEnv, success, uuid } from '../../kernel/operations/fields.ts'
import { isInScope, lockEnvironment } from '../environments/find.ts'
import { environments } from '../environments/schema.ts'
import { revokeKeys } from '../keys/revoke.ts'
import { keys } from '../keys/schema.ts'
import { isLive } from '../keys/status.ts'
import { signingSecrets, withdrawnSecrets } from './schema.ts'
import { bumpSecretsVersion } from './store.ts'

export const deleteSigningSecret = defineMutation({
  name: 'signingSecret.delete',
  summary: 'Delete an old signing secret and revoke the keys that it signed',
  permission: 'admin',
  reach: 'environment',
  input: z.object({
    secretId: uuid,
    projectEnv: projectEnv.optional(),
    force: z.boolean().optional().meta({ description: 'Delete it even if live keys depend on it.' }),
  }),
  output: success.extend({ project_env: z.string(), version: z.int(), revokedKeys: z.int() }),
  async handler(context, { secretId, projectEnv, force }) {
    const { db, now } = context
    const [found] = await db
      .select({ envId: environments.id, version: signingSecrets.version })
      .from(signingSecrets)
      .innerJoin(environments, eq(environments.id, signingSecrets.envId))
      .where(and(eq(signingSecrets.id, secretId), isInScope(context, projectEnv)))
    if (!found) throw notFound('signing secret')
    const { envId, version } = found
    const environment = await lockEnvironment(db, envId)

    const newer = await db.$count(
      signingSecrets,
      and(eq(signingSecrets.envId, envId), gt(signingSecrets.version, version)),
    )
    if (newer === 0) {
      throw new PlatformError('CONFLICT', 'This secret signs new keys. Rotate first, then delete it.')
    }
    const signedWithIt = eq(keys.signingSecretId, secretId)
    const live = force ? 0 : await db.$count(keys, and(eq(keys.envId, envId), signedWithIt, isLive(now)))
    if (live > 0) {
      throw new PlatformError(
        'CONFLICT',
        `Live keys depend on this secret (${live}). Rotate them first, or set force to revoke them.`,
      )
    }
    // The SDK will refuse their signatures; a check by hash alone must not go on admitting them.
    const revokedKeys = await revokeKeys(context, envId, signedWithIt)
    const [deleted] = await db.delete(signingSecrets).where(eq(signingSecrets.id, secretId)).returning()
    if (deleted) await db.insert(withdrawnSecrets).values(deleted)
    await bumpSecretsVersion(db, envId)
    return { success: true, project_env: environment.projectEnv, version, revokedKeys }
  },
  audit: (_input, { project_env, version }) => ({ target: `${project_env}, version ${version}` }),
})
