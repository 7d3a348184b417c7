import { defineMutation } from '../../kernel/operations/define.ts'
import { clientRef } from '../clients/fields.ts'
import { lockClient } from '../clients/find.ts'
import { newKey } from './fields.ts'
import { issueKey } from './issue.ts'
import { issuedKeyOutput, keyLabel, toKeyOutput } from './output.ts'

export const createKey = defineMutation({
  name: 'key.create',
  summary: 'Issue a key to a client. It is shown this once',
  permission: 'write',
  reach: 'environment',
  input: newKey.extend(clientRef),
  output: issuedKeyOutput,
  async handler(context, { clientId, projectEnv, ...fields }) {
    const { client, environment } = await lockClient(context, { clientId, projectEnv })
    const { key, once } = await issueKey(context, environment, { ...fields, client })
    return { ...toKeyOutput({ key, client, environment }, context.now), ...once }
  },
  audit: (_input, key) => ({ target: keyLabel(key) }),
})
