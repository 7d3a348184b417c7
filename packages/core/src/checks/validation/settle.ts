import { z } from 'zod'
import { PlatformError } from '../../kernel/errors.ts'
import { defineMutation } from '../../kernel/operations/define.ts'
import { projectEnv } from '../../kernel/operations/fields.ts'
import { decide } from './decide.ts'
import { cost } from './fields.ts'
import { receipt } from './receipt.ts'

const REFUSALS = {
  UNKNOWN_CHECK: ['NOT_FOUND', 'This environment has no such check.'],
  NOT_CHARGED: ['CONFLICT', 'That request was refused or refunded, so there is no cost to replace.'],
  TOO_LATE: ['CONFLICT', 'That request is more than a day old, so what it was charged stands.'],
} as const

export const settleCheck = defineMutation({
  name: 'validation.settle',
  summary: "Replace an admitted request's estimated cost with its real one, once",
  permission: ['sdk', 'write'],
  reach: 'environment',
  groupCommit: true,
  input: z.object({
    projectEnv: projectEnv.optional(),
    check: receipt.meta({ description: "The request's `X-Apikee-Check` header, or its verdict's `check`." }),
    units: cost.meta({ description: 'The real cost.' }),
  }),
  output: z.object({
    applied: z.boolean().meta({ description: 'False if it had been settled before. The first cost stands.' }),
  }),
  async handler(context, { projectEnv, check, units }) {
    const { settled } = await decide(context, { projectEnv, checks: [], settlements: [{ ...check, units }] })
    const [result = 'UNKNOWN_CHECK'] = settled
    if (result === 'SETTLED' || result === 'ALREADY_SETTLED') return { applied: result === 'SETTLED' }
    const [code, message] = REFUSALS[result]
    throw new PlatformError(code, message)
  },
  audit: () => undefined,
})
