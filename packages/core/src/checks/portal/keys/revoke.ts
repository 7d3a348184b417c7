import { z } from 'zod'
import { keyId } from '../../../catalog/keys/fields.ts'
import { isKey } from '../../../catalog/keys/find.ts'
import { revokeKeys } from '../../../catalog/keys/revoke.ts'
import { defineMutation } from '../../../kernel/operations/define.ts'
import { auditKey, describeKey, portalKey } from './output.ts'
import { findManager, forbid, lockOwnKey } from './rules.ts'

export const revokePortalKey = defineMutation({
  name: 'portal.revokeKey',
  summary: 'Revoke a key, at once and for good. A suspended client may too',
  permission: 'portal',
  reach: 'environment',
  input: z.strictObject({ keyId }),
  output: portalKey,
  async handler(context, { keyId }) {
    const visit = await findManager(context)
    const key = await lockOwnKey(context, visit, keyId)
    if (key.revokedAt) forbid('This key is already revoked.')
    await revokeKeys(context, key.envId, isKey(key))
    return describeKey(context, visit, { ...key, revokedAt: context.now })
  },
  audit: auditKey,
})
