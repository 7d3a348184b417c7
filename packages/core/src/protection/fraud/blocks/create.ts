import { MINUTE_MS } from '@apikee/protocol/duration'
import { z } from 'zod'
import { findEnvironment } from '../../../catalog/environments/find.ts'
import { keyId } from '../../../catalog/keys/fields.ts'
import { findKey } from '../../../catalog/keys/find.ts'
import { defineMutation } from '../../../kernel/operations/define.ts'
import { projectEnv, text } from '../../../kernel/operations/fields.ts'
import { pauseRules } from '../pause.ts'
import { fraudBlocks } from '../schema.ts'
import { addressInput, blockMinutesInput, ensureBlockable } from './address.ts'
import { type BlockOutput, blockLabel, blockOutput, describeBlocks } from './output.ts'
import { isBlockOf, type NewBlock, placeBlocks } from './place.ts'

export const createFraudBlock = defineMutation({
  name: 'fraudBlock.create',
  summary: 'Block an address or a key for a time',
  permission: 'write',
  reach: 'environment',
  input: z
    .object({
      projectEnv: projectEnv.optional(),
      address: addressInput.optional(),
      keyId: keyId.optional(),
      minutes: blockMinutesInput,
      note: text(500).optional(),
    })
    .refine((input) => (input.address === undefined) !== (input.keyId === undefined), {
      path: ['address'],
      error: 'give either an address or a keyId',
    }),
  output: blockOutput,
  async handler(context, { projectEnv, address, keyId, minutes, note }) {
    const { db, now } = context
    const { id: envId } = await findEnvironment(context, projectEnv)
    await pauseRules(db, envId)
    if (address !== undefined) await ensureBlockable(context, envId, address)
    const block: NewBlock = {
      kind: address === undefined ? 'key' : 'address',
      subject: address ?? (await findKey(context, { keyId: keyId as string, projectEnv })).key.id,
      rule: null,
      note,
      expiresAt: new Date(now.getTime() + minutes * MINUTE_MS),
    }
    await placeBlocks(db, envId, [block], now)
    const [placed] = await describeBlocks(
      db,
      envId,
      await db.select().from(fraudBlocks).where(isBlockOf(envId, block)),
    )
    return placed as BlockOutput
  },
  audit: (_input, block) => ({ target: blockLabel(block) }),
})
