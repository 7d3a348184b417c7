import { ApikeeError } from './errors.ts'
import { checkOptionNames } from './option-names.ts'
import type { Channel } from './platform/channel.ts'
import type { CallFailure } from './platform/failure.ts'

export interface PortalLinkOptions {
  /** The customer may create, rename, rotate and revoke keys. Off when left out. */
  manageKeys?: boolean
  /** The most that a new key may get. By default, the scopes of the tenant's live keys. */
  scopes?: readonly string[]
  /** With this many live keys, the customer can create no more. 10 when left out. */
  maxKeys?: number
  /** Where the portal links back to. */
  returnUrl?: string
}

export interface PortalLink {
  /** Works once. Whoever opens it is the customer. */
  url: string
  expiresAt: Date
  /** Why the link may not do what was meant. */
  notice?: string
}

const OPTIONS: Record<keyof PortalLinkOptions, true> = {
  manageKeys: true,
  scopes: true,
  maxKeys: true,
  returnUrl: true,
}

export async function requestPortalLink(
  channel: Channel,
  { tenant, autoCreateClients }: { tenant: string; autoCreateClients: boolean },
  options: PortalLinkOptions,
): Promise<PortalLink> {
  if (typeof tenant !== 'string' || tenant === '') {
    throw new ApikeeError('INVALID_ARGUMENT', '`portalLink` needs the tenant, as a string that is not empty.')
  }
  checkOptionNames(options, OPTIONS, 'INVALID_ARGUMENT')
  const { manageKeys, scopes, maxKeys, returnUrl } = options
  // Made anew after a reset connection: a link that nobody received does no harm.
  const body = () => ({ tenant, autoCreateClients, manageKeys, scopes, maxKeys, returnUrl })
  const { url, expiresAt, notice } = await channel
    .call<{ url: string; expiresAt: string; notice?: string }>('/sdk/portal-link', body)
    .catch((failure: CallFailure) => {
      if (failure.status !== 404) throw failure
      const message = 'The platform has no portal. `portalLink` needs release 0.4.0 or later of it.'
      throw new ApikeeError('SERVER_REJECTED', message, { cause: failure })
    })
  if (typeof url !== 'string') throw channel.unavailable('gave an answer without a link')
  return { url, expiresAt: new Date(expiresAt), ...(notice && { notice }) }
}
