import { z } from 'zod'
import { unlessDeleted } from '../../catalog/environments/tombstones.ts'
import { defineMutation } from '../../kernel/operations/define.ts'
import { projectEnv, text } from '../../kernel/operations/fields.ts'
import { decide } from '../validation/decide.ts'
import { refuseAsDeleted } from '../validation/deleted.ts'
import { cost, requiredScopes, verdict } from '../validation/fields.ts'
import { newCheckRef, withReceipt } from '../validation/receipt.ts'
import { endpointOf } from './routes.ts'

const template = text(400).startsWith('/', 'must be a path such as /orders/:id')

export const checkForwardedRequest = defineMutation({
  name: 'forwardAuth.check',
  summary: 'Decide, count and log a request for a reverse proxy',
  permission: ['check', 'sdk'],
  reach: 'environment',
  groupCommit: true,
  input: z.object({
    projectEnv: projectEnv.optional(),
    scopes: requiredScopes.optional(),
    wildcardScopes: z.boolean().optional().meta({ description: "A key's `orders:*` grants `orders:read`." }),
    cost: cost.optional(),
    routes: z
      .array(template)
      .max(200)
      .default([])
      .meta({ description: 'Route templates. The first that fits `uri` names the endpoint.' }),
    preflight: z.boolean().default(false).meta({ description: 'A CORS preflight, which passes uncounted.' }),
    recheck: z
      .boolean()
      .default(false)
      .meta({ description: 'The request was admitted already, so it is neither charged nor logged again.' }),
    // What the guarded API's caller controls is cleaned later, and never a cause of failure.
    key: z.string().optional(),
    method: z.string().default('GET'),
    uri: z.string().optional(),
    ip: z.string().optional(),
    userAgent: z.string().optional(),
  }),
  output: verdict,
  async handler(context, { projectEnv, routes, preflight, recheck, method, uri, ...rest }) {
    const methodPath = uri === undefined ? undefined : endpointOf(method, uri, routes)
    const ref = newCheckRef(context.now)
    // With nothing to decide, the round trip still checks the server key and the environment.
    const checks = preflight
      ? []
      : [{ ...rest, ...ref, methodPath, method, path: uri, ...(recheck && { cost: 0, preview: true }) }]
    const decision = decide(context, { projectEnv, checks, autoRegisterEndpoints: true })
    const { verdicts } = await unlessDeleted(decision, () => refuseAsDeleted(context, 1))
    const [decided = { success: preflight }] = verdicts
    return preflight || recheck ? decided : withReceipt(decided, ref)
  },
  audit: () => undefined,
})
