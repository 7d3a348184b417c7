import { PlatformError } from '../../kernel/errors.ts'
import type { Platform } from '../../kernel/platform/platform.ts'
import type { SsoSettings } from '../../kernel/platform/settings.ts'

export const SSO_CALLBACK_PATH = '/api/sso/callback'

export const GOOGLE = 'https://accounts.google.com'

export const redirectUriOf = ({ publicUrl }: Pick<Platform, 'publicUrl'>): string =>
  publicUrl + SSO_CALLBACK_PATH

export function requireSso({ settings }: Platform): SsoSettings {
  if (settings.sso) return settings.sso
  throw new PlatformError(
    'FORBIDDEN',
    'Single sign-on is not set up: APIKEE_OIDC_ISSUER is not set. A command needs it as the server does.',
  )
}

/** Codes and the client's secret travel to a provider's URLs, so they must not cross a network in the clear. */
export function isSafeProviderUrl({ protocol, hostname }: URL): boolean {
  return (
    protocol === 'https:' || (protocol === 'http:' && /^(localhost|127(\.\d+){3}|\[::1])$/.test(hostname))
  )
}

/** Providers differ on the slash at the end. With or without it, discovery reads the same document. */
export const issuerOf = (url: URL): string => url.href.replace(/\/+$/, '')
