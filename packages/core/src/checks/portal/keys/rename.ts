import { z } from 'zod'
import { keyId } from '../../../catalog/keys/fields.ts'
import { isKey } from '../../../catalog/keys/find.ts'
import { keys } from '../../../catalog/keys/schema.ts'
import { emitEvents, keyEvent } from '../../../kernel/events/emit.ts'
import { defineMutation } from '../../../kernel/operations/define.ts'
import { name } from '../../../kernel/operations/fields.ts'
import { auditKey, describeKey, portalKey } from './output.ts'
import { findManager, forbid, lockOwnKey, throttleChange, whyNotChange } from './rules.ts'

export const renamePortalKey = defineMutation({
  name: 'portal.renameKey',
  summary: 'Rename a key',
  permission: 'portal',
  reach: 'environment',
  input: z.strictObject({ keyId, name }),
  output: portalKey,
  async handler(context, { keyId, name }) {
    const { db, now, actor } = context
    const visit = await findManager(context)
    forbid(whyNotChange(visit))
    await throttleChange(context, visit, 'renames')
    const key = { ...(await lockOwnKey(context, visit, keyId)), name }
    if (key.revokedAt) forbid('This key is revoked.')
    // `updatedAt` stays, since `hasUnseenMetadata` reads it as the time of the owner's last change.
    await db.update(keys).set({ name }).where(isKey(key))
    await emitEvents(db, [keyEvent('key.renamed', key, now, actor)])
    return describeKey(context, visit, key)
  },
  audit: auditKey,
})
