import { z } from 'zod'
import { instantInput, jsonInput, name, projectEnv, text, uuid } from '../../kernel/operations/fields.ts'
import { limitsInput } from '../../metering/limits/items.ts'

/** Not always a UUID: an adopted key keeps the id that it was signed with. */
export const keyId = text(512).min(1, 'must not be empty')

export const keyRef = { keyId, clientId: uuid.optional(), projectEnv: projectEnv.optional() }

export const scopes = z.array(text(200).min(1, { error: 'must not be empty', abort: true })).max(500)

export const keyFields = z.object({
  name: name.nullish(),
  scopes: scopes
    .optional()
    .meta({ description: 'Signed into the key, so they never change. `["*"]`, the default, grants all.' }),
  enabled: z.boolean().optional(),
  expiresAt: instantInput.nullish().meta({ description: 'null, the default, is never.' }),
  limits: limitsInput.meta({ description: "They apply as well as its client's." }),
  metadata: jsonInput.nullish().meta({
    description: "A new key also carries it as its `meta` claim, if it fits. The key's holder can read that.",
  }),
})

export const newKey = keyFields.extend({
  notBefore: instantInput.nullish().meta({ description: 'The key is refused until then.' }),
})
