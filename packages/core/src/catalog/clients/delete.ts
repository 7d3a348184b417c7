import { eq, sql } from 'drizzle-orm'
import { z } from 'zod'
import { notFound } from '../../kernel/errors.ts'
import { defineMutation } from '../../kernel/operations/define.ts'
import { success } from '../../kernel/operations/fields.ts'
import { keyId } from '../keys/fields.ts'
import { revokeKeys } from '../keys/revoke.ts'
import { keys } from '../keys/schema.ts'
import { clientRef } from './fields.ts'
import { findClient, lockClient } from './find.ts'
import { clientLabel } from './label.ts'
import { clients } from './schema.ts'
import { releaseSeat } from './seats.ts'

export const deleteClient = defineMutation({
  name: 'client.delete',
  summary: 'Delete a client and revoke its keys, or revoke just one of them',
  permission: 'write',
  reach: 'environment',
  input: z.object({
    ...clientRef,
    keyId: keyId.optional().meta({ description: 'Revoke only this key, and keep the client.' }),
  }),
  output: success.extend({ clientName: z.string(), tenant: z.string(), revokedKeys: z.int() }),
  async handler(context, { keyId, ...ref }) {
    const { db, now } = context
    const ofClient = eq(keys.clientId, ref.clientId)
    if (keyId !== undefined) {
      const { client } = await findClient(context, ref)
      const revokedKeys = await revokeKeys(context, client.envId, sql`${ofClient} and ${eq(keys.id, keyId)}`)
      if (revokedKeys === 0) throw notFound('key')
      return { success: true, clientName: client.name, tenant: client.tenant, revokedKeys }
    }
    const { client } = await lockClient(context, ref)
    await releaseSeat(db, client.envId, client.templateId)
    // Its name and tenant stay for the books. Nothing shows the rest again.
    const erased = {
      templateId: null,
      source: null,
      metadata: null,
      ipWhitelist: [],
      ipRanges: null,
      limits: [],
    }
    await db
      .update(clients)
      .set({ ...erased, deletedAt: now, updatedAt: now })
      .where(eq(clients.id, client.id))
    return {
      success: true,
      clientName: client.name,
      tenant: client.tenant,
      revokedKeys: await revokeKeys(context, client.envId, ofClient),
    }
  },
  audit: ({ keyId }, { clientName: name, tenant }) => ({
    target: `${keyId ? `Key ${keyId} of ` : ''}${clientLabel({ name, tenant })}`,
  }),
})
