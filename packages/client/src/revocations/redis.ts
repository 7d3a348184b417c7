import type { RevocationList } from './list.ts'
import { checkEvictionOnce, whenConnected } from './redis-eviction.ts'

/** An entry outlives its key by this much, for processes whose clocks lag. */
const CLOCK_MARGIN_SECONDS = 5

/** The part of a node-redis (`setEx`) or ioredis (`setex`) client that the list uses. */
export type RedisClient = {
  exists(key: string): Promise<unknown>
  set(key: string, value: string): Promise<unknown>
} & (
  | { setEx(key: string, seconds: number, value: string): Promise<unknown> }
  | { setex(key: string, seconds: number, value: string): Promise<unknown> }
)

/** A list that all processes on one Redis share. Connecting and closing the client stay with you. */
export function redisRevocations(client: RedisClient, options: { prefix?: string } = {}): RevocationList {
  const { prefix = 'apikee:revoked:' } = options
  whenConnected(client, () => checkEvictionOnce(client))
  return {
    async add(keyId, expiresAt) {
      const key = prefix + keyId
      if (expiresAt === null) return void (await client.set(key, '1'))
      const seconds = Math.ceil((expiresAt.getTime() - Date.now()) / 1000) + CLOCK_MARGIN_SECONDS
      if (seconds <= 0) return
      await ('setEx' in client ? client.setEx(key, seconds, '1') : client.setex(key, seconds, '1'))
    },
    async has(keyId) {
      const count = await client.exists(prefix + keyId)
      // For a client that does not say when it is connected.
      checkEvictionOnce(client)
      return Number(count) > 0
    },
  }
}
