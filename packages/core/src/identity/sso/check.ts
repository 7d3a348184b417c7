import { PlatformError } from '../../kernel/errors.ts'
import type { Platform } from '../../kernel/platform/platform.ts'
import { Refusal } from './refusal.ts'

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
