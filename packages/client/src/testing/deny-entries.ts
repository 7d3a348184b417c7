import { DENY_REASONS, denyFingerprint, TENANT_PREFIX } from '@apikee/protocol/deny-entries'

/** Each item is `{ key }` or `{ tenant }`, with any of `reason`, `expiresAt` and `blockedUntil`. */
export function entriesOf(...items) {
  const entries = items.map(({ key, tenant, reason, expiresAt = 0, blockedUntil = 0 }) => {
    const entry = Buffer.concat([denyFingerprint(key ?? TENANT_PREFIX + tenant)], 16)
    entry[7] = DENY_REASONS.indexOf(reason)
    entry.writeUInt32BE(Math.floor(expiresAt / 1000), 8)
    entry.writeUInt32BE(Math.floor(blockedUntil / 1000), 12)
    return entry
  })
  return Buffer.concat(entries).toString('base64')
}

/** Has the platform give these answers in turn, and resolves when the SDK has asked for what follows them. */
export function givePages(platform, ...pages) {
  return new Promise((resolve) => {
    platform.changes = () => {
      if (pages.length === 0) resolve()
      return pages.length === 0 ? {} : { more: true, ...pages.shift() }
    }
  })
}
