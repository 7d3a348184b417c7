import { LIMITS } from '@apikee/protocol/limits'
import type { CheckVerdict } from '@apikee/protocol/messages'
import { parseMethodPath } from '@apikee/protocol/method-path'
import { and, eq } from 'drizzle-orm'
import { z } from 'zod'
import { clients } from '../../catalog/clients/schema.ts'
import { assertNotRevoked } from '../../catalog/credentials/authenticate.ts'
import { isVisible } from '../../catalog/environments/find.ts'
import { environments } from '../../catalog/environments/schema.ts'
import { findServedEnvironment } from '../../catalog/environments/served.ts'
import { unlessDeleted } from '../../catalog/environments/tombstones.ts'
import { notFound } from '../../kernel/errors.ts'
import { type Context, defineMutation } from '../../kernel/operations/define.ts'
import { instantInput, jsonOutput, projectEnv, uuid } from '../../kernel/operations/fields.ts'
import { decide } from './decide.ts'
import { refuseAsDeleted } from './deleted.ts'
import { cost, requiredScopes, verdictFields } from './fields.ts'
import { forwardedAddress, forwardedKey, header } from './forwarded.ts'
import { overloaded } from './group-commit.ts'
import { newCheckRef, withReceipt } from './receipt.ts'

export const validateSingle = defineMutation({
  name: 'validation.single',
  summary: 'Decide, count and log one request, from its headers',
  permission: ['check', 'sdk', 'write'],
  reach: 'environment',
  groupCommit: true,
  input: z.object({
    clientId: uuid,
    projectEnv: projectEnv.optional(),
    methodPath: z
      .string()
      .refine((value) => parseMethodPath(value) !== undefined, 'must look like GET:::/orders/:id')
      .meta({ example: 'GET:::/orders/:id' }),
    name: z.string().meta({ description: "The key's name. The key itself is read from `headers`." }),
    timestamp: instantInput,
    createdAt: instantInput.nullish(),
    expiresAt: instantInput.nullish(),
    headers: jsonOutput.meta({ description: "The request's headers. Only the user agent is stored." }),
    payload: jsonOutput.nullish(),
    ip: z
      .string()
      .optional()
      .meta({ description: 'Default: the last entry of `x-forwarded-for` in `headers`.' }),
    cost: cost.optional(),
    scopes: requiredScopes.optional(),
  }),
  output: z.object({
    ...verdictFields,
    clientId: z.string(),
    project_env: z.string(),
    method_path: z.string(),
    durationMs: z.int().meta({ description: 'How long the decision took.' }),
  }),
  async handler(context, input) {
    const startedAt = performance.now()
    const { clientId, headers, methodPath, payload } = input
    const key = forwardedKey(headers)
    const check = {
      ...newCheckRef(input.timestamp),
      key,
      clientId,
      methodPath,
      ip: input.ip ?? forwardedAddress(headers),
      userAgent: header(headers, 'user-agent'),
      cost: input.cost,
      scopes: input.scopes,
      payload,
      message:
        key && key.length > LIMITS.keyLength
          ? `A key has at most ${LIMITS.keyLength} characters.`
          : undefined,
    }
    const decision = environmentOfClient(context, clientId, input.projectEnv).then(async (home) => ({
      home,
      ...(await decide(context, { projectEnv: home, checks: [check], autoRegisterEndpoints: true })),
    }))
    const { home, verdicts } = await unlessDeleted(decision, () => ({
      home: input.projectEnv ?? '',
      ...refuseAsDeleted(context, 1),
    }))
    if (verdicts[0]?.reason === 'OVERLOADED') throw overloaded()
    return {
      ...withReceipt(verdicts[0] as CheckVerdict, check),
      clientId,
      project_env: home,
      method_path: methodPath,
      durationMs: Math.round(performance.now() - startedAt),
    }
  },
  audit: () => undefined,
})

/** A deleted client counts: its keys get the verdict `REVOKED`. */
async function environmentOfClient(
  context: Context,
  clientId: string,
  named: string | undefined,
): Promise<string> {
  const [found] = await context.db
    .select({ projectEnv: environments.projectEnv })
    .from(clients)
    .innerJoin(environments, eq(environments.id, clients.envId))
    .where(and(eq(clients.id, clientId), isVisible(context)))
  if (found && (named === undefined || named === found.projectEnv)) return found.projectEnv
  await assertNotRevoked(context.db, context.actor)
  const served = named === undefined ? undefined : await findServedEnvironment(context, named)
  if (found && found.projectEnv === served?.projectEnv) return found.projectEnv
  throw notFound('client')
}
