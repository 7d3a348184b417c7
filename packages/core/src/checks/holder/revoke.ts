import { isKey } from '../../catalog/keys/find.ts'
import { keyLabel } from '../../catalog/keys/output.ts'
import { revokeKeys } from '../../catalog/keys/revoke.ts'
import { recordAudit } from '../../kernel/audit/record.ts'
import { defineMutation } from '../../kernel/operations/define.ts'
import { success } from '../../kernel/operations/fields.ts'
import { findHeldKey, heldKey } from './find.ts'

export const revokeHeldKey = defineMutation({
  name: 'holder.revoke',
  summary: 'Revoke a key that you hold, because it leaked',
  permission: 'public',
  reach: 'environment',
  ownTransactions: true,
  input: heldKey,
  output: success,
  async handler(context, input) {
    const { now } = context
    const actor = { kind: 'anonymous', label: "the key's holder", permissions: [] } as const
    const records = await findHeldKey(context, 'revoke', input.key)
    await context.db.transaction(async (db) => {
      for (const { key, client, environment } of records) {
        if ((await revokeKeys({ db, now, actor }, key.envId, isKey(key))) === 0) continue
        const target = keyLabel({ ...key, clientName: client.name })
        await recordAudit({ db, now, actor, teamId: environment.teamId }, 'holder.revoke', { target })
      }
    })
    return { success: true }
  },
  // The handler writes the entry: only it knows whose log that belongs in.
  audit: () => undefined,
})
