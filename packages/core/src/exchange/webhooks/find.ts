import { and, eq, getTableColumns } from 'drizzle-orm'
import type { z } from 'zod'
import { isVisible } from '../../catalog/environments/find.ts'
import { environments } from '../../catalog/environments/schema.ts'
import { notFound, PlatformError } from '../../kernel/errors.ts'
import type { Context } from '../../kernel/operations/define.ts'
import type { deliveryOutput } from './fields.ts'
import { payloadOf } from './message.ts'
import { type Delivery, type Webhook, webhooks } from './schema.ts'

export type FoundWebhook = Webhook & { projectEnv: string }

function select(context: Context, webhookId: string) {
  return context.db
    .select({ ...getTableColumns(webhooks), projectEnv: environments.projectEnv })
    .from(webhooks)
    .innerJoin(environments, eq(environments.id, webhooks.envId))
    .where(and(eq(webhooks.id, webhookId), isVisible(context)))
}

export async function findWebhook(context: Context, webhookId: string): Promise<FoundWebhook> {
  const [found] = await select(context, webhookId)
  if (!found) throw notFound('webhook')
  return found
}

/** Changes to one webhook take turns. Queueing its events goes on meanwhile. */
export async function lockWebhook(context: Context, webhookId: string): Promise<FoundWebhook> {
  const [found] = await select(context, webhookId).for('no key update', { of: webhooks })
  if (!found) throw notFound('webhook')
  return found
}

export function assertEnabled({ enabled }: Webhook): void {
  if (!enabled) throw new PlatformError('CONFLICT', 'This webhook is disabled. Enable it first.')
}

export function showDelivery(
  delivery: Delivery,
  projectEnv: string,
  now: Date,
): z.input<typeof deliveryOutput> {
  const { dueAt } = delivery
  return {
    ...delivery,
    payload: payloadOf(delivery, projectEnv),
    nextAttemptAt: dueAt && dueAt < now ? now : dueAt,
  }
}
