import { and, eq } from 'drizzle-orm'
import { z } from 'zod'
import { notFound } from '../../kernel/errors.ts'
import { defineMutation } from '../../kernel/operations/define.ts'
import { projectEnv, uuid } from '../../kernel/operations/fields.ts'
import { isInScope } from '../environments/find.ts'
import { environments } from '../environments/schema.ts'
import { adopts } from './fields.ts'
import { signingSecrets } from './schema.ts'

export const updateSigningSecret = defineMutation({
  name: 'signingSecret.update',
  summary: 'Start or stop adopting the unknown keys that a signing secret signed',
  permission: 'admin',
  reach: 'environment',
  input: z.object({ secretId: uuid, projectEnv: projectEnv.optional(), adopts }),
  output: z.object({ project_env: z.string(), version: z.int(), adopts }),
  async handler(context, { secretId, projectEnv, adopts }) {
    const [changed] = await context.db
      .update(signingSecrets)
      .set({ adopts })
      .from(environments)
      .where(
        and(
          eq(signingSecrets.id, secretId),
          eq(environments.id, signingSecrets.envId),
          isInScope(context, projectEnv),
        ),
      )
      .returning({ project_env: environments.projectEnv, version: signingSecrets.version })
    if (!changed) throw notFound('signing secret')
    return { ...changed, adopts }
  },
  audit: (_input, { project_env, version }) => ({ target: `${project_env}, version ${version}` }),
})
