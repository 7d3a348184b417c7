/** The ids of keys revoked before their expiry. */
export interface RevocationList {
  /** The entry may be forgotten after `expiresAt`, when the key is refused anyway; `null` is never. */
  add(keyId: string, expiresAt: Date | null): void | Promise<void>
  has(keyId: string): boolean | Promise<boolean>
}
