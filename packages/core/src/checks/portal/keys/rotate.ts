import { DAY_SECONDS } from '@apikee/protocol/duration'
import { z } from 'zod'
import { keyId } from '../../../catalog/keys/fields.ts'
import { replaceKey } from '../../../catalog/keys/rotate.ts'
import { PlatformError } from '../../../kernel/errors.ts'
import { defineMutation } from '../../../kernel/operations/define.ts'
import { count } from '../../../kernel/operations/fields.ts'
import { auditKey, describeKey, issuedPortalKey, portalKey } from './output.ts'
import { countKeys, forbid, lockForIssue, lockOwnKey, whyNotRotate } from './rules.ts'

export const rotatePortalKey = defineMutation({
  name: 'portal.rotateKey',
  summary: 'Replace a key with one that has its name, scopes, expiry and limits',
  permission: 'portal',
  reach: 'environment',
  input: z.strictObject({
    keyId,
    graceSeconds: count
      .max(30 * DAY_SECONDS)
      .default(DAY_SECONDS)
      .meta({ description: 'How much longer the old key works, at most. 0 revokes it at once.' }),
  }),
  output: issuedPortalKey.extend({ previous: portalKey }),
  async handler(context, { keyId, graceSeconds }) {
    const visit = await lockForIssue(context)
    const old = await lockOwnKey(context, visit, keyId)
    forbid(whyNotRotate(visit, old, context.now))
    // Or rotating again and again would give any number of keys that work.
    const { live, inGrace } = await countKeys(context, visit)
    if (graceSeconds > 0 && inGrace >= Math.max(live, visit.session.maxKeys)) {
      throw new PlatformError(
        'CONFLICT',
        'Too many replaced keys still work. Revoke one of them, or end this key at once.',
      )
    }
    const { key, once, retired } = await replaceKey(context, { ...visit, key: old }, { graceSeconds })
    const previous = await describeKey(context, visit, retired)
    return { ...(await describeKey(context, visit, key)), ...once, previous }
  },
  audit: (input, { previous, id }) => ({
    ...auditKey(input, previous),
    details: { ...input, replacedBy: id },
  }),
})
