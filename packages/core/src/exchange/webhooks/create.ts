import { randomUUID } from 'node:crypto'
import { eq } from 'drizzle-orm'
import { z } from 'zod'
import { findEnvironment } from '../../catalog/environments/find.ts'
import { lock } from '../../kernel/database/locks.ts'
import { PlatformError } from '../../kernel/errors.ts'
import { EVENT_TYPES } from '../../kernel/events/schema.ts'
import { defineMutation } from '../../kernel/operations/define.ts'
import { description, projectEnv } from '../../kernel/operations/fields.ts'
import { storeAddress } from './address.ts'
import { eventTypes, format, url, webhookWithSecret } from './fields.ts'
import { webhooks } from './schema.ts'
import { createSecret } from './secrets.ts'
import { hostOf } from './target.ts'

const MAX_WEBHOOKS = 20
/** Those of 0.3.0, so that a program which names none gets no type that its receiver has never seen. */
const DEFAULT_EVENTS = EVENT_TYPES.filter((type) => type !== 'key.renamed')

export const createWebhook = defineMutation({
  name: 'webhook.create',
  summary: "Send an environment's events to a URL",
  permission: 'admin',
  reach: 'environment',
  input: z.object({
    projectEnv: projectEnv.optional(),
    url,
    format: format.default('standard'),
    description: description.nullish(),
    events: eventTypes.default(DEFAULT_EVENTS),
    enabled: z.boolean().default(true),
  }),
  output: webhookWithSecret,
  async handler(context, input) {
    const { platform, db, now } = context
    const environment = await findEnvironment(context, input.projectEnv)
    const id = randomUUID()
    const address = storeAddress(platform, id, input.format, input.url)
    await lock(db, `webhooks ${environment.id}`)
    if ((await db.$count(webhooks, eq(webhooks.envId, environment.id))) >= MAX_WEBHOOKS) {
      throw new PlatformError(
        'CONFLICT',
        `An environment has at most ${MAX_WEBHOOKS} webhooks. Delete one first.`,
      )
    }

    const { secret, encrypted } = createSecret(platform.vault, id)
    const webhook = {
      id,
      ...address,
      description: input.description ?? null,
      events: [...new Set(input.events)],
      enabled: input.enabled,
      failingSince: null,
      createdAt: now,
      updatedAt: now,
    }
    await db.insert(webhooks).values({ ...webhook, envId: environment.id, secret: encrypted })
    return { ...webhook, projectEnv: environment.projectEnv, secret }
  },
  audit: (_input, { id, url, format, projectEnv, events }) => ({
    target: hostOf(url),
    details: { webhookId: id, projectEnv, format, events },
  }),
})
