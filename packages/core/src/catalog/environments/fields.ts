import { z } from 'zod'
import { jsonInput, projectEnv, text, uuid } from '../../kernel/operations/fields.ts'
import { isTimeZone } from '../../metering/limits/windows.ts'
import { suppliedSecret } from '../signing-secrets/fields.ts'
import { rateLimitFields, templateChanges, templateFields } from '../templates/fields.ts'

const MAX_NESTED_TEMPLATES = 100

export const environmentRef = { projectEnv: projectEnv.optional(), envId: uuid.optional() }

export const forceDelete = z
  .boolean()
  .optional()
  .meta({ description: 'Delete it even if it has active clients.' })

const type = text(60)
  .regex(/^[\p{L}\p{N}][\p{L}\p{N}._-]*$/u, 'must be letters, digits, ".", "_" and "-", such as production')
  .meta({ description: 'The second half of `project_env`, such as `production`.' })

const url = text(2000).refine(
  (value) => /^(https?|wss?|grpcs?):\/\/\S+$/i.test(value) && URL.canParse(value),
  'must be a full URL, such as https://api.example.com',
)

const settings = {
  url: url.nullish(),
  version: text(200).nullish(),
  status: text(200).nullish(),
  metadata: jsonInput.nullish(),
  timeZone: text(100)
    .refine(isTimeZone, 'must be an IANA time zone, such as Europe/Paris')
    .optional()
    .meta({ description: 'Where its days, weeks and months begin. UTC at first.' }),
  ...rateLimitFields,
}

export const newEnvironment = z.object({
  type,
  ...settings,
  signingSecret: suppliedSecret.optional(),
  templates: z.array(z.object(templateFields)).max(MAX_NESTED_TEMPLATES).optional(),
})

export const environmentChanges = z.object({
  type: type.optional(),
  ...settings,
  defaultTemplateId: uuid.nullish().meta({ description: 'Given to clients that are created automatically.' }),
  templates: z
    .array(z.object({ id: uuid.optional(), ...templateChanges }))
    .max(MAX_NESTED_TEMPLATES)
    .optional()
    .meta({ description: 'Each updates the template with its id or name, or else adds one. Others stay.' }),
})

export type EnvironmentChanges = z.output<typeof environmentChanges>
