import { z } from 'zod'
import { credentialOutput } from '../../catalog/credentials/read.ts'
import { keyOutput } from '../../catalog/keys/output.ts'
import { reason } from '../../kernel/operations/fields.ts'
import { verdictFields } from '../validation/fields.ts'

const FINDINGS = ['known', 'elsewhere', 'cut', 'damaged', 'unknown', 'server_key', 'webhook_secret'] as const

export const diagnosisFields = {
  finding: z.enum(FINDINGS).meta({
    id: 'Finding',
    description: 'What the text is. `elsewhere` is a key of another environment than the named one.',
  }),
  key: keyOutput.nullable().meta({ description: 'null unless `finding` is `known`.' }),
  relatedKey: keyOutput.optional().meta({
    description: 'The key in its own environment, or the one that a cut or damaged text seems to come from.',
  }),
  serverKey: credentialOutput.optional().meta({ description: 'Only for a caller who may list server keys.' }),
  admitted: z.boolean(),
  reason: reason.optional(),
  explanation: z.string(),
  tidied: z
    .string()
    .optional()
    .meta({ description: 'What had to be removed from the text to find the key.' }),
  quota: verdictFields.quota,
  credits: verdictFields.credits.meta({ description: "A prepaid client's balance." }),
  retryAfter: verdictFields.retryAfter,
}

export const diagnosis = z.object(diagnosisFields).meta({ id: 'Diagnosis' })

export type Diagnosis = z.input<typeof diagnosis>

/** For whatever a guarded API would not know. */
export function refused(finding: Diagnosis['finding'], explanation: string): Diagnosis {
  return { finding, key: null, admitted: false, reason: 'UNKNOWN_KEY', explanation }
}
