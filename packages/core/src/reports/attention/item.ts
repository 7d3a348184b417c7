import { z } from 'zod'
import { instant } from '../../kernel/operations/fields.ts'
import { limitInForce } from '../../metering/limits/use.ts'

const ATTENTION_KINDS = ['shared_limit', 'fraud_alerts', 'failing_webhook', 'failed_open'] as const

export const attentionItem = z
  .object({
    kind: z.enum(ATTENTION_KINDS).meta({ id: 'AttentionKind' }),
    project_env: z.string(),
    count: z.int().meta({
      description: 'Open alerts, or requests that were admitted in an outage; otherwise 1.',
    }),
    since: instant.optional().meta({ description: 'The oldest alert, failed delivery or request.' }),
    lastAt: instant.optional().meta({ description: 'The newest alert or request.' }),
    limit: limitInForce.optional().meta({ description: 'The spent limit that reopens last.' }),
    webhook: z
      .object({
        id: z.string(),
        host: z.string(),
        enabled: z.boolean().meta({ description: 'False once its receiver has answered 410.' }),
      })
      .meta({ id: 'FailingWebhook' })
      .optional(),
  })
  .meta({ id: 'AttentionItem' })

export type Finding = Omit<z.input<typeof attentionItem>, 'project_env'> & { envId: string }
