import { hasScopes } from '@apikee/protocol/scopes'
import { z } from 'zod'
import { scopes as scopesInput } from '../../../catalog/keys/fields.ts'
import { issueKey } from '../../../catalog/keys/issue.ts'
import { keyLabel } from '../../../catalog/keys/output.ts'
import { defineMutation } from '../../../kernel/operations/define.ts'
import { name } from '../../../kernel/operations/fields.ts'
import { describeKey, issuedPortalKey } from './output.ts'
import { countKeys, forbid, lockForIssue, whyNotCreate } from './rules.ts'
import { inheritTerms } from './terms.ts'

export const createPortalKey = defineMutation({
  name: 'portal.createKey',
  summary: 'Create a key. It is shown this once',
  permission: 'portal',
  reach: 'environment',
  input: z.strictObject({
    name,
    scopes: scopesInput.optional().meta({ description: 'Default: all that the session may give.' }),
  }),
  output: issuedPortalKey,
  async handler(context, input) {
    const visit = await lockForIssue(context)
    forbid(whyNotCreate(visit, await countKeys(context, visit)))
    const allowed = visit.session.scopes ?? []
    const scopes = [...new Set(input.scopes ?? allowed)]
    // Without wildcards: only the app knows whether `orders:*` grants `orders:read`.
    if (!hasScopes(allowed, scopes)) {
      forbid(
        allowed.length > 0
          ? `A key can have only these scopes: ${allowed.join(', ')}.`
          : 'A key can have no scopes.',
      )
    }
    const terms = await inheritTerms(context, visit, scopes)
    const request = { ...terms, client: visit.client, name: input.name, scopes }
    const { key, once } = await issueKey(context, visit.environment, request)
    return { ...(await describeKey(context, visit, key)), ...once }
  },
  audit: (_input, key) => ({
    target: keyLabel(key),
    details: {
      keyId: key.id,
      name: key.name,
      scopes: key.scopes,
      expiresAt: key.expiresAt,
      limits: key.limits.map((limit) => limit.name),
    },
  }),
})
