import { REDACTED } from '../../kernel/audit/redact.ts'
import { invalidField } from '../../kernel/errors.ts'
import type { Platform } from '../../kernel/platform/platform.ts'
import type { Vault } from '../../kernel/platform/vault.ts'
import type { Format, Webhook } from './schema.ts'
import { readTarget } from './target.ts'

// Whoever has a Slack URL can post to its channel. So it is sealed like a secret, and `url` holds only its origin.

export type Address = Pick<Webhook, 'format' | 'url' | 'sealedUrl'>

const HIDDEN = '/…'
/** Shorter parts of a path, such as `services`, are words. */
const MIN_TOKEN_LENGTH = 9

const ownerOf = (webhookId: string) => `webhook ${webhookId} url`

export function storeAddress(
  { vault, settings }: Platform,
  id: string,
  format: Format,
  given: string,
): Address {
  if (given.endsWith(HIDDEN)) {
    throw invalidField('url', 'is shortened. A Slack URL is never shown again, so give the whole URL.')
  }
  const url = readTarget(given, settings)
  if (format !== 'slack') return { format, url, sealedUrl: null }
  return { format, url: new URL(url).origin + HIDDEN, sealedUrl: vault.encrypt(url, ownerOf(id)) }
}

/** What was read may be sent back, and then changes nothing. */
export function changeAddress(
  platform: Platform,
  webhook: Webhook,
  { format = webhook.format, url = webhook.url }: { format?: Format; url?: string },
): Address {
  const isKept =
    format === webhook.format && (url === webhook.url || url === targetOf(platform.vault, webhook))
  if (isKept) return { format, url: webhook.url, sealedUrl: webhook.sealedUrl }
  return storeAddress(platform, webhook.id, format, url)
}

/** A node of a release without formats changes `url` alone. */
export function targetOf(vault: Vault, { id, url, sealedUrl }: Webhook): string {
  return sealedUrl && url.endsWith(HIDDEN) ? vault.decrypt(sealedUrl, ownerOf(id)) : url
}

/** An error page may quote the path that it was asked for. */
export function withoutTokensOf({ pathname, search }: URL, text: string): string {
  const tokens = (pathname + search).split(/[/?&=]/).filter((part) => part.length >= MIN_TOKEN_LENGTH)
  return tokens.reduce((rest, token) => rest.replaceAll(token, REDACTED), text)
}
