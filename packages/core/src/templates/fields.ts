import { count, description, jsonInput, name, projectEnv, uuid } from '../operations/fields.ts'

const limit = count.nullish().meta({ description: 'null is unlimited, and 0 admits nothing.' })

export const rateLimitFields = {
  rateLimitMinute: limit,
  rateLimitHour: limit,
  rateLimitDay: limit,
  rateLimitWeek: limit,
  rateLimitMonth: limit,
}

export const templateRef = { templateId: uuid, projectEnv: projectEnv.optional() }

export const templateFields = {
  name,
  description: description.nullish(),
  maxClients: limit,
  ...rateLimitFields,
  metadata: jsonInput.nullish(),
}

export const templateChanges = { ...templateFields, name: name.optional() }
