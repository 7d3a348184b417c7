import { z } from 'zod'
import { defineQuery } from '../../kernel/operations/define.ts'
import { keyRef } from './fields.ts'
import { findKey } from './find.ts'
import { describeOneKey, keyOutput } from './output.ts'

export const getKey = defineQuery({
  name: 'key.get',
  summary: 'Get what is known of a key, which never includes the key itself',
  permission: 'read',
  reach: 'environment',
  readsUsage: true,
  input: z.object(keyRef),
  output: keyOutput,
  handler: async (context, input) => describeOneKey(context, await findKey(context, input)),
})
