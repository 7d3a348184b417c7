import { MINUTE_MS } from '@apikee/protocol/duration'
import { and, eq, isNull } from 'drizzle-orm'
import { z } from 'zod'
import { clientRef } from '../../catalog/clients/fields.ts'
import { findClient } from '../../catalog/clients/find.ts'
import type { Client } from '../../catalog/clients/schema.ts'
import { keys } from '../../catalog/keys/schema.ts'
import { isLive } from '../../catalog/keys/status.ts'
import { newToken } from '../../identity/accounts/tokens.ts'
import { type Context, defineMutation } from '../../kernel/operations/define.ts'
import { portalUrlOf } from '../../kernel/platform/platform.ts'
import { DEFAULT_MAX_KEYS, type LinkOptions, linkOptions, linkOutput } from './fields.ts'
import { portalSessions } from './schema.ts'

const LINK_MS = 15 * MINUTE_MS

const clientLinkOutput = linkOutput.extend({ clientName: z.string() }).meta({ id: 'ClientPortalLink' })

export const createPortalLink = defineMutation({
  name: 'client.portalLink',
  summary: 'Make a link that signs a customer in to the portal. It works once, within 15 minutes',
  permission: ['write', 'sdk'],
  reach: 'environment',
  input: z.object({ ...clientRef, ...linkOptions }),
  output: clientLinkOutput,
  async handler(context, input) {
    const { client } = await findClient(context, input)
    return { ...(await issueLink(context, client, input)), clientName: client.name }
  },
  audit: (_input, { clientName }) => ({ target: clientName }),
})

export const previewPortal = defineMutation({
  name: 'client.portalPreview',
  summary: "Make a link that shows a client's portal, in which nothing can be changed",
  permission: 'read',
  reach: 'environment',
  input: z.object(clientRef),
  output: clientLinkOutput,
  async handler(context, input) {
    const { client } = await findClient(context, input)
    const options = { manageKeys: true, maxKeys: DEFAULT_MAX_KEYS, preview: true }
    const { url, expiresAt } = await issueLink(context, client, options)
    return { url, expiresAt, clientName: client.name }
  },
  audit: (_input, { clientName }) => ({ target: clientName }),
})

export const endPortalSessions = defineMutation({
  name: 'client.endPortalSessions',
  summary: "End a client's portal sessions, and void its links",
  permission: ['write', 'sdk'],
  reach: 'environment',
  input: z.object(clientRef),
  output: z.object({ clientName: z.string(), ended: z.int() }),
  async handler(context, input) {
    const { client } = await findClient(context, input)
    const ended = await context.db
      .delete(portalSessions)
      .where(eq(portalSessions.clientId, client.id))
      .returning({ expiresAt: portalSessions.expiresAt })
    return { clientName: client.name, ended: ended.filter(({ expiresAt }) => expiresAt > context.now).length }
  },
  audit: (_input, { clientName }) => ({ target: clientName }),
})

export async function issueLink(
  context: Context,
  client: Pick<Client, 'id' | 'envId'>,
  { manageKeys, scopes: named, maxKeys, returnUrl, preview = false }: LinkOptions & { preview?: boolean },
): Promise<z.input<typeof linkOutput>> {
  const { db, actor, platform, now } = context
  const { token, hash } = newToken()
  const expiresAt = new Date(now.getTime() + LINK_MS)
  const scopes = named ?? (manageKeys ? await scopesInUse(context, client.id) : undefined)
  await db.insert(portalSessions).values({
    envId: client.envId,
    clientId: client.id,
    hash,
    makerId: actor.id,
    preview,
    manageKeys,
    scopes: scopes && (scopes.includes('*') ? ['*'] : [...new Set(scopes)]),
    scopesNamed: named !== undefined,
    maxKeys,
    returnUrl,
    expiresAt,
  })
  const notice =
    manageKeys && !scopes
      ? 'The client has no live key to take scopes from, so it cannot create one. Name them in scopes.'
      : undefined
  // Browsers send no fragment, so the token reaches no log and no Referer, and fetching the link does not use it.
  return { url: `${portalUrlOf(platform)}/#${token}`, expiresAt, notice }
}

/** A key that the owner disabled, or that is on its way out, gives no right to its scopes. */
async function scopesInUse({ db, now }: Context, clientId: string): Promise<string[] | undefined> {
  const sets = await db
    .selectDistinct({ scopes: keys.scopes })
    .from(keys)
    .where(and(eq(keys.clientId, clientId), isLive(now), eq(keys.enabled, true), isNull(keys.replacedBy)))
  return sets.length > 0 ? sets.flatMap(({ scopes }) => scopes).sort() : undefined
}
