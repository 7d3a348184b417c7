import { checkProvider, listUnconnected, type Platform } from '@apikee/core'

/** Tells the operator at start-up what would keep users out. Nothing waits for it, and it never throws. */
export async function warnAboutSso(platform: Platform): Promise<void> {
  const { logger, settings } = platform
  try {
    const accounts = settings.passwords ? 0 : (await listUnconnected(platform)).length
    if (accounts > 0) {
      logger.warn(
        { accounts },
        'Passwords are off, and some accounts cannot sign in. Run: apikee user connect-sso --all',
      )
    }
    await checkProvider(platform)
  } catch (err) {
    logger.warn({ err }, 'Could not check single sign-on')
  }
}
