import { z } from 'zod'
import { defineQuery } from '../../kernel/operations/define.ts'
import { endpointRef } from './fields.ts'
import { findEndpoint } from './find.ts'
import { describeEndpoint, endpointOutput } from './output.ts'

export const getEndpoint = defineQuery({
  name: 'endpoint.get',
  summary: 'Get an endpoint with its stats',
  permission: 'read',
  reach: 'environment',
  readsUsage: true,
  input: z.object(endpointRef),
  output: endpointOutput,
  handler: async (context, input) => describeEndpoint(context, await findEndpoint(context, input)),
})
