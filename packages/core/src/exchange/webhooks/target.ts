import { isIP } from 'node:net'
import { invalidField } from '../../kernel/errors.ts'
import type { Settings } from '../../kernel/platform/settings.ts'
import { isPublicAddress } from './public-address.ts'

export const PRIVATE_TARGET =
  'leads to a private or reserved address. The operator can allow those with APIKEE_ALLOW_PRIVATE_WEBHOOKS=true.'

const LOCALHOST = /(^|\.)localhost\.?$/

/** What the URL alone gives away. `URL` has already turned forms such as `0x7f.1` into dotted decimal. */
export function isPrivateByName({ hostname }: URL): boolean {
  const host = hostname.replace(/^\[|\]$/g, '')
  return isIP(host) ? !isPublicAddress(host) : LOCALHOST.test(host)
}

/** The URL to store. A host name is judged each time it is dialled, since its addresses can change. */
export function readTarget(text: string, { allowPrivateWebhooks }: Settings): string {
  const url = URL.canParse(text) ? new URL(text) : undefined
  if (url?.protocol !== 'https:' && url?.protocol !== 'http:') {
    throw invalidField('url', 'must be a full http or https URL, such as https://example.com/hooks')
  }
  if (url.username || url.password) {
    throw invalidField('url', 'must not hold a user name or password. Verify the signature instead.')
  }
  if (!allowPrivateWebhooks && isPrivateByName(url)) throw invalidField('url', PRIVATE_TARGET)
  url.hash = ''
  return url.href
}

/** How the audit log names a webhook: many services put a token in the path. */
export function hostOf(url: string): string {
  return new URL(url).host
}
