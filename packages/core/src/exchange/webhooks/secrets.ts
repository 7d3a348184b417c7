import { randomBytes } from 'node:crypto'
import type { Vault } from '../../kernel/platform/vault.ts'
import type { Webhook } from './schema.ts'

const PREFIX = 'whsec_'

const ownerOf = (webhookId: string) => `webhook ${webhookId}`

export function createSecret(vault: Vault, webhookId: string): { secret: string; encrypted: string } {
  const secret = PREFIX + randomBytes(32).toString('base64')
  return { secret, encrypted: vault.encrypt(secret, ownerOf(webhookId)) }
}

/** The current secret's bytes and, during a rotation's grace, the previous one's. */
export function signingKeys(vault: Vault, webhook: Webhook, now: number): Buffer[] {
  const { id, secret, previousSecret, previousSecretExpiresAt } = webhook
  const inGrace = previousSecret !== null && now < (previousSecretExpiresAt?.getTime() ?? 0)
  return (inGrace ? [secret, previousSecret] : [secret]).map((stored) =>
    Buffer.from(vault.decrypt(stored, ownerOf(id)).slice(PREFIX.length), 'base64'),
  )
}
