import { and, count, desc, eq } from 'drizzle-orm'
import { z } from 'zod'
import { defineQuery } from '../../kernel/operations/define.ts'
import { projectEnv } from '../../kernel/operations/fields.ts'
import { findEnvironment } from '../environments/find.ts'
import { keys } from '../keys/schema.ts'
import { isLive } from '../keys/status.ts'
import { signingSecretOutput } from './fields.ts'
import { signingSecrets } from './schema.ts'

export const listSigningSecrets = defineQuery({
  name: 'signingSecret.list',
  summary: "List an environment's signing secrets, with the number of live keys that depend on each",
  permission: 'admin',
  reach: 'environment',
  input: z.object({ projectEnv: projectEnv.optional() }),
  output: z.object({ data: z.array(signingSecretOutput) }),
  async handler(context, input) {
    const { db, now } = context
    const { id: envId } = await findEnvironment(context, input.projectEnv)
    const rows = await db
      .select({
        id: signingSecrets.id,
        version: signingSecrets.version,
        adopts: signingSecrets.adopts,
        createdAt: signingSecrets.createdAt,
      })
      .from(signingSecrets)
      .where(eq(signingSecrets.envId, envId))
      .orderBy(desc(signingSecrets.version))
    const dependants = await db
      .select({ id: keys.signingSecretId, count: count() })
      .from(keys)
      .where(and(eq(keys.envId, envId), isLive(now)))
      .groupBy(keys.signingSecretId)
    const data = rows.map((row, index) => ({
      ...row,
      current: index === 0,
      liveKeys: dependants.find(({ id }) => id === row.id)?.count ?? 0,
    }))
    return { data }
  },
})
