import { PlatformError } from '../../kernel/errors.ts'
import { type Finding, failed, passed } from '../../kernel/host/finding.ts'
import type { Platform } from '../../kernel/platform/platform.ts'
import type { SsoSettings } from '../../kernel/platform/settings.ts'
import { Refusal } from './refusal.ts'
import { redirectUriOf } from './settings.ts'

/** What keeps the provider from being used now, if anything. The cause goes to the log, and not to a stranger. */
export async function checkProvider(platform: Platform): Promise<PlatformError | undefined> {
  try {
    await (await import('./provider.ts')).discover(platform)
    return undefined
  } catch (error) {
    if (!(error instanceof Refusal)) throw error
    platform.logger.warn({ reason: error.reason, detail: error.message }, 'Single sign-on is unavailable')
    return new PlatformError(
      'UNAVAILABLE',
      error.reason === 'unreachable'
        ? 'The sign-in provider cannot be reached. Try again in a moment.'
        : "Single sign-on is not set up correctly. Whoever runs Apikee finds the cause in the server's log.",
    )
  }
}

/** For `apikee doctor`. */
export async function examineProvider(sso: SsoSettings, publicUrl: string): Promise<Finding> {
  const redirectUri = redirectUriOf({ publicUrl })
  try {
    await (await import('./provider.ts')).tryClient(sso, redirectUri)
    return passed(
      'sign-on',
      `The provider answers, and does not refuse the secret. It must allow ${redirectUri}.`,
    )
  } catch (error) {
    if (!(error instanceof Refusal)) throw error
    const remedy =
      error.reason === 'unreachable'
        ? 'See that the provider runs, and that this machine can reach APIKEE_OIDC_ISSUER.'
        : "Compare the APIKEE_OIDC_ settings with the application's at the provider."
    return failed('sign-on', error.message, remedy)
  }
}
