import type { Key } from '../../catalog/keys/schema.ts'
import type { Actor } from '../access/actor.ts'
import { inChunks } from '../database/chunks.ts'
import type { Database } from '../database/connect.ts'
import { type EventType, events } from './schema.ts'

export type NewEvent = Omit<typeof events.$inferInsert, 'id'>

export async function emitEvents(tx: Database, list: NewEvent[]): Promise<void> {
  for (const chunk of inChunks(list)) await tx.insert(events).values(chunk)
}

export function keyEvent(
  type: Extract<EventType, `key.${string}`>,
  key: Omit<Key, 'metadata'>,
  at: Date,
  actor?: Actor,
): NewEvent {
  const { id, clientId, name, keyPrefix, keySuffix, scopes, origin, expiresAt } = key
  const data = { keyId: id, clientId, name, keyPrefix, keySuffix, scopes, origin, expiresAt }
  return { envId: key.envId, type, at, data: actor?.kind === 'customer' ? { ...data, by: 'customer' } : data }
}
