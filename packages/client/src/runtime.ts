/**
 * On workerd, I/O and timers belong to the request that started them and end with it, and there are none
 * at start-up. So no request may wait on work that another one began.
 */
export const isWorkerd = globalThis.navigator?.userAgent === 'Cloudflare-Workers'

/** Bun and Deno imitate `node:http` on top of something slower than their own `fetch`. */
export const isNode =
  !isWorkerd &&
  !('Bun' in globalThis) &&
  !('Deno' in globalThis) &&
  Boolean(globalThis.process?.versions?.node)

/** A variable that is empty, or that the runtime forbids us to read, counts as unset. */
export function readVariable(name: string): string | undefined {
  try {
    return process.env[name]?.trim() || undefined
  } catch {
    return undefined
  }
}
