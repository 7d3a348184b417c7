import { LIMITS } from '@apikee/protocol/limits'
import { z } from 'zod'
import { defineMutation } from '../../kernel/operations/define.ts'
import { projectEnv } from '../../kernel/operations/fields.ts'
import { addEndpoints } from './create.ts'
import { newEndpoint } from './fields.ts'
import { endpointOutput } from './output.ts'

export const createEndpoints = defineMutation({
  name: 'endpoint.createMany',
  summary: 'Register up to 1,000 endpoints: all of them, or none',
  permission: ['write', 'sdk'],
  reach: 'environment',
  input: z.object({
    projectEnv: projectEnv.optional(),
    endpoints: z.array(newEndpoint).min(1).max(LIMITS.batchItems),
    skipExisting: z
      .boolean()
      .optional()
      .meta({ description: 'Leave out those that exist, instead of refusing the batch.' }),
  }),
  output: z.array(endpointOutput),
  handler: addEndpoints,
  audit(_input, [first, ...others]) {
    if (!first) return undefined
    return { target: others.length > 0 ? `${others.length + 1} endpoints` : `${first.method} ${first.path}` }
  },
})
