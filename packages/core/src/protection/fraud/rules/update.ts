import { z } from 'zod'
import { findEnvironment, touchEnvironment } from '../../../catalog/environments/find.ts'
import { defineMutation } from '../../../kernel/operations/define.ts'
import { projectEnv } from '../../../kernel/operations/fields.ts'
import { pauseRules } from '../pause.ts'
import { readRules } from '../policy.ts'
import { fraudSettings } from '../schema.ts'
import {
  applyChanges,
  fraudRules,
  includePrivateAddresses,
  reputationSettings,
  spreadSettings,
  velocitySettings,
} from './settings.ts'

export const updateFraudRules = defineMutation({
  name: 'fraudRules.update',
  summary: "Change fraud rules' modes and thresholds; what is left out stays",
  permission: 'write',
  reach: 'environment',
  // Strict, because a misspelt threshold that is ignored leaves an API less guarded than its owner thinks.
  input: z.strictObject({
    projectEnv: projectEnv.optional(),
    velocity: velocitySettings.partial().strict().optional(),
    spread: spreadSettings.partial().strict().optional(),
    reputation: reputationSettings.partial().strict().optional(),
    includePrivateAddresses: includePrivateAddresses.optional(),
  }),
  output: fraudRules,
  async handler(context, input) {
    const { db } = context
    const { id: envId } = await findEnvironment(context, input.projectEnv)
    await pauseRules(db, envId)
    const rules = applyChanges(await readRules(db, envId), input)
    await db
      .insert(fraudSettings)
      .values({ envId, rules })
      .onConflictDoUpdate({ target: fraudSettings.envId, set: { rules } })
    await touchEnvironment(db, envId)
    return rules
  },
  audit: (input) => ({ target: input.projectEnv ? `Fraud rules of ${input.projectEnv}` : 'Fraud rules' }),
})
