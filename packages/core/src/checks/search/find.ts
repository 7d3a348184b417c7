import { z } from 'zod'
import { MAX_TENANT_LENGTH } from '../../catalog/clients/fields.ts'
import { findEnvironment, findEnvironments } from '../../catalog/environments/find.ts'
import { describeKeys, keyOutput } from '../../catalog/keys/output.ts'
import { bestClients, bestKeys, clientHit } from '../../catalog/search/best.ts'
import { defineMutation } from '../../kernel/operations/define.ts'
import { projectEnv } from '../../kernel/operations/fields.ts'
import { diagnose } from '../diagnosis/diagnose.ts'
import { type Diagnosis, diagnosis } from '../diagnosis/output.ts'
import { recognise } from '../diagnosis/recognise.ts'
import { diagnoseFragment } from '../diagnosis/unknown.ts'
import { pastedText } from '../validation/inspect.ts'

const MAX_DIAGNOSES = 10
const NO_MATCHES = { clients: [], keys: [], moreClients: false, moreKeys: false }

// A mutation, though it changes nothing: a query would put a pasted key in a URL.
export const search = defineMutation({
  name: 'search.find',
  summary: 'Find clients and keys in every environment, or diagnose a pasted key',
  permission: 'read',
  reach: 'environment',
  readsUsage: true,
  ownTransactions: true,
  input: z.object({
    text: pastedText.meta({
      description: "Words of a name or a tenant, an id, a key's ending, or any text that holds a key.",
    }),
    projectEnv: projectEnv.optional().meta({
      description:
        'Its matches come first, and a pasted key is judged for it. The others are still searched.',
    }),
    limit: z.int().min(1).max(25).default(5).meta({ description: 'Of clients, and of keys.' }),
  }),
  output: z.object({
    clients: z.array(clientHit),
    keys: z.array(keyOutput),
    moreClients: z.boolean(),
    moreKeys: z.boolean(),
    diagnoses: z.array(diagnosis).meta({
      description: 'One for each key in the text, up to 10. With any, nothing else is searched for.',
    }),
  }),
  async handler(context, { text: pasted, projectEnv, limit }) {
    const home = projectEnv === undefined ? undefined : await findEnvironment(context, projectEnv)
    const diagnoses: Diagnosis[] = []
    for (const secret of (await recognise(context, pasted)).slice(0, MAX_DIAGNOSES)) {
      diagnoses.push(await diagnose(context, secret, { pasted, home }))
    }
    if (diagnoses.length > 0) return { ...NO_MATCHES, diagnoses }

    const words = pasted
      .replace(/[\s\p{Cc}\p{Cs}]+/gu, ' ')
      .replace(/^["'`“‘](.+)["'`”’]$/, '$1')
      .trim()
    if (words.length <= MAX_TENANT_LENGTH) {
      const wanted = {
        search: words,
        scope: await findEnvironments(context, undefined),
        home,
        limit: limit + 1,
      }
      const [clients, keys] = await Promise.all([bestClients(context, wanted), bestKeys(context, wanted)])
      if (clients.length + keys.length > 0) {
        return {
          clients: clients.slice(0, limit),
          keys: await describeKeys(context, keys.slice(0, limit)),
          moreClients: clients.length > limit,
          moreKeys: keys.length > limit,
          diagnoses,
        }
      }
    }
    // Only now, since a tenant may look as random as a key.
    const fragment = await diagnoseFragment(context, pasted)
    return { ...NO_MATCHES, diagnoses: fragment ? [fragment] : [] }
  },
  audit: () => undefined,
})
