import { MAX_PASTED_LENGTH } from '@apikee/protocol/pasted'
import { z } from 'zod'
import { findEnvironment } from '../../catalog/environments/find.ts'
import { invalidField } from '../../kernel/errors.ts'
import { defineMutation } from '../../kernel/operations/define.ts'
import { projectEnv, text } from '../../kernel/operations/fields.ts'
import { diagnose } from '../diagnosis/diagnose.ts'
import { diagnosisFields } from '../diagnosis/output.ts'
import { recognise } from '../diagnosis/recognise.ts'
import { diagnoseFragment, NOT_A_KEY } from '../diagnosis/unknown.ts'
import { cost, requiredScopes } from './fields.ts'

export const pastedText = z
  .string()
  .max(MAX_PASTED_LENGTH, `must be at most ${MAX_PASTED_LENGTH} characters`)
  .trim()
  .min(1, 'must not be empty')

// A mutation, though it changes nothing: a query would put the key in a URL.
export const inspectKey = defineMutation({
  name: 'key.inspect',
  summary: 'Learn whose a key is and whether it would be refused, without using it',
  permission: 'read',
  reach: 'environment',
  readsUsage: true,
  ownTransactions: true,
  input: z.object({
    key: pastedText.meta({ description: 'The key, or text that holds it, such as a header or a command.' }),
    projectEnv: projectEnv.optional(),
    ip: text(100)
      .optional()
      .meta({ description: "Default: an address that the client's allow-list admits." }),
    scopes: requiredScopes.optional(),
    method: text(20).optional(),
    path: text(2000).optional().meta({ description: 'Limits by route are judged only with it.' }),
    cost: cost.min(1).optional(),
  }),
  output: z.object(diagnosisFields),
  async handler(context, { key: pasted, projectEnv, ...trial }) {
    const home = projectEnv === undefined ? undefined : await findEnvironment(context, projectEnv)
    const [secret, another] = await recognise(context, pasted)
    // The caller may go on to revoke the key that this answers with.
    if (another?.records.length) throw invalidField('key', 'holds several keys. Inspect one at a time')
    if (secret) return diagnose(context, secret, { ...trial, pasted, home })
    return (await diagnoseFragment(context, pasted)) ?? NOT_A_KEY
  },
  audit: () => undefined,
})
