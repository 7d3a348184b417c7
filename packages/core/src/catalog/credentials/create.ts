import { describeKey } from '@apikee/protocol/fingerprint'
import { issueServerKey } from '@apikee/protocol/server-key'
import { z } from 'zod'
import { lockAsManager } from '../../identity/members/rank.ts'
import { defineMutation } from '../../kernel/operations/define.ts'
import { name, projectEnv } from '../../kernel/operations/fields.ts'
import { findEnvironment } from '../environments/find.ts'
import { credentialOutput, credentialScope } from './read.ts'
import { credentials } from './schema.ts'

export const createCredential = defineMutation({
  name: 'credential.create',
  summary: 'Create a server key',
  // Only an admin of the whole team holds all that any key can, so no key outgrows its maker.
  permission: 'admin',
  reach: 'team',
  // Strict, because a misspelt restriction would otherwise give a key without it.
  input: z.strictObject({
    name: name.default('Server key'),
    scopes: z.array(credentialScope).min(1, 'must name at least one scope').max(20).default(['*']),
    projectEnv: projectEnv.nullish().meta({ description: 'Confines the key to this environment.' }),
  }),
  output: credentialOutput
    .extend({ rawKey: z.string().meta({ description: 'Shown only once.' }) })
    .meta({ id: 'CreatedCredential' }),
  async handler(context, input) {
    const { platform, db, actor, teamId, now } = context
    await lockAsManager(context)
    const environment =
      input.projectEnv == null ? undefined : await findEnvironment(context, input.projectEnv)
    const scopes = [...new Set(input.scopes)]
    const { rawKey, id } = issueServerKey(
      {
        teamId,
        scopes,
        projectEnv: environment?.projectEnv,
        url: platform.publicUrl,
        publicKey: platform.channel.publicKey,
      },
      platform.vault.derive('server keys'),
    )
    const row = {
      id,
      teamId,
      name: input.name,
      scopes,
      createdBy: actor.label,
      createdAt: now,
      ...describeKey(rawKey),
    }
    await db.insert(credentials).values({ ...row, envId: environment?.id })
    return { ...row, rawKey, projectEnv: environment?.projectEnv ?? null, lastUsedAt: null, revokedAt: null }
  },
  audit: (_input, { id, name, scopes, projectEnv }) => ({
    target: name,
    details: { credentialId: id, scopes, projectEnv },
  }),
})
