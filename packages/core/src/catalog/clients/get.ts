import { z } from 'zod'
import { defineQuery } from '../../kernel/operations/define.ts'
import { limitInForce, limitUse, readUseOf } from '../../metering/limits/use.ts'
import { findTemplate } from '../templates/find.ts'
import { templateOutput, toTemplateOutput } from '../templates/output.ts'
import { clientRef } from './fields.ts'
import { findClient } from './find.ts'
import { clientOutput, describeClient } from './output.ts'

export const getClient = defineQuery({
  name: 'client.get',
  summary: 'Get a client with its keys, stats, template and use of each limit',
  permission: 'read',
  reach: 'environment',
  readsUsage: true,
  input: z.object(clientRef),
  output: clientOutput
    .extend({
      template: templateOutput.optional(),
      rateLimits: limitUse,
      limitsInForce: z.array(limitInForce),
    })
    .meta({ id: 'ClientDetail' }),
  async handler(context, input) {
    const { client, environment } = await findClient(context, input)
    const { id, templateId } = client
    const template = templateId ? (await findTemplate(context, { templateId })).template : undefined
    return {
      ...(await describeClient(context, client, environment)),
      template: template && toTemplateOutput(template, environment),
      ...(await readUseOf(context.db, { environment, clientId: id }, context.now)),
    }
  },
})
