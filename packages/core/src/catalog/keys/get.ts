import { z } from 'zod'
import { defineQuery } from '../../kernel/operations/define.ts'
import { limitInForce, readUseOf } from '../../metering/limits/use.ts'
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
  output: keyOutput
    .extend({ limitsInForce: z.array(limitInForce).meta({ description: "Its own and its client's." }) })
    .meta({ id: 'KeyDetail' }),
  async handler(context, input) {
    const owned = await findKey(context, input)
    const subject = { environment: owned.environment, clientId: owned.key.clientId, keyId: owned.key.id }
    const { limitsInForce } = await readUseOf(context.db, subject, context.now)
    return { ...(await describeOneKey(context, owned)), limitsInForce }
  },
})
