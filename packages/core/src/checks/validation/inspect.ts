import { readClientKey } from '@apikee/protocol/client-key'
import { and, eq } from 'drizzle-orm'
import { z } from 'zod'
import { clients } from '../../catalog/clients/schema.ts'
import { findEnvironment, isInScope } from '../../catalog/environments/find.ts'
import { selectOwnedKeys } from '../../catalog/keys/find.ts'
import { isIssuedId } from '../../catalog/keys/issued-id.ts'
import { describeOneKey, keyOutput } from '../../catalog/keys/output.ts'
import { isPresentedAs } from '../../catalog/keys/token-ids.ts'
import { type Context, defineMutation } from '../../kernel/operations/define.ts'
import { projectEnv, reason, text } from '../../kernel/operations/fields.ts'
import { cost, rawKey, requiredScopes, verdictFields } from './fields.ts'
import { EXPLANATION, explainRefusal, previewVerdict } from './preview.ts'

// A mutation, though it changes nothing: a query would put the key in a URL.
export const inspectKey = defineMutation({
  name: 'key.inspect',
  summary: 'Learn whose a key is and whether it would be refused, without using it',
  permission: 'read',
  reach: 'environment',
  readsUsage: true,
  ownTransactions: true,
  input: z.object({
    key: rawKey.trim().min(1, 'must not be empty'),
    projectEnv: projectEnv.optional(),
    ip: text(100)
      .optional()
      .meta({ description: "Default: an address that the client's allow-list admits." }),
    scopes: requiredScopes.optional(),
    method: text(20).optional(),
    path: text(2000).optional().meta({ description: 'Limits by route are judged only with it.' }),
    cost: cost.min(1).optional(),
  }),
  output: z.object({
    key: keyOutput.nullable().meta({ description: 'null when the platform does not know it.' }),
    admitted: z.boolean(),
    reason: reason.optional(),
    explanation: z.string(),
    quota: verdictFields.quota,
    credits: verdictFields.credits.meta({ description: "A prepaid client's balance." }),
    retryAfter: verdictFields.retryAfter,
  }),
  async handler(context, input) {
    if (input.projectEnv !== undefined) await findEnvironment(context, input.projectEnv)
    const where = and(isPresentedAs(input.key), isInScope(context, input.projectEnv))
    const [owned] = await selectOwnedKeys(context.db, where)
    if (!owned)
      return {
        key: null,
        admitted: false,
        reason: 'UNKNOWN_KEY' as const,
        explanation: whyUnknown(input.key),
      }

    const ip = input.ip || (await allowedAddress(context, owned.key.clientId))
    const { key, scopes, method, path, cost = 1 } = input
    const check = { key, ip, scopes, method, path, cost }
    const verdict = await previewVerdict(context, owned.environment.projectEnv, check)
    const admits = `The key would be admitted${ip && !input.ip ? " from an address on its client's allow-list" : ''}.`
    return {
      ...verdict,
      key: await describeOneKey(context, owned),
      admitted: verdict.success,
      explanation: verdict.reason ? explainRefusal(verdict.reason, verdict, cost) : admits,
    }
  },
  audit: () => undefined,
})

async function allowedAddress({ db }: Context, clientId: string): Promise<string | undefined> {
  const [client] = await db.select({ ranges: clients.ipRanges }).from(clients).where(eq(clients.id, clientId))
  return client?.ranges?.[0]?.split('/')[0]
}

function whyUnknown(key: string): string {
  if (key.startsWith('sk_live_')) return 'This is a server key. It opens the platform, not a guarded API.'
  const read = readClientKey(key)
  if (read.ok && isIssuedId(read.payload.id)) {
    return `${EXPLANATION.UNKNOWN_KEY} A platform issued it, so it is never adopted: it belongs to another environment, or its record was deleted or lost in a restore.`
  }
  if (read.ok) {
    return `${EXPLANATION.UNKNOWN_KEY} It claims the tenant ${JSON.stringify(read.payload.tid)}. If an app made it in local mode, it is adopted on first use.`
  }
  return read.code === 'INVALID_PREFIX'
    ? `${EXPLANATION.UNKNOWN_KEY} It does not start with "apikee_", and no imported key matches it.`
    : `${EXPLANATION.UNKNOWN_KEY} It is damaged: check that it was copied whole.`
}
