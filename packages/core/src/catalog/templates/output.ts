import { z } from 'zod'
import { instant, jsonOutput } from '../../kernel/operations/fields.ts'
import { limitsOutput } from '../../metering/limits/items.ts'
import { notice } from '../endpoints/doubts.ts'
import type { Environment } from '../environments/schema.ts'
import type { Template } from './schema.ts'

const limit = z.int().nullable().meta({ description: 'null is unlimited.' })

export const rateLimitOutput = {
  rateLimitMinute: limit,
  rateLimitHour: limit,
  rateLimitDay: limit,
  rateLimitWeek: limit,
  rateLimitMonth: limit,
}

export const templateOutput = z
  .object({
    id: z.string(),
    envId: z.string(),
    project_env: z.string(),
    name: z.string(),
    description: z.string().nullable(),
    maxClients: limit,
    clientCount: z.int(),
    isDefault: z.boolean().meta({ description: 'Clients that are created automatically get this template.' }),
    ...rateLimitOutput,
    limits: limitsOutput,
    monthlyCredits: z.int().nullable(),
    metadata: jsonOutput.nullable(),
    notice,
    createdAt: instant,
    updatedAt: instant,
  })
  .meta({ id: 'Template' })

export function toTemplateOutput(
  template: Template,
  environment: Environment,
): z.input<typeof templateOutput> {
  return {
    ...template,
    project_env: environment.projectEnv,
    isDefault: environment.defaultTemplateId === template.id,
  }
}
