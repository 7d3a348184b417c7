import { z } from 'zod'
import { EVENT_TYPES } from '../../kernel/events/schema.ts'
import { instant, jsonOutput, text } from '../../kernel/operations/fields.ts'
import { DELIVERY_STATUSES, DELIVERY_TYPES, FORMATS } from './schema.ts'

export const url = text(2000).trim().meta({ example: 'https://example.com/hooks/apikee' })

export const format = z.enum(FORMATS).meta({
  id: 'WebhookFormat',
  description:
    '`standard` is signed JSON for your own receiver. `slack` is a message for an incoming webhook.',
})

export const eventTypes = z
  .array(z.enum(EVENT_TYPES))
  .min(1, 'must name at least one event')
  .max(50)
  .meta({ description: 'The events to send.' })

export const deliveryStatus = z.enum(DELIVERY_STATUSES)

export const webhookOutput = z
  .object({
    id: z.string(),
    projectEnv: z.string(),
    format,
    url: z.string().meta({ description: 'With the format `slack`, only its origin and `/…`.' }),
    description: z.string().nullable(),
    events: z.array(z.enum(EVENT_TYPES)),
    enabled: z.boolean(),
    failingSince: instant.nullable().meta({ description: 'Set while every attempt fails.' }),
    createdAt: instant,
    updatedAt: instant,
  })
  .meta({ id: 'Webhook' })

export const webhookWithSecret = webhookOutput
  .extend({ secret: z.string().meta({ description: 'Verifies the signatures. Shown only once.' }) })
  .meta({ id: 'WebhookWithSecret' })

const attempt = z
  .object({
    at: z.iso.datetime(),
    durationMs: z.int(),
    responseStatus: z.int().nullable(),
    responseBody: z.string().nullable().meta({ description: 'Its first 1,024 bytes.' }),
    error: z.string().nullable(),
  })
  .meta({ id: 'WebhookAttempt' })

export const deliveryOutput = z
  .object({
    id: z.string().meta({ description: 'Sent as `webhook-id`.' }),
    webhookId: z.string(),
    type: z.enum(DELIVERY_TYPES),
    at: instant.meta({ description: 'When the event happened.' }),
    payload: jsonOutput,
    status: deliveryStatus,
    nextAttemptAt: instant.nullable(),
    attempts: z.array(attempt).meta({ description: 'The latest 20, newest first.' }),
  })
  .meta({ id: 'WebhookDelivery' })
