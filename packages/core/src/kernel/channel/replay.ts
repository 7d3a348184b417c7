import { lt } from 'drizzle-orm'
import type { Database } from '../database/connect.ts'
import { PlatformError } from '../errors.ts'
import type { Job } from '../jobs/scheduler.ts'
import { channelNonces } from './schema.ts'

export type EnvelopeStamp = typeof channelNonces.$inferSelect

export function replayed(): PlatformError {
  return new PlatformError('REPLAYED_ENVELOPE', 'This envelope was already received. Seal each request anew.')
}

export async function claimNonce(db: Database, stamp: EnvelopeStamp): Promise<void> {
  const claimed = await db.insert(channelNonces).values(stamp).onConflictDoNothing().returning()
  if (claimed.length === 0) throw replayed()
}

export const forgetNonces: Job = {
  name: 'forget-nonces',
  everyMs: 60_000,
  async run({ db, clock }) {
    await db.delete(channelNonces).where(lt(channelNonces.keepUntil, clock.now()))
  },
}
