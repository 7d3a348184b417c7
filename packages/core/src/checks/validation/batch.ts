import { normalizeAddress } from '@apikee/protocol/ip'
import { LIMITS } from '@apikee/protocol/limits'
import { type RefusalReport, SETTLE_RESULTS } from '@apikee/protocol/messages'
import { z } from 'zod'
import { unlessDeleted } from '../../catalog/environments/tombstones.ts'
import { defineMutation } from '../../kernel/operations/define.ts'
import { projectEnv } from '../../kernel/operations/fields.ts'
import { summarize, tryParse } from '../../kernel/operations/parse.ts'
import { decide } from './decide.ts'
import { refuseAsDeleted } from './deleted.ts'
import {
  cost,
  outcome,
  quota,
  rawKey,
  refund,
  requiredScopes,
  settlement,
  unixMs,
  verdict,
} from './fields.ts'
import type { CheckRequest } from './prepare.ts'
import type { BadKey } from './submission.ts'
import { refuseVouching } from './vouching.ts'

const check = z
  .object({
    id: z
      .guid()
      .optional()
      .meta({ description: 'With `at`, names the check for good: it is never charged twice.' }),
    at: unixMs.optional(),
    key: rawKey.optional(),
    verified: z
      .boolean()
      .optional()
      .meta({ description: 'The sender verified the key, so it may be adopted.' }),
    methodPath: z.string().optional().meta({ description: 'Such as `GET:::/orders/:id`.' }),
    method: z
      .string()
      .optional()
      .meta({ description: 'For limits by route, where `methodPath` is left out.' }),
    path: z.string().optional(),
    ip: z.string().optional(),
    userAgent: z.string().optional(),
    cost: cost.optional(),
    scopes: requiredScopes.optional(),
    retry: z.boolean().optional(),
    deferred: z.boolean().optional().meta({ description: 'Already admitted, during an outage.' }),
  })
  .meta({ id: 'Check' })

const refusalReport = z.object({
  ip: z.string(),
  fingerprints: z.array(z.string().regex(/^[0-9a-f]{16}$/)).max(100),
})

const compiledCheck = z.compile(check)
const compiledOutcome = z.compile(outcome)

/** A list whose items are read one by one, so that a bad one cannot fail the others. */
function looseList(item: z.ZodType) {
  const { $schema: _, ...described } = z.toJSONSchema(item, { io: 'input', metadata: z.registry() })
  return z
    .array(z.unknown().meta(described as z.GlobalMeta))
    .max(LIMITS.batchItems, `must hold at most ${LIMITS.batchItems} items`)
    .optional()
}

export const validateBatch = defineMutation({
  name: 'validation.batch',
  summary: 'Decide, count and log a batch of requests',
  permission: ['check', 'sdk'],
  reach: 'environment',
  groupCommit: true,
  input: z.compile(
    z.object({
      projectEnv: projectEnv.optional(),
      autoCreateClients: z.boolean().default(true),
      autoRegisterEndpoints: z.boolean().default(true),
      checks: looseList(check),
      outcomes: looseList(outcome),
      refunds: looseList(refund),
      settlements: z.array(settlement).max(LIMITS.batchItems).optional(),
      refusals: looseList(refusalReport),
    }),
  ),
  output: z.compile(
    z.object({
      verdicts: z.array(verdict),
      settled: z.array(z.enum(SETTLE_RESULTS)).optional(),
      secretsVersion: z.int(),
      sharedQuota: quota.optional(),
    }),
  ),
  async handler(context, input) {
    refuseVouching(context.actor, input)
    const decision = decide(context, {
      projectEnv: input.projectEnv,
      autoCreateClients: input.autoCreateClients,
      autoRegisterEndpoints: input.autoRegisterEndpoints,
      checks: readChecks(input.checks),
      outcomes: wellFormed(compiledOutcome, input.outcomes),
      refunds: wellFormed(refund, input.refunds),
      settlements: input.settlements,
      badKeys: wellFormed(refusalReport, input.refusals).flatMap(toBadKeys),
    })
    const { settled, ...answer } = await unlessDeleted(decision, () => ({
      ...refuseAsDeleted(context, input.checks?.length ?? 0),
      settled: input.settlements?.map(() => 'UNKNOWN_CHECK' as const),
    }))
    return input.settlements ? { ...answer, settled } : answer
  },
  audit: () => undefined,
})

function readChecks(items: unknown[] = []): CheckRequest[] {
  const ids = new Set<string>()
  return items.map((item) => {
    const { data, issues } = tryParse(compiledCheck, item)
    if (issues) return { reason: 'INVALID_CHECK', message: summarize(issues) }
    if (data.id && ids.size === ids.add(data.id.toLowerCase()).size) {
      return { reason: 'INVALID_CHECK', message: 'id: is used twice in this batch' }
    }
    return data
  })
}

function wellFormed<Schema extends z.ZodType>(schema: Schema, items: unknown[] = []): z.output<Schema>[] {
  return items.map((item) => schema.safeParse(item).data).filter((item) => item !== undefined)
}

function toBadKeys(report: RefusalReport): BadKey[] {
  const ip = normalizeAddress(report.ip)
  return ip ? report.fingerprints.map((fingerprint) => ({ ip, fingerprint })) : []
}
