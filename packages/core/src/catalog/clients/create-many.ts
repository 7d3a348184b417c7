import { LIMITS } from '@apikee/protocol/limits'
import { z } from 'zod'
import { defineMutation } from '../../kernel/operations/define.ts'
import { projectEnv } from '../../kernel/operations/fields.ts'
import { addClients } from './create.ts'
import { newClient } from './fields.ts'
import { clientLabel } from './label.ts'
import { clientOutput } from './output.ts'

const MAX_KEYS = 5000

export const createClients = defineMutation({
  name: 'client.createMany',
  summary: 'Create up to 1,000 clients with their keys: all of them, or none',
  permission: 'write',
  reach: 'environment',
  input: z.object({
    projectEnv: projectEnv.optional(),
    clients: z
      .array(newClient)
      .min(1)
      .max(LIMITS.batchItems)
      .refine(
        (items) => items.reduce((sum, item) => sum + (item.keys?.length ?? 0), 0) <= MAX_KEYS,
        `must have at most ${MAX_KEYS} keys in all: send several batches`,
      ),
  }),
  output: z.array(clientOutput),
  handler: (context, { projectEnv, clients }) =>
    addClients(context, projectEnv, clients, (index) => `clients.${index}.`),
  audit: (_input, created) => ({
    target: created.length === 1 ? created.map(clientLabel).join() : `${created.length} clients`,
  }),
})
