import { and, eq } from 'drizzle-orm'
import { z } from 'zod'
import { invitations } from '../../identity/invitations/schema.ts'
import { lockAsManager } from '../../identity/members/rank.ts'
import { notFound } from '../../kernel/errors.ts'
import { defineMutation } from '../../kernel/operations/define.ts'
import { uuid } from '../../kernel/operations/fields.ts'
import { credentialOutput, readCredentials } from './read.ts'
import { credentials } from './schema.ts'

export const revokeCredential = defineMutation({
  name: 'credential.revoke',
  summary: 'Revoke a server key and the invitations that it made',
  permission: 'admin',
  reach: 'team',
  input: z.object({ credentialId: uuid }),
  output: credentialOutput,
  async handler(context, { credentialId }) {
    const { db, teamId, now } = context
    await lockAsManager(context)
    const isCredential = eq(credentials.id, credentialId)
    const [credential] = await readCredentials(context, isCredential, { page: 1, limit: 1 })
    if (!credential) throw notFound('server key')

    const revokedAt = credential.revokedAt ?? now
    await db.update(credentials).set({ revokedAt }).where(isCredential)
    await db
      .delete(invitations)
      .where(and(eq(invitations.teamId, teamId), eq(invitations.inviterId, credentialId)))
    return { ...credential, revokedAt }
  },
  audit: (_input, credential) => ({ target: credential.name }),
})
