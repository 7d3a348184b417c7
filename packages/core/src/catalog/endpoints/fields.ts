import { LIMITS } from '@apikee/protocol/limits'
import { parseMethodPath, toMethodPath } from '@apikee/protocol/method-path'
import { z } from 'zod'
import { description, jsonInput, projectEnv, text } from '../../kernel/operations/fields.ts'

/** Leaves room for the longest method in a `method_path`. */
const MAX_PATH_LENGTH = LIMITS.pathLength - 24

export const endpointRef = {
  methodPath: text(LIMITS.pathLength)
    .refine((value) => parseMethodPath(value) !== undefined, 'must look like GET:::/orders/:id')
    .overwrite((value) => {
      const parts = parseMethodPath(value)
      return parts ? toMethodPath(parts.method, parts.path) : value
    })
    .meta({ description: 'Such as `GET:::/orders/:id`.' }),
  projectEnv: projectEnv.optional(),
}

export const endpointDetails = z.object({
  // An endpoint that registered itself is named after its route, which may be long.
  name: text(LIMITS.pathLength).trim().min(1, 'must not be empty'),
  description: description.nullish(),
  request: jsonInput.nullish(),
  response: jsonInput.nullish(),
  metadata: jsonInput.nullish(),
})

export const newEndpoint = endpointDetails.extend({
  method: z
    .string()
    .regex(/^(?:[A-Za-z][A-Za-z_-]{0,19}|\*)$/, 'must be an HTTP method, such as GET')
    .toUpperCase(),
  path: text(MAX_PATH_LENGTH)
    .trim()
    .min(1, 'must not be empty')
    .refine((path) => !/\p{Cc}/u.test(path), 'must not contain control characters')
    .overwrite((path) => (path.startsWith('/') ? path : `/${path}`))
    .meta({ description: 'The route as your framework writes it, such as `/orders/:id`.' }),
})
