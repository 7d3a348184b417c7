import { z } from 'zod'
import { defineQuery } from '../../../kernel/operations/define.ts'
import { uuid } from '../../../kernel/operations/fields.ts'
import { findAlert } from './find.ts'
import { alertOutput, describeAlert } from './output.ts'

export const getFraudAlert = defineQuery({
  name: 'fraudAlert.get',
  summary: 'Get a fraud alert',
  permission: 'read',
  reach: 'environment',
  input: z.object({ alertId: uuid }),
  output: alertOutput,
  handler: async (context, { alertId }) => describeAlert(context, await findAlert(context, alertId)),
})
