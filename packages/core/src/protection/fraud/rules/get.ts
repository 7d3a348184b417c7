import { z } from 'zod'
import { findEnvironment } from '../../../catalog/environments/find.ts'
import { defineQuery } from '../../../kernel/operations/define.ts'
import { projectEnv } from '../../../kernel/operations/fields.ts'
import { readRules } from '../policy.ts'
import { fraudRules } from './settings.ts'

export const getFraudRules = defineQuery({
  name: 'fraudRules.get',
  summary: "Get an environment's fraud rules",
  permission: 'read',
  reach: 'environment',
  input: z.object({ projectEnv: projectEnv.optional() }),
  output: fraudRules,
  handler: async (context, input) =>
    readRules(context.db, (await findEnvironment(context, input.projectEnv)).id),
})
