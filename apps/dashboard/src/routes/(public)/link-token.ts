import { page } from '$app/state'

/** One-time links carry their token after `#`, which browsers send to no server. */
export const linkToken = (): string => page.url.hash.slice(1)
