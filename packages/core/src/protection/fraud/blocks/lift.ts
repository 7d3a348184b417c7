import { and, eq } from 'drizzle-orm'
import { z } from 'zod'
import { inVisibleEnvironment } from '../../../catalog/environments/find.ts'
import { notFound } from '../../../kernel/errors.ts'
import { defineMutation } from '../../../kernel/operations/define.ts'
import { uuid } from '../../../kernel/operations/fields.ts'
import { pauseRules } from '../pause.ts'
import { fraudAlerts, fraudBlocks } from '../schema.ts'
import { type BlockOutput, blockLabel, blockOutput, describeBlocks } from './output.ts'
import { liftBlock } from './place.ts'

export const liftFraudBlock = defineMutation({
  name: 'fraudBlock.lift',
  summary: 'Lift a block before it expires',
  permission: 'write',
  reach: 'environment',
  input: z.object({ blockId: uuid }),
  output: blockOutput,
  async handler(context, { blockId }) {
    const { db } = context
    const which = and(eq(fraudBlocks.id, blockId), inVisibleEnvironment(context, fraudBlocks.envId))
    const [block] = await db.select().from(fraudBlocks).where(which)
    if (!block) throw notFound('block')
    const { envId, subject } = block
    await pauseRules(db, envId)
    await liftBlock(db, which)
    // Otherwise the same evidence would bring the block back within seconds.
    if (block.rule) {
      await db
        .update(fraudAlerts)
        .set({ mutedUntil: block.expiresAt })
        .where(
          and(eq(fraudAlerts.envId, envId), eq(fraudAlerts.subject, subject), eq(fraudAlerts.status, 'open')),
        )
    }
    const [lifted] = await describeBlocks(db, envId, [block])
    return lifted as BlockOutput
  },
  audit: (_input, block) => ({ target: blockLabel(block) }),
})
