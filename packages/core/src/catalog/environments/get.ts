import { z } from 'zod'
import { defineQuery } from '../../kernel/operations/define.ts'
import { environmentRef } from './fields.ts'
import { findEnvironment } from './find.ts'
import { describeEnvironment, environmentOutput } from './output.ts'

export const getEnvironment = defineQuery({
  name: 'environment.get',
  summary: 'Get an environment with its templates, counts and use of its limits',
  permission: 'read',
  reach: 'environment',
  input: z.object(environmentRef),
  output: environmentOutput,
  handler: async (context, { projectEnv, envId }) =>
    describeEnvironment(context, await findEnvironment(context, projectEnv, envId)),
})
