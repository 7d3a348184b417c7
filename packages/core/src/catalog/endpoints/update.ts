import { notFound } from '../../kernel/errors.ts'
import { defineMutation } from '../../kernel/operations/define.ts'
import { endpointDetails, endpointRef } from './fields.ts'
import { findEndpoint, isEndpoint } from './find.ts'
import { describeEndpoint, endpointOutput } from './output.ts'
import { endpoints } from './schema.ts'

export const updateEndpoint = defineMutation({
  name: 'endpoint.update',
  summary: "Change an endpoint's name, description, schemas or metadata",
  permission: 'write',
  reach: 'environment',
  readsUsage: true,
  input: endpointDetails.partial().extend(endpointRef),
  output: endpointOutput,
  async handler(context, { methodPath, projectEnv, ...changes }) {
    const found = await findEndpoint(context, { methodPath, projectEnv })
    const [endpoint] = await context.db
      .update(endpoints)
      .set({ ...changes, updatedAt: context.now })
      .where(isEndpoint(found.endpoint))
      .returning()
    if (!endpoint) throw notFound('endpoint')
    return describeEndpoint(context, { ...found, endpoint })
  },
  audit: (_input, { method, path }) => ({ target: `${method} ${path}` }),
})
