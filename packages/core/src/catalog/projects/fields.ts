import { description, jsonInput, name, text } from '../../kernel/operations/fields.ts'

/** The most environments that one call creates or changes. */
export const MAX_NESTED_ENVIRONMENTS = 100

export const projectRef = text(200).meta({
  description: "A project's slug, such as `my-app`, or one of its environments, such as `my-app-production`.",
})

export const projectFields = { name, description: description.nullish(), metadata: jsonInput.nullish() }
