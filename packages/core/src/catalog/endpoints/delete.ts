import { z } from 'zod'
import { defineMutation } from '../../kernel/operations/define.ts'
import { success } from '../../kernel/operations/fields.ts'
import { endpointRef } from './fields.ts'
import { findEndpoint, isEndpoint } from './find.ts'
import { endpoints } from './schema.ts'

export const deleteEndpoint = defineMutation({
  name: 'endpoint.delete',
  summary: 'Delete an endpoint. Its log entries stay',
  permission: 'write',
  reach: 'environment',
  input: z.object(endpointRef),
  output: success.extend({ method_path: z.string(), project_env: z.string() }),
  async handler(context, input) {
    const { endpoint, projectEnv } = await findEndpoint(context, input)
    await context.db.delete(endpoints).where(isEndpoint(endpoint))
    return { success: true, method_path: endpoint.methodPath, project_env: projectEnv }
  },
  audit: ({ methodPath }) => ({ target: methodPath.replace(':::', ' ') }),
})
