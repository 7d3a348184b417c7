import { createHmac } from 'node:crypto'
import type { JsonObject } from '../../kernel/database/columns.ts'
import type { Message } from './connection.ts'
import type { Delivery } from './schema.ts'

export function payloadOf({ type, at, data }: Delivery, projectEnv: string): JsonObject {
  return { type, timestamp: at.toISOString(), projectEnv, data }
}

/** Signed as https://www.standardwebhooks.com specifies, once with each key. */
export function signMessage(id: string, payload: JsonObject, keys: Buffer[], now: number): Message {
  const body = JSON.stringify(payload)
  const timestamp = String(Math.floor(now / 1000))
  const sign = (key: Buffer) =>
    createHmac('sha256', key).update(`${id}.${timestamp}.${body}`).digest('base64')
  return {
    body,
    headers: {
      'content-type': 'application/json',
      'user-agent': 'Apikee-Webhooks',
      'webhook-id': id,
      'webhook-timestamp': timestamp,
      'webhook-signature': keys.map((key) => `v1,${sign(key)}`).join(' '),
    },
  }
}
