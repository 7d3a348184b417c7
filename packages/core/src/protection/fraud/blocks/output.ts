import { z } from 'zod'
import { keyLabel } from '../../../catalog/keys/output.ts'
import type { Database } from '../../../kernel/database/connect.ts'
import { instant } from '../../../kernel/operations/fields.ts'
import { RULE_NAMES } from '../rules/finding.ts'
import type { Block } from '../schema.ts'
import { readSuspectKeys, suspectKey } from '../suspect-key.ts'

export const ruleName = z.enum(RULE_NAMES).meta({ id: 'FraudRuleName' })

export const blockOutput = z
  .object({
    id: z.string(),
    address: z
      .string()
      .nullable()
      .meta({ description: 'An address or a CIDR block; null when a key is blocked.' }),
    key: suspectKey.nullable(),
    rule: ruleName.nullable().meta({ description: 'The rule that placed it; null when a person did.' }),
    note: z.string().nullable(),
    createdAt: instant,
    expiresAt: instant,
  })
  .meta({ id: 'FraudBlock' })

export type BlockOutput = z.input<typeof blockOutput>

export async function describeBlocks(db: Database, envId: string, blocks: Block[]): Promise<BlockOutput[]> {
  const keys = await readSuspectKeys(
    db,
    envId,
    blocks.map((block) => block.subject),
  )
  return blocks.map((block) => ({
    ...block,
    address: block.kind === 'address' ? block.subject : null,
    key: block.kind === 'key' ? (keys.get(block.subject) ?? null) : null,
  }))
}

export function blockLabel({ key, address }: z.output<typeof blockOutput>): string {
  return key ? keyLabel(key) : String(address)
}
