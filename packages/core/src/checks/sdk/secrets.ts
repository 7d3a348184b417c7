import type { SecretsResponse } from '@apikee/protocol/messages'
import { z } from 'zod'
import type { Environment } from '../../catalog/environments/schema.ts'
import { findServedEnvironment } from '../../catalog/environments/served.ts'
import { DELETED_SECRETS_VERSION, unlessDeleted } from '../../catalog/environments/tombstones.ts'
import { readSigningSecrets } from '../../catalog/signing-secrets/store.ts'
import { type Context, defineQuery } from '../../kernel/operations/define.ts'
import { projectEnv } from '../../kernel/operations/fields.ts'

export const secretsOutput = z.object({
  secrets: z.array(z.string()).meta({
    description: 'Newest first. The first signs, and all of them verify. A deleted environment has none.',
  }),
  secretsVersion: z.int(),
})

export const getSdkSecrets = defineQuery({
  name: 'sdk.secrets',
  summary: "Get an environment's signing secrets, to verify its keys in your own process",
  permission: 'sdk',
  reach: 'environment',
  urgent: true,
  input: z.object({ projectEnv: projectEnv.optional() }),
  output: secretsOutput,
  handler: (context, input) =>
    unlessDeleted(
      findServedEnvironment(context, input.projectEnv).then((found) => describeSecrets(context, found)),
      () => ({ secrets: [], secretsVersion: DELETED_SECRETS_VERSION }),
    ),
})

/** The version was read first: if a rotation came between, the SDK asks once more instead of missing it. */
export async function describeSecrets(
  context: Context,
  { id, secretsVersion }: Environment,
): Promise<SecretsResponse> {
  const secrets = await readSigningSecrets(context, id)
  return { secrets: secrets.map(({ secret }) => secret), secretsVersion }
}
