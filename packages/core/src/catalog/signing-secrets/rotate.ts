import { z } from 'zod'
import { PlatformError } from '../../kernel/errors.ts'
import { defineMutation } from '../../kernel/operations/define.ts'
import { projectEnv } from '../../kernel/operations/fields.ts'
import { findEnvironment, lockEnvironment } from '../environments/find.ts'
import { signingSecretOutput, suppliedSecret } from './fields.ts'
import { addSigningSecret, bumpSecretsVersion, readSigningSecrets } from './store.ts'

/** A forged key costs the SDK one HMAC for each secret. */
const MAX_SECRETS = 20

export const rotateSigningSecret = defineMutation({
  name: 'signingSecret.rotate',
  summary: 'Sign new keys with a new secret. Existing keys go on working',
  permission: 'admin',
  reach: 'environment',
  input: z.object({ projectEnv: projectEnv.optional(), secret: suppliedSecret.optional() }),
  output: signingSecretOutput.extend({ project_env: z.string() }),
  async handler(context, { projectEnv, secret }) {
    const { id: envId, projectEnv: project_env } = await findEnvironment(context, projectEnv)
    await lockEnvironment(context.db, envId)
    const existing = await readSigningSecrets(context, envId)
    if (existing.some((each) => each.secret === secret)) {
      throw new PlatformError('CONFLICT', 'The environment already has that secret. Supply another, or none.')
    }
    if (existing.length >= MAX_SECRETS) {
      throw new PlatformError(
        'CONFLICT',
        `An environment holds at most ${MAX_SECRETS} signing secrets. Delete an old one first.`,
      )
    }
    const version = (existing[0]?.version ?? 0) + 1
    const id = await addSigningSecret(context, { envId, version, secret })
    await bumpSecretsVersion(context.db, envId)
    return { id, version, current: true, adopts: true, liveKeys: 0, createdAt: context.now, project_env }
  },
  audit: (_input, { project_env, version }) => ({ target: `${project_env}, version ${version}` }),
})
