import { LIMITS } from '@apikee/protocol/limits'
import { count, description, jsonInput, name, projectEnv, uuid } from '../../kernel/operations/fields.ts'
import { limitsInput } from '../../metering/limits/items.ts'

const limit = count.nullish().meta({ description: 'null is unlimited, and 0 admits nothing.' })

export const rateLimitFields = {
  rateLimitMinute: limit,
  rateLimitHour: limit,
  rateLimitDay: limit,
  rateLimitWeek: limit,
  rateLimitMonth: limit,
}

export const templateRef = { templateId: uuid, projectEnv: projectEnv.optional() }

export const replacementTemplateId = uuid.optional().meta({
  description: 'The template that takes over the clients of the deleted one, and its place as the default.',
})

export const templateFields = {
  name,
  description: description.nullish(),
  maxClients: limit,
  ...rateLimitFields,
  limits: limitsInput,
  monthlyCredits: count.max(LIMITS.credits).nullish().meta({
    description: 'Makes its clients prepaid. Each gets this many credits in a cycle, which lapse at its end.',
  }),
  metadata: jsonInput.nullish(),
}

export const templateChanges = { ...templateFields, name: name.optional() }
